import { BaseIterator, type Printable } from "../shared/base-iterator.ts";
import { type Era, gap, type Order, positionNow } from "./order.ts";

/** What an arena's iterator yields. */
export type Yield = "keys" | "values" | "entries";

/** A place in an arena's order that stays right whatever is inserted or removed meanwhile. */
export class ArenaIterator<Item> extends BaseIterator implements Printable {
  readonly #yields: Yield;
  /** Dropped at the end, so that the iterator stays finished. */
  #order: Order<unknown> | undefined;
  #era: Era;
  #position: number;

  constructor(yields: Yield, order: Order<unknown> | undefined, era: Era, position: number) {
    super();
    this.#yields = yields;
    this.#order = order;
    this.#era = era;
    this.#position = position;
  }

  get [Symbol.toStringTag](): string {
    return "Arena Iterator";
  }

  next(): IteratorResult<Item> {
    const order = this.#advance();
    let value: unknown;
    if (order) {
      const position = this.#position++;
      if (this.#yields === "values") value = order.items[position];
      else if (this.#yields === "keys") value = order.handles[position];
      else value = [order.handles[position], order.items[position]];
    }
    // With a single place that makes the result, V8 can avoid allocating it.
    return { value, done: !order } as IteratorResult<Item>;
  }

  remaining(): Iterable<Item> {
    return new ArenaIterator<Item>(this.#yields, this.#order, this.#era, this.#position);
  }

  /** Moves up to the next item and returns the list that it is in, or `undefined` at the end. */
  #advance(): Order<unknown> | undefined {
    const order = this.#order;
    if (!order) return undefined;
    if (this.#era !== order.era) {
      this.#position = positionNow(this.#era, this.#position);
      this.#era = order.era;
    }
    for (; this.#position < order.end; this.#position++) {
      if (order.handles[this.#position] !== gap) return order;
    }
    this.#order = undefined;
    // An era holds all later ones, which a finished iterator must not keep alive.
    this.#era = { ending: undefined };
    return undefined;
  }
}
