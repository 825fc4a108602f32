export { type Curried, type CurriedGuard, curry } from "./curry.ts";
export { _, type Gap } from "./gap.ts";
export { partial } from "./partial.ts";
export { partialNamed } from "./partial-named.ts";
export { partialRight } from "./partial-right.ts";
