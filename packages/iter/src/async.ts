export { iterAsync, peekableAsync } from "./async/iter.ts";
export { merge } from "./async/merge.ts";
export { mergeSorted } from "./async/merge-sorted.ts";
export type {
  ChunksOptions,
  FindMapAnyOptions,
  FlatMapOptions,
  ForEachOptions,
  IterAsyncOptions,
  MapOptions,
} from "./async/options.ts";
export { successorsAsync } from "./async/successors.ts";
export { tee } from "./async/tee.ts";
export type { AsyncIter, AsyncPeekable, AsyncSource } from "./async/types.ts";
