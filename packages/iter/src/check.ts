import * as common from "@borrowkit/common";

/** What `windows` does when there are fewer items than one window holds. */
export type Undersized = "only-full" | "allow-partial";

/** Refuses a mode that `windows` does not know, and says whether a short window is allowed. */
export function allowsPartial(undersized: Undersized = "only-full"): boolean {
  if (undersized !== "only-full" && undersized !== "allow-partial") {
    common.refuse("windows: undersized", '"only-full" or "allow-partial"', undersized);
  }
  return undersized === "allow-partial";
}

/** Refuses an item that `sum` cannot add: `+` would join a string, or make `NaN`. */
export function checkAddend(item: unknown): asserts item is number {
  if (typeof item !== "number") common.refuse("sum: item", "a number", item);
}

/** Refuses a key that `<` cannot order, which would win or lose by its place alone. */
export function checkComparable(call: string, key: unknown): void {
  const value = common.isObject(key) ? key.valueOf?.() : key;
  if (
    typeof value === "number"
      ? Number.isNaN(value)
      : typeof value !== "string" && typeof value !== "bigint"
  ) {
    common.refuse(`${call}: key's result`, "a number, bigint, string or date", key);
  }
}

/** Refuses to reduce nothing to nothing. */
export function refuseEmpty(): never {
  common.refuse("reduce: initial", "given when there are no items", undefined);
}

// The rest take the call and the argument apart. New code uses `@borrowkit/common` itself.

export function isObject(value: unknown): value is object {
  return common.isObject(value) || typeof value === "function";
}

export function refuse(
  call: string,
  name: string,
  expected: string,
  actual: unknown,
  Class: new (message: string) => Error = TypeError,
): never {
  common.refuse(`${call}: ${name}`, expected, actual, Class);
}

export function refuseNumber(call: string, name: string, expected: string, actual: unknown): never {
  common.refuseNumber(`${call}: ${name}`, expected, actual);
}

export function checkFunction(call: string, fn: unknown): void {
  if (typeof fn !== "function") refuse(call, "fn", "a function", fn);
}

export function checkPredicate(call: string, predicate: unknown): void {
  if (typeof predicate !== "function") refuse(call, "predicate", "a function", predicate);
}

export function checkCount(call: string, count: number): void {
  common.checkLimit(`${call}: count`, count, 0);
}

export function checkSize(call: string, size: number): void {
  common.checkInteger(`${call}: size`, size, 1);
}

export function checkOffset(n: number): void {
  common.checkInteger("peekAt: n", n, 0);
}

export function checkSeparator(separator: string): void {
  common.checkString("join: separator", separator);
}
