import { viewOf } from "./live-view.ts";
import { resolveIndex } from "./resolve-index.ts";
import { spanOf } from "./span.ts";
import type { ReadonlyRest, ReadonlySplittable, Rest, Splittable, View } from "./types.ts";

/**
 * The item at `index` (from the end if negative), and a live view of all the others.
 *
 * @throws A `RangeError` if there is no item at `index`.
 * @example
 * ```ts
 * import { splitAtRest } from "@borrowkit/split";
 *
 * const row = [2, 4, 8];
 * const [pivot, rest] = splitAtRest(row, 1);
 * rest.mapInPlace((item) => item / pivot);
 * row; // => [0.5, 4, 2]
 * ```
 */
export function splitAtRest<T>(items: Splittable<T>, index: number): [item: T, rest: Rest<T>];
/**
 * The item at `index` (from the end if negative), and a read-only view of all the others.
 *
 * @throws A `RangeError` if there is no item at `index`.
 * @example
 * ```ts
 * import { splitAtRest } from "@borrowkit/split";
 *
 * const [last, rest] = splitAtRest([1, 2, 3] as const, -1);
 * [last, rest.index, rest.toArray()]; // => [3, 2, [1, 2]]
 * ```
 */
export function splitAtRest<T>(
  items: ReadonlySplittable<T>,
  index: number,
): [item: T, rest: ReadonlyRest<T>];
export function splitAtRest<T>(items: ReadonlySplittable<T>, index: number): [T, Rest<T>] {
  const [storage, offset, length] = spanOf<T>("splitAtRest: items", items);
  const gap = resolveIndex("splitAtRest: index", index, length, length - 1);
  return [storage[offset + gap] as T, viewOf(storage, offset, length - 1, gap)];
}

/**
 * Yields each item with a live view of all the others. Every view may be kept.
 *
 * @example
 * ```ts
 * import { eachWithRest } from "@borrowkit/split";
 *
 * const sums = [...eachWithRest([1, 2, 3])].map(([, rest]) => rest.reduce((a, b) => a + b));
 * sums; // => [5, 4, 3]
 * ```
 */
export function eachWithRest<T>(items: Splittable<T>): IterableIterator<[item: T, rest: Rest<T>]>;
/**
 * Yields each item with a read-only view of all the others. Every view may be kept.
 *
 * @example
 * ```ts
 * import { eachWithRest } from "@borrowkit/split";
 *
 * const names: readonly string[] = ["a", "b"];
 * [...eachWithRest(names)].map(([name, rest]) => [name, rest.index]); // => [["a", 0], ["b", 1]]
 * ```
 */
export function eachWithRest<T>(
  items: ReadonlySplittable<T>,
): IterableIterator<[item: T, rest: ReadonlyRest<T>]>;
export function eachWithRest<T>(items: ReadonlySplittable<T>): IterableIterator<[T, Rest<T>]> {
  // Made outside the generator, so that a bad argument fails here and not at the first pull.
  return generateRests<T>(viewOf(...spanOf<T>("eachWithRest: items", items)));
}

function* generateRests<T>(all: View<T>): IterableIterator<[T, Rest<T>]> {
  for (let index = 0; index < all.length; index++) yield splitAtRest<T>(all, index);
}
