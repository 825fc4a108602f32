import type { Callback, Comparable, Reducer } from "../shared/callbacks.ts";
import type { Pulled } from "../shared/end.ts";
import { bestSoFar, countUnder, fileUnder, joining, takeSide } from "../shared/tally.ts";
import type { Cursor } from "./cursor.ts";
import { ItemStage } from "./item-stage.ts";

// The ways to end a pipeline. Each leaves its cursor closed, whatever happens.

export function fold<T, U>(cursor: Cursor<T>, fn: Reducer<T, U>, initial: U, start: number = 0): U {
  const result = cursor.push(fn, initial, start);
  cursor.close();
  return result;
}

export function first<T>(cursor: Cursor<T>): Pulled<T> {
  const item = cursor.pull();
  cursor.close();
  return item;
}

export function find<T>(cursor: Cursor<T>, predicate: Callback<T>): Pulled<T> {
  return first(new ItemStage<T>(cursor, "filter", predicate));
}

const blockSize = 8192;

/** A long result is gathered in blocks and copied once: one array would be copied as it grew. */
export function toArray<T>(cursor: Cursor<T>): T[] {
  const full: T[][] = [];
  let filled = 0;
  const last = fold<T, T[]>(
    cursor,
    (block, item) => {
      block[filled++] = item;
      if (filled < blockSize) return block;
      full.push(block);
      filled = 0;
      return new Array<T>(blockSize);
    },
    [],
  );
  if (full.length === 0) return last;
  last.length = filled;
  return ([] as T[]).concat(...full, last);
}

export function join(cursor: Cursor<unknown>, separator: string): string {
  return fold(cursor, joining(separator), "");
}

export function countBy<T, K>(cursor: Cursor<T>, keyOf: Callback<T, K>): Map<K, number> {
  return fold(cursor, (counts, item, index) => countUnder(counts, keyOf(item, index)), new Map());
}

export function groupBy<T, K>(cursor: Cursor<T>, keyOf: Callback<T, K>): Map<K, T[]> {
  return fold(cursor, (all, item, index) => fileUnder(all, keyOf(item, index), item), new Map());
}

export function partition<T>(cursor: Cursor<T>, predicate: Callback<T>): [T[], T[]] {
  return fold<T, [T[], T[]]>(
    cursor,
    (sides, item, index) => takeSide(sides, predicate(item, index), item),
    [[], []],
  );
}

/** The first item with the least key, or with the greatest. */
export function best<T>(
  call: "minBy" | "maxBy",
  cursor: Cursor<T>,
  keyOf: Callback<T, Comparable>,
): T | undefined {
  const isRecord = bestSoFar(call);
  return fold<T, T | undefined>(
    cursor,
    (bestItem, item, index) => (isRecord(keyOf(item, index)) ? item : bestItem),
    undefined,
  );
}
