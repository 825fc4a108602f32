import { expose } from "@borrowkit/common";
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
  class Base {}
  // The built-in iterators' prototype makes it iterable, and brings helpers where they exist.
  Object.setPrototypeOf(Base.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].keys())));
  expose(Base.prototype as Printable, () => ({
    name: "Iterator",
    print: (iterator, printer) =>
      printListing(
        iterator,
        iterator[Symbol.toStringTag],
        { items: iterator.remaining() },
        printer,
      ),
  }));
  return Base as unknown as IteratorClass;
})();
