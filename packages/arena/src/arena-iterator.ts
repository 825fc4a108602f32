import { BaseIterator, type Printable } from "./base-iterator.ts";
import { slotCount } from "./handle.ts";
import type { Order } from "./order.ts";

/** What an arena's iterator yields. */
export type Yield = "keys" | "values" | "entries";

/** A place in an arena's order that stays right whatever is inserted or removed meanwhile. */
export class ArenaIterator<Item> extends BaseIterator implements Printable {
  /** The arena's own arrays of each slot's handle and item. */
  readonly #live: readonly number[];
  readonly #values: readonly unknown[];
  readonly #yields: Yield;
  #order: Order | undefined;
  #position: number;

  constructor(
    live: readonly number[],
    values: readonly unknown[],
    yields: Yield,
    order: Order | undefined,
    position: number,
  ) {
    super();
    this.#live = live;
    this.#values = values;
    this.#yields = yields;
    this.#order = order;
    this.#position = position;
  }

  get [Symbol.toStringTag](): string {
    return "Arena Iterator";
  }

  next(): IteratorResult<Item> {
    const handle = this.#advance();
    let value: unknown;
    if (handle) {
      const item = this.#values[handle & (slotCount - 1)];
      if (this.#yields === "values") value = item;
      else value = this.#yields === "keys" ? handle : [handle, item];
    }
    // With a single place that makes the result, V8 can avoid allocating it.
    return { value, done: !handle } as IteratorResult<Item>;
  }

  remaining(): Iterable<Item> {
    return new ArenaIterator<Item>(
      this.#live,
      this.#values,
      this.#yields,
      this.#order,
      this.#position,
    );
  }

  /** Gives the next live handle, and 0 from the end onwards. */
  #advance(): number {
    for (let order = this.#order; order; order = this.#order) {
      const { handles } = order;
      while (this.#position < handles.length) {
        const handle = handles[this.#position++] as number;
        if (this.#live[handle & (slotCount - 1)] === handle) return handle;
      }
      this.#order = order.successor;
      this.#position = order.successor?.inherited ?? 0;
    }
    return 0;
  }
}
