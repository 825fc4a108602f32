import { isEnumerable, keysOf, type Properties } from "../../values/properties.ts";
import type { Container } from "../container.ts";
import type { LinkedPath } from "./linked-path.ts";
import { align } from "./list/align.ts";
import { movesOf } from "./list/fenwick-moves.ts";
import { identify } from "./list/match-by-similarity.ts";

/** One operation, before its path is spelled out. `before` is what it removes or replaces. */
export interface Change {
  readonly op: "add" | "remove" | "replace" | "move";
  readonly place: LinkedPath;
  readonly from?: LinkedPath;
  readonly before?: unknown;
  readonly after?: unknown;
}

type At = (key: unknown) => LinkedPath;
type AnyMap = Map<unknown, unknown>;

/** The changes one level below a pair of containers. Children that differ count as replaced. */
export function changesInside(pair: Change, kind: Container): Change[] {
  const { place: parent, before, after } = pair;
  const at: At = (key) => ({ parent, kind, key });
  switch (kind) {
    case "object":
      return changedProperties(before as Properties, after as Properties, at);
    case "map":
      return changedEntries(before as AnyMap, after as AnyMap, at);
    case "array":
      return changedItems(before as unknown[], after as unknown[], at, true);
    case "set":
      return changedItems([...(before as Set<unknown>)], [...(after as Set<unknown>)], at, false);
  }
}

function changedProperties(old: Properties, now: Properties, at: At): Change[] {
  const changes: Change[] = [];
  const oldKeys = keysOf(old);
  const newKeys = keysOf(now);
  // Keys mostly keep their places, which spares looking each one up.
  oldKeys.forEach((key, index) => {
    const before = old[key];
    if (key !== newKeys[index] && !isEnumerable(now, key)) {
      changes.push({ op: "remove", place: at(key), before });
    } else if (!Object.is(before, now[key])) {
      changes.push({ op: "replace", place: at(key), before, after: now[key] });
    }
  });
  newKeys.forEach((key, index) => {
    if (key !== oldKeys[index] && !isEnumerable(old, key)) {
      changes.push({ op: "add", place: at(key), after: now[key] });
    }
  });
  return changes;
}

function changedEntries(old: AnyMap, now: AnyMap, at: At): Change[] {
  const changes: Change[] = [];
  let kept = 0;
  old.forEach((before, key) => {
    const after = now.get(key);
    if (after === undefined && !now.has(key)) {
      changes.push({ op: "remove", place: at(key), before });
      return;
    }
    kept++;
    if (!Object.is(before, after)) changes.push({ op: "replace", place: at(key), before, after });
  });
  if (kept < now.size) {
    now.forEach((after, key) => {
      if (!old.has(key)) changes.push({ op: "add", place: at(key), after });
    });
  }
  return changes;
}

/** `Object.is`, which V8 runs a quarter faster when objects get a comparison of their own. */
function isSame(a: unknown, b: unknown): boolean {
  return typeof a === "object" ? a === b : Object.is(a, b);
}

/** How many items at the start of two lists are the same values. */
function sameAtStart(a: unknown[], b: unknown[], limit: number): number {
  let count = 0;
  while (count < limit && isSame(a[count], b[count])) count++;
  return count;
}

/** How many items at the end of two lists are the same values. */
function sameAtEnd(a: unknown[], b: unknown[], limit: number): number {
  const [lastOfA, lastOfB] = [a.length - 1, b.length - 1];
  let count = 0;
  while (count < limit && isSame(a[lastOfA - count], b[lastOfB - count])) count++;
  return count;
}

/** Removals first, so that a `Set` never holds a member twice; then moves, then the rest. */
function changedItems(
  oldList: unknown[],
  newList: unknown[],
  atIndex: At,
  allowsRepeats: boolean,
): Change[] {
  const shorter = Math.min(oldList.length, newList.length);
  const start = sameAtStart(oldList, newList, shorter);
  const tail = sameAtEnd(oldList, newList, shorter - start);
  const old = oldList.slice(start, oldList.length - tail);
  const now = newList.slice(start, newList.length - tail);
  const at = (index: number): LinkedPath => atIndex(start + index);

  const alignment = align(old, now, identify, allowsRepeats);
  const { partners } = alignment;
  const survives = new Uint8Array(old.length);
  for (const from of partners) if (from >= 0) survives[from] = 1;

  const changes: Change[] = [];
  for (let index = old.length - 1; index >= 0; index--) {
    if (!survives[index]) changes.push({ op: "remove", place: at(index), before: old[index] });
  }
  if (partners.some((from, to) => from !== alignment.staying[to])) {
    for (const [from, to] of movesOf(alignment, survives)) {
      changes.push({ op: "move", from: at(from), place: at(to) });
    }
  }
  partners.forEach((from, index) => {
    const after = now[index];
    if (from < 0) changes.push({ op: "add", place: at(index), after });
    else if (!Object.is(old[from], after)) {
      changes.push({ op: "replace", place: at(index), before: old[from], after });
    }
  });
  return changes;
}
