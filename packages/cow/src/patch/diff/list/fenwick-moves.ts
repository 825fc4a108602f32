// The moves that reorder a list, with positions counted in a Fenwick tree.

import type { Alignment } from "./align.ts";

/** Counts the filled slots below any slot in logarithmic time: a Fenwick tree. */
class FilledSlots {
  readonly #counts: Int32Array;

  constructor(length: number) {
    this.#counts = new Int32Array(length + 1);
  }

  change(slot: number, by: 1 | -1): void {
    const counts = this.#counts;
    for (let node = slot + 1; node < counts.length; node += node & -node) {
      counts[node] = (counts[node] as number) + by;
    }
  }

  countBelow(slot: number): number {
    let count = 0;
    for (let node = slot; node > 0; node -= node & -node) count += this.#counts[node] as number;
    return count;
  }
}

/**
 * The moves that put the surviving items in their new order, when the others have been removed and
 * none added yet. Each move shifts the positions of the next, so every item gets a fixed slot where
 * it was, and a moving one another where it goes: its position is the count of filled slots below.
 */
export function movesOf(
  { partners, staying }: Alignment,
  survives: Uint8Array,
): [from: number, to: number][] {
  const oldSlots = new Int32Array(survives.length);
  const newSlots = new Map<number, number>();
  const filled = new FilledSlots(survives.length + partners.length);
  let slots = 0;
  let placed = 0;
  const placeUpTo = (end: number): void => {
    for (; placed < end; placed++) {
      oldSlots[placed] = slots;
      if (survives[placed]) filled.change(slots++, 1);
    }
  };
  partners.forEach((from, to) => {
    if (staying[to] !== -1) placeUpTo(from + 1);
    else if (from >= 0) newSlots.set(from, slots++);
  });
  placeUpTo(survives.length);

  const moves: [number, number][] = [];
  for (const [item, newSlot] of newSlots) {
    const oldSlot = oldSlots[item] as number;
    const from = filled.countBelow(oldSlot);
    filled.change(oldSlot, -1);
    filled.change(newSlot, 1);
    const to = filled.countBelow(newSlot);
    if (from !== to) moves.push([from, to]);
  }
  return moves;
}
