// The longest common subsequence of two lists, by Myers's search or else by patience sorting.

/** For each position in the second of two lists, its partner's in the first, or -1. */
export type Partners = Int32Array;

/** Past this many removals and insertions, the exact search would take quadratic time. */
const maxExactEdits = 128;

/** No position has a partner yet. */
export function noPartners(length: number): Partners {
  return new Int32Array(length).fill(-1);
}

/** Gives each free position in `after` the first free one in `before` that has the same key. */
export function pairEqual(before: Int32Array, after: Int32Array, given: Partners): Partners {
  const partners = given.slice();
  const taken = new Uint8Array(before.length);
  for (const from of given) if (from >= 0) taken[from] = 1;
  // Filled backwards, so that `pop` gives the first.
  const free = new Map<number, number[]>();
  for (let from = before.length - 1; from >= 0; from--) {
    if (taken[from]) continue;
    const key = before[from] as number;
    const positions = free.get(key);
    if (positions) positions.push(from);
    else free.set(key, [from]);
  }
  after.forEach((key, to) => {
    if (partners[to] === -1) partners[to] = free.get(key)?.pop() ?? -1;
  });
  return partners;
}

/**
 * As many equal keys as can stay in order. That is exact after few edits, and whenever no key is
 * repeated; otherwise it is a good guess in n log n time.
 */
export function commonSubsequence(before: Int32Array, after: Int32Array): Partners {
  return (
    afterFewEdits(before, after) ??
    longestRising(pairEqual(before, after, noPartners(after.length)))
  );
}

/**
 * Myers's search. `rounds[edits][removals]` is how far into `before` one gets with that many edits,
 * of which that many are removals, or -1 if the lists are too short for it.
 */
function afterFewEdits(before: Int32Array, after: Int32Array): Partners | undefined {
  const rounds: number[][] = [];
  const positionAfter = (from: number, edits: number, removals: number): number =>
    from - removals + (edits - removals);

  /** Where the run of equal keys that follows the last edit starts, and whether that removed. */
  function lastEdit(edits: number, removals: number): [from: number, removed: boolean] {
    if (edits === 0) return [0, false];
    const byInserting = rounds[edits - 1]?.[removals] ?? -1;
    const byRemoving = rounds[edits - 1]?.[removals - 1] ?? -1;
    const canRemove = byRemoving >= 0 && byRemoving < before.length;
    const canInsert =
      byInserting >= 0 && positionAfter(byInserting, edits, removals) <= after.length;
    if (canRemove && (!canInsert || byRemoving >= byInserting)) return [byRemoving + 1, true];
    return [canInsert ? byInserting : -1, false];
  }

  function traceBack(lastRemovals: number): Partners {
    const partners = noPartners(after.length);
    for (let edits = rounds.length - 1, removals = lastRemovals; edits >= 0; edits--) {
      const [start, removed] = lastEdit(edits, removals);
      for (let from = start; from < (rounds[edits]?.[removals] as number); from++) {
        partners[positionAfter(from, edits, removals)] = from;
      }
      if (removed) removals--;
    }
    return partners;
  }

  for (let edits = 0; edits <= maxExactEdits; edits++) {
    const reached: number[] = [];
    rounds.push(reached);
    for (let removals = 0; removals <= edits; removals++) {
      let [from] = lastEdit(edits, removals);
      let to = positionAfter(from, edits, removals);
      for (; from >= 0 && from < before.length && before[from] === after[to]; to++) from++;
      reached.push(from);
      if (from === before.length && to === after.length) return traceBack(removals);
    }
  }
  return undefined;
}

/** Keeps the longest run of partners that rise, by patience sorting. */
function longestRising(partners: Partners): Partners {
  /** For each length, the position that ends a run of that length with the lowest partner. */
  const ends: number[] = [];
  const previous = new Int32Array(partners.length);
  partners.forEach((from, to) => {
    if (from < 0) return;
    let low = 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((partners[ends[middle] as number] as number) < from) low = middle + 1;
      else high = middle;
    }
    previous[to] = ends[low - 1] ?? -1;
    ends[low] = to;
  });
  const rising = noPartners(partners.length);
  for (let to = ends.at(-1) ?? -1; to >= 0; to = previous[to] as number) {
    rising[to] = partners[to] as number;
  }
  return rising;
}
