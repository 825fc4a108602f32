import { INSPECT, type InspectArguments } from "@borrowkit/common";
import { printListing } from "./print.ts";

/** What a subclass of `BaseIterator` provides, so that it can be printed. */
export interface Printable {
  readonly [Symbol.toStringTag]: string;
  /** The items still to come, without moving this iterator. */
  remaining(): Iterable<unknown>;
}

type IteratorClass = new () => { [Symbol.iterator]<Self>(this: Self): Self };

/** Our iterators are no generators, which are slower and, unlike a `Map`'s, are closed by `break`. */
export const BaseIterator: IteratorClass = /* @__PURE__ */ (() => {
  class Base {
    [INSPECT](this: Printable, ...args: InspectArguments): unknown {
      return printListing(this, this[Symbol.toStringTag], { items: this.remaining() }, args);
    }
  }
  // The built-in iterators' prototype makes it iterable, and brings helpers where they exist.
  Object.setPrototypeOf(Base.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));
  return Base as unknown as IteratorClass;
})();
