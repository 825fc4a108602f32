import { containerOf, entriesOf, isSameLeaf } from "../container.ts";

/** Compares as the `test` operation does: by contents, in any order of keys, and with 0 as -0. */
export function isEqual(first: unknown, second: unknown): boolean {
  const pairs: [unknown, unknown][] = [[first, second]];
  const seen = new Map<unknown, Set<unknown>>();
  for (const [a, b] of pairs) {
    if (a === b || isSameLeaf(a, b) || seen.get(a)?.has(b)) continue;
    const kind = containerOf(a);
    if (!kind || kind !== containerOf(b)) return false;
    seen.set(a, (seen.get(a) ?? new Set()).add(b));
    const others = new Map(entriesOf(b as object, kind));
    for (const [key, child] of entriesOf(a as object, kind)) {
      pairs.push([child, others.get(key)]);
      if (!others.delete(key)) return false;
    }
    if (others.size > 0) return false;
  }
  return true;
}
