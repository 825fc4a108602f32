import type { Comparable, Reducer } from "./callbacks.ts";
import { checkAddend, checkComparable } from "./check.ts";

// What the consuming methods do with each item, in the sync and the async API alike.

/** The reducer of `sum`. */
export function add(total: number, item: unknown): number {
  checkAddend(item);
  return total + item;
}

/** The reducer of `join`. */
export function joining(separator: string): Reducer<unknown, string> {
  return (text, item, index) => `${index > 0 ? text + separator : ""}${item ?? ""}`;
}

export function countUnder<K>(counts: Map<K, number>, key: K): Map<K, number> {
  return counts.set(key, (counts.get(key) ?? 0) + 1);
}

export function fileUnder<K, T>(groups: Map<K, T[]>, key: K, item: T): Map<K, T[]> {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
  return groups;
}

export function takeSide<T>(sides: [T[], T[]], accepted: unknown, item: T): [T[], T[]] {
  sides[accepted ? 0 : 1].push(item);
  return sides;
}

/** Makes a test of whether a key beats all that it was shown before. The first of equals wins. */
export function bestSoFar(call: "minBy" | "maxBy"): (key: Comparable) => boolean {
  let record: Comparable | undefined;
  return (key) => {
    checkComparable(call, key);
    if (record !== undefined && !(call === "minBy" ? key < record : key > record)) return false;
    record = key;
    return true;
  };
}
