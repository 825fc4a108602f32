import type { Callback, Comparable } from "../../shared/callbacks.ts";
import { END, type Pulled } from "../../shared/end.ts";
import { bestSoFar, countUnder, fileUnder, takeSide } from "../../shared/tally.ts";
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

export function counting<T, K>(keyOf: Callback<T, Awaitable<K>>): Folder<T, Map<K, number>> {
  return (counts, item, index) => after(keyOf(item, index), (key) => countUnder(counts, key));
}

export function grouping<T, K>(keyOf: Callback<T, Awaitable<K>>): Folder<T, Map<K, T[]>> {
  return (groups, item, index) => after(keyOf(item, index), (key) => fileUnder(groups, key, item));
}

export function partitioning<T>(predicate: Callback<T>): Folder<T, [T[], T[]]> {
  return (sides, item, index) =>
    after(predicate(item, index), (accepted) => takeSide(sides, accepted, item));
}

/** Folds to the first item with the least key, or with the greatest. */
export function ranking<T>(
  call: "minBy" | "maxBy",
  keyOf: Callback<T, Awaitable<Comparable>>,
): Folder<T, T | undefined> {
  const isRecord = bestSoFar(call);
  return (best, item, index) => after(keyOf(item, index), (key) => (isRecord(key) ? item : best));
}
