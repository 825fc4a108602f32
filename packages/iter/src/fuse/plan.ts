import type { Source } from "../sync/types.ts";

/** A user's callback, with the types that only `Fusion` keeps track of left out. */
export type Fn = (...args: unknown[]) => unknown;

/** One link of a definition. */
export type Stage =
  | { kind: "map" | "filter" | "filterMap" | "flatMap" | "takeWhile" | "dropWhile"; operand: Fn }
  | { kind: "take"; operand: number }
  | { kind: "drop"; operand: number };

/** What is made of the items that get through. */
export interface Ending {
  kind: "toArray" | "reduce" | "sum" | "count" | "find" | "some" | "every" | "forEach";
  fn?: Fn;
  makeInitial?: Fn;
}

/** A finished definition. */
export type Run = (source: Source<unknown>, value?: unknown) => unknown;
