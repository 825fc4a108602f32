import { BaseIterator, type Printable } from "./base-iterator.ts";
import { gap, type Order, positionInSuccessor } from "./order.ts";

/** What an arena's iterator yields. */
export type Yield = "keys" | "values" | "entries";

/** A place in an arena's order that stays right whatever is inserted or removed meanwhile. */
export class ArenaIterator<Item> extends BaseIterator implements Printable {
  readonly #yields: Yield;
  #order: Order<unknown> | undefined;
  #position: number;

  constructor(yields: Yield, order: Order<unknown> | undefined, position: number) {
    super();
    this.#yields = yields;
    this.#order = order;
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
    return new ArenaIterator<Item>(this.#yields, this.#order, this.#position);
  }

  /** Moves up to the next item and returns the list that it is in, or `undefined` at the end. */
  #advance(): Order<unknown> | undefined {
    for (let order = this.#order; order; order = this.#order) {
      const { handles, items, successor } = order;
      for (; this.#position < items.length; this.#position++) {
        if (handles[this.#position] !== gap) return order;
      }
      if (successor) this.#position = positionInSuccessor(order, this.#position);
      this.#order = successor;
    }
    return undefined;
  }
}
