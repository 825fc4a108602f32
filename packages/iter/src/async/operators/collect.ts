import type { Callback } from "../../shared/callbacks.ts";
import { END, type Pulled } from "../../shared/end.ts";
import { type Awaitable, after } from "../engine/awaitable.ts";
import { type AsyncCursor, SKIP } from "../engine/cursor.ts";
import { transform } from "./adapters.ts";

/** What a fold does with each item. */
export type Folder<T, U> = (accumulator: U, item: T, index: number) => Awaitable<U>;

/**
 * Reduces what is left of `cursor`; `fn` can stop that by closing it. This is a stage that drops
 * every item, so a single pull runs the whole pipeline and waits only for what is really async.
 */
export async function fold<T, U>(cursor: AsyncCursor<T>, fn: Folder<T, U>, initial: U): Promise<U> {
  let accumulator = initial;
  const keep = (result: U): typeof SKIP => {
    accumulator = result;
    return SKIP;
  };
  await transform(cursor, (item, index) => after(fn(accumulator, item, index), keep)).pull();
  return accumulator;
}

/** Folds to the first item that `predicate` accepts, and closes `cursor` there. */
export function searching<T>(cursor: AsyncCursor<T>, predicate: Callback<T>): Folder<T, Pulled<T>> {
  return (_, item, index) =>
    after(predicate(item, index), (found) =>
      found ? after(cursor.close(), (): Pulled<T> => item) : END,
    );
}

/** Folds with `add`, which also gets each item's key. */
export function keyed<T, K, U>(
  keyOf: Callback<T, K>,
  add: (accumulator: U, key: Awaited<K>, item: T) => U,
): Folder<T, U> {
  return (accumulator, item, index) =>
    after(keyOf(item, index), (key) => add(accumulator, key as Awaited<K>, item));
}
