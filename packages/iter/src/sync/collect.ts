import type { Callback, Comparable, Reducer } from "../callbacks.ts";
import { checkAddend, checkComparable } from "../check.ts";
import type { Pulled } from "../end.ts";
import type { Cursor } from "./cursor.ts";
import { Step } from "./step.ts";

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
  return first(new Step<T>(cursor, "filter", predicate));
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

/** The reducer of `sum`. */
export function add(total: number, item: unknown): number {
  checkAddend(item);
  return total + item;
}

export function join(cursor: Cursor<unknown>, separator: string): string {
  return fold(
    cursor,
    (text, item, index) => `${index > 0 ? text + separator : ""}${item ?? ""}`,
    "",
  );
}

export function countBy<T, K>(cursor: Cursor<T>, keyOf: Callback<T, K>): Map<K, number> {
  return fold(
    cursor,
    (counts, item, index) => {
      const key = keyOf(item, index);
      return counts.set(key, (counts.get(key) ?? 0) + 1);
    },
    new Map<K, number>(),
  );
}

export function groupBy<T, K>(cursor: Cursor<T>, keyOf: Callback<T, K>): Map<K, T[]> {
  return fold(
    cursor,
    (groups, item, index) => {
      const key = keyOf(item, index);
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
      return groups;
    },
    new Map<K, T[]>(),
  );
}

export function partition<T>(cursor: Cursor<T>, predicate: Callback<T>): [T[], T[]] {
  return fold<T, [T[], T[]]>(
    cursor,
    (sides, item, index) => {
      sides[predicate(item, index) ? 0 : 1].push(item);
      return sides;
    },
    [[], []],
  );
}

/** The first item with the least key, or with the greatest. */
export function best<T>(
  call: "minBy" | "maxBy",
  cursor: Cursor<T>,
  keyOf: Callback<T, Comparable>,
): T | undefined {
  let bestKey: Comparable;
  return fold<T, T | undefined>(
    cursor,
    (bestItem, item, index) => {
      const key = keyOf(item, index);
      checkComparable(call, key);
      if (index > 0 && !(call === "minBy" ? key < bestKey : key > bestKey)) return bestItem;
      bestKey = key;
      return item;
    },
    undefined,
  );
}
