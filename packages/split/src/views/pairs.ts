import { checkFunction } from "@borrowkit/common";
import { viewOf } from "./live-view.ts";
import { refuseStale, spanOf } from "./span.ts";
import type { ReadonlySplittable, View } from "./types.ts";

/**
 * Yields each unordered pair of items once, the earlier item first.
 *
 * @example
 * ```ts
 * import { pairs } from "@borrowkit/split";
 *
 * [...pairs([1, 2, 3])]; // => [[1, 2], [1, 3], [2, 3]]
 * ```
 */
export function pairs<T>(items: ReadonlySplittable<T>): IterableIterator<[first: T, second: T]> {
  // Made outside the generator, so that a bad argument fails here and not at the first pull.
  return generatePairs<T>(viewOf(...spanOf<T>("pairs: items", items)));
}

function* generatePairs<T>(all: View<T>): IterableIterator<[T, T]> {
  for (let first = 0; first < all.length; first++) {
    for (let second = first + 1; second < all.length; second++) {
      yield [all.at(first) as T, all.at(second) as T];
    }
  }
}

/**
 * Calls `fn` with each unordered pair of items and their indices. Much faster than `pairs`.
 *
 * @throws A `TypeError` if `fn` changes the array's length.
 * @example
 * ```ts
 * import { forEachPair } from "@borrowkit/split";
 *
 * const gaps: number[] = [];
 * forEachPair([1, 3, 7], (a, b) => gaps.push(b - a));
 * gaps; // => [2, 6, 4]
 * ```
 */
export function forEachPair<T>(
  items: ReadonlySplittable<T>,
  fn: (a: T, b: T, indexOfA: number, indexOfB: number) => void,
): void {
  const [storage, offset, length] = spanOf<T>("forEachPair: items", items);
  checkFunction("forEachPair: fn", fn);
  const storageLength = storage.length;
  for (let first = 0; first < length; first++) {
    for (let second = first + 1; second < length; second++) {
      // The first item is read again for each pair, since `fn` may have replaced it.
      fn(storage[offset + first] as T, storage[offset + second] as T, first, second);
      if (storage.length !== storageLength) refuseStale("forEachPair", storageLength, storage);
    }
  }
}
