export { splitFirst, splitInt, splitOnce, splitPrefix } from "./text/text.ts";
export { forEachPair, pairs } from "./views/pairs.ts";
export { rejoin } from "./views/rejoin.ts";
export { splitAt } from "./views/split-at.ts";
export { eachWithRest, splitAtRest } from "./views/split-at-rest.ts";
export type {
  ReadonlyRest,
  ReadonlySplittable,
  ReadonlyView,
  Rest,
  Splittable,
  View,
} from "./views/types.ts";
