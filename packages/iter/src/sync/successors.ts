import { checkFunction } from "@borrowkit/common";
import { END } from "../shared/end.ts";
import { Cursor } from "./cursor.ts";
import { Pipeline } from "./pipeline.ts";
import type { Iter } from "./types.ts";

/**
 * Yields `first`, then `fn` of the item before, until `undefined`. Nothing is computed early.
 *
 * @example
 * ```ts
 * import { successors } from "@borrowkit/iter";
 *
 * successors(1, (n) => n * 2).take(4).toArray(); // => [1, 2, 4, 8]
 * ```
 */
export function successors<T>(
  first: T | undefined,
  fn: (item: T, index: number) => T | undefined,
): Iter<T> {
  checkFunction("successors: fn", fn);
  let item = first;
  let index = -1;
  const cursor = new Cursor<T>(() => {
    if (index >= 0) item = fn(item as T, index);
    index++;
    return item === undefined ? END : item;
  });
  return new Pipeline(cursor);
}
