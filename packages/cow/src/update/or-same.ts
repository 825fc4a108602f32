import { checkArray, checkFunction } from "@borrowkit/common";

/**
 * Like `array.map(fn)`, but returns `array` itself if `fn` returns every item as it is.
 *
 * @example
 * ```ts
 * import { mapOrSame } from "@borrowkit/cow";
 *
 * const words = ["to", "be"];
 * mapOrSame(words, (word) => word.trim()) === words; // => true
 * ```
 */
export function mapOrSame<T, U = T>(array: T[], fn: (item: T, index: number) => U): U[];
/** Maps a read-only array. The result is read-only too, since it may be `array` itself. */
export function mapOrSame<T, U = T>(
  array: readonly T[],
  fn: (item: T, index: number) => U,
): readonly U[];
export function mapOrSame<T>(
  array: readonly T[],
  fn: (item: T, index: number) => unknown,
): readonly unknown[] {
  checkArray("mapOrSame: array", array);
  checkFunction("mapOrSame: fn", fn);
  let copy: unknown[] | undefined;
  for (let index = 0, { length } = array; index < length; index++) {
    const item = array[index] as T;
    if (item === undefined && !(index in array)) continue;
    const mapped = fn(item, index);
    if (Object.is(mapped, item)) continue;
    copy ??= array.slice();
    copy[index] = mapped;
  }
  return copy ?? array;
}

/**
 * Like `array.filter(predicate)`, but returns `array` itself if every item is kept.
 *
 * @example
 * ```ts
 * import { filterOrSame } from "@borrowkit/cow";
 *
 * const sizes = [1, 2];
 * filterOrSame(sizes, (size) => size > 0) === sizes; // => true
 * ```
 */
export function filterOrSame<T, U extends T>(
  array: T[],
  predicate: (item: T, index: number) => item is U,
): U[];
/** Keeps the items that pass `predicate`, and returns `array` itself if all do. */
export function filterOrSame<T>(array: T[], predicate: (item: T, index: number) => unknown): T[];
/** Filters a read-only array by a type guard, and returns `array` itself if every item is kept. */
export function filterOrSame<T, U extends T>(
  array: readonly T[],
  predicate: (item: T, index: number) => item is U,
): readonly U[];
/** Filters a read-only array, and returns `array` itself if every item is kept. */
export function filterOrSame<T>(
  array: readonly T[],
  predicate: (item: T, index: number) => unknown,
): readonly T[];
export function filterOrSame<T>(
  array: readonly T[],
  predicate: (item: T, index: number) => unknown,
): readonly T[] {
  checkArray("filterOrSame: array", array);
  checkFunction("filterOrSame: predicate", predicate);
  let kept: T[] | undefined;
  for (let index = 0, { length } = array; index < length; index++) {
    const item = array[index] as T;
    const isHole = item === undefined && !(index in array);
    if (!isHole && predicate(item, index)) kept?.push(item);
    else kept ??= array.slice(0, index);
  }
  return kept ?? array;
}
