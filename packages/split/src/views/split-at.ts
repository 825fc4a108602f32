import { viewOf } from "./live-view.ts";
import { resolveIndex } from "./resolve-index.ts";
import { spanOf } from "./span.ts";
import type { ReadonlySplittable, ReadonlyView, Splittable, View } from "./types.ts";

/**
 * Two live views: the items before `index` (from the end if negative), and those from it on.
 *
 * @throws A `RangeError` if `index` is beyond either end.
 * @example
 * ```ts
 * import { splitAt } from "@borrowkit/split";
 *
 * const letters = ["a", "b", "c"];
 * const [, back] = splitAt(letters, 2);
 * back.set(0, "z");
 * letters; // => ["a", "b", "z"]
 * ```
 */
export function splitAt<T>(items: Splittable<T>, index: number): [before: View<T>, after: View<T>];
/**
 * Two read-only views: the items before `index` (from the end if negative), and those from it on.
 *
 * @throws A `RangeError` if `index` is beyond either end.
 * @example
 * ```ts
 * import { splitAt } from "@borrowkit/split";
 *
 * splitAt([1, 2, 3] as const, -1).map((view) => view.toArray()); // => [[1, 2], [3]]
 * ```
 */
export function splitAt<T>(
  items: ReadonlySplittable<T>,
  index: number,
): [before: ReadonlyView<T>, after: ReadonlyView<T>];
export function splitAt<T>(items: ReadonlySplittable<T>, index: number): [View<T>, View<T>] {
  const [storage, offset, length] = spanOf<T>("splitAt: items", items);
  const cut = resolveIndex("splitAt: index", index, length, length);
  return [viewOf(storage, offset, cut), viewOf(storage, offset + cut, length - cut)];
}
