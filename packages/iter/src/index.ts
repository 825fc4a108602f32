export { iter } from "./sync/iter.ts";
export { mergeSorted } from "./sync/merge-sorted.ts";
export { peekable } from "./sync/peekable.ts";
export { range } from "./sync/range.ts";
export { successors } from "./sync/successors.ts";
export { tee } from "./sync/tee.ts";
export type { Iter, Peekable, Source } from "./sync/types.ts";
