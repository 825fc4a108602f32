import { slotCount } from "./handle.ts";

/** Stands in the place of a removed item's handle. No handle is 0. */
export const gap: number = 0;

/** The time from one closing of the gaps to the next, during which no item changes its position. */
export interface Era {
  /** Set when the era ends: the positions of the gaps that were closed, and the era that followed. */
  ending: { readonly gaps: readonly number[]; readonly next: Era } | undefined;
}

/** Where a walk that reached `position` during `era` stands now. */
export function positionNow(era: Era, position: number): number {
  let now = position;
  for (let { ending } = era; ending; { ending } = ending.next) {
    const before = now;
    for (const closed of ending.gaps) if (closed < before) now--;
  }
  return now;
}

/**
 * An arena's handles and items in order of insertion, so that a walk reads memory in sequence
 * however the slots were reused. A removal leaves a gap, until there are too many.
 */
export class Order<T> {
  /** These two are in use up to `end`. Shortening them, only to grow again, would be slow. */
  readonly handles: number[] = [];
  readonly items: (T | undefined)[] = [];
  end: number = 0;
  /** The number of items. */
  size: number = 0;
  era: Era = { ending: undefined };
  /** The position of each slot's item. */
  readonly #positions: number[] = [];

  /** Makes room for a slot that is not filled yet. */
  addSlot(): void {
    this.#positions.push(0);
  }

  append(handle: number, item: T): void {
    this.#place(this.end++, handle, item);
    this.size++;
  }

  replace(slot: number, item: T): void {
    this.items[this.#positions[slot] as number] = item;
  }

  remove(slot: number): void {
    const position = this.#positions[slot] as number;
    this.handles[position] = gap;
    this.items[position] = undefined;
    const gapCount = this.end - --this.size;
    // The margin spares a nearly empty arena this work on every removal. The cap keeps a nearly
    // full arena's lists short enough to grow: V8 aborts if an array needs room for 2 ** 27 items.
    if (gapCount > this.size + 32 || gapCount > slotCount / 4) this.#closeGaps();
  }

  #place(position: number, handle: number, item: T | undefined): void {
    this.#positions[handle & (slotCount - 1)] = position;
    this.handles[position] = handle;
    this.items[position] = item;
  }

  #closeGaps(): void {
    const { handles, items, end, size } = this;
    const gaps = new Array<number>(end - size);
    let closed = 0;
    for (let position = 0; position < end; position++) {
      const handle = handles[position] as number;
      if (handle === gap) gaps[closed++] = position;
      else this.#place(position - closed, handle, items[position]);
    }
    items.fill(undefined, size, end);
    this.end = size;
    const next: Era = { ending: undefined };
    this.era.ending = { gaps, next };
    this.era = next;
  }
}
