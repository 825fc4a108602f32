import { checkFunction, ignore } from "@borrowkit/common";
import { END, type Pulled } from "../../shared/end.ts";
import type { Awaitable } from "../engine/awaitable.ts";
import { AsyncCursor } from "../engine/cursor.ts";
import { wrap } from "../pipeline.ts";
import type { AsyncIter } from "../types.ts";

/**
 * Yields `first`, then `fn` of the item before, until `undefined`. Both may be promises. `fn` is
 * called only when its item is asked for, so no page is fetched that is not read.
 *
 * @example
 * ```ts
 * import { successorsAsync } from "@borrowkit/iter/async";
 *
 * const getPage = async (n: number) => ({ items: [`item ${n}`], next: n < 2 ? n + 1 : undefined });
 * const pages = successorsAsync(getPage(1), ({ next }) => (next ? getPage(next) : undefined));
 * await pages.flatMap((page) => page.items).toArray(); // => ["item 1", "item 2"]
 * ```
 */
export function successorsAsync<T>(
  first: Awaitable<T | undefined>,
  fn: (item: T, index: number) => Awaitable<T | undefined>,
): AsyncIter<T> {
  checkFunction("successorsAsync: fn", fn);
  // A promise that fails before the first read is reported by that read, not as unhandled.
  const firstItem = Promise.resolve(first);
  firstItem.catch(ignore);
  let last: T;
  let index = -1;
  return wrap(
    new AsyncCursor<T>({
      supply: () => (index < 0 ? firstItem : fn(last, index)),
      refine(item: T | undefined): Pulled<T> {
        if (item === undefined) return END;
        index++;
        last = item;
        return item;
      },
    }),
  );
}
