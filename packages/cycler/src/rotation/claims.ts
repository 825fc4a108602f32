/** The credit of one item, which it finds again under `key` in a later pool. */
export interface Claim {
  readonly key: unknown;
  readonly credit: number;
}

/** Stand-ins for objects, so that a claim does not keep alive an item that has left. */
const keys: WeakMap<object, symbol> = /* @__PURE__ */ new WeakMap();

function keyOf(item: unknown): unknown {
  if (Object(item) !== item) return item;
  if (!keys.has(item as object)) keys.set(item as object, Symbol());
  return keys.get(item as object);
}

/** The claim of `item` to `credit`. */
export function claimOf(item: unknown, credit: number): Claim {
  return { key: keyOf(item), credit };
}

/** Finds each item's claim, if it has one. The claims that are left over stay in order. */
export function match(
  claims: readonly Claim[],
  items: readonly unknown[],
): { matched: (Claim | undefined)[]; unmatched: Claim[] } {
  // An item may be listed more than once. Each list is backwards, so that `pop` takes the first.
  const byKey = new Map<unknown, Claim[]>();
  for (const claim of claims.slice().reverse()) {
    const list = byKey.get(claim.key) ?? [];
    list.push(claim);
    byKey.set(claim.key, list);
  }
  const matched = items.map((item) => byKey.get(keyOf(item))?.pop());
  const taken = new Set(matched);
  return { matched, unmatched: claims.filter((claim) => !taken.has(claim)) };
}
