export { forEachPair, pairs } from "./pairs.ts";
export { rejoin } from "./rejoin.ts";
export { splitAt } from "./split-at.ts";
export { eachWithRest, splitAtRest } from "./split-at-rest.ts";
export { splitFirst, splitInt, splitOnce, splitPrefix } from "./text.ts";
export type {
  ReadonlyRest,
  ReadonlySplittable,
  ReadonlyView,
  Rest,
  Splittable,
  View,
} from "./types.ts";
