import { isObject, refuse } from "@borrowkit/common";

/** What `windows` does when there are fewer items than one window holds. */
export type Undersized = "only-full" | "allow-partial";

/** Refuses a mode that `windows` does not know, and says whether a short window is allowed. */
export function allowsPartial(undersized: Undersized = "only-full"): boolean {
  if (undersized !== "only-full" && undersized !== "allow-partial") {
    refuse("windows: undersized", '"only-full" or "allow-partial"', undersized);
  }
  return undersized === "allow-partial";
}

/** Refuses an item that `sum` cannot add: `+` would join a string, or make `NaN`. */
export function checkAddend(item: unknown): asserts item is number {
  if (typeof item !== "number") refuse("sum: item", "a number", item);
}

function hasOrder(value: unknown): boolean {
  return typeof value === "number"
    ? !Number.isNaN(value)
    : typeof value === "string" || typeof value === "bigint";
}

/** Refuses a key that `<` cannot order, which would win or lose by its place alone. */
export function checkComparable(call: string, key: unknown): void {
  // No variable: webpack 5.114 inlines this function, and gives one the name of the caller's `key`.
  if (!hasOrder(isObject(key) ? key.valueOf?.() : key)) {
    refuse(`${call}: key's result`, "a number, bigint, string or date", key);
  }
}

/** Refuses to reduce nothing to nothing. */
export function refuseEmpty(): never {
  refuse("reduce: initial", "given when there are no items", undefined);
}
