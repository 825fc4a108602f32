/** Compares as a `Map` and an array's `includes` do: `NaN` is itself, and `0` is `-0`. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}
