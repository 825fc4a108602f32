export type {
  ChunksOptions,
  FindMapAnyOptions,
  FlatMapOptions,
  ForEachOptions,
  IterAsyncOptions,
  MapOptions,
} from "./async/options.ts";
export { iterAsync, peekableAsync } from "./async/sources/iter.ts";
export { merge } from "./async/sources/merge.ts";
export { mergeSorted } from "./async/sources/merge-sorted.ts";
export { successorsAsync } from "./async/sources/successors.ts";
export { tee } from "./async/sources/tee.ts";
export type { AsyncIter, AsyncPeekable, AsyncSource } from "./async/types.ts";
