import { type Copy, expose } from "@borrowkit/common";
import { type Listing, printListing } from "./print.ts";

/** How a collection shows its private state to other tools. */
export interface Views<T> {
  /** What `console.log` prints. */
  list(collection: T): Listing;
  /** What deep comparisons see. It must not depend on how the collection came to hold it. */
  state(collection: T): unknown;
  /** The copy that cow makes. `create` takes the constructor's arguments. */
  clone(collection: T, create: (...args: unknown[]) => T, copy: Copy): T;
}

/**
 * Exposes a class that prints as a list and may be subclassed. It returns the descriptor of the
 * `STATE` property that the constructor must define: a getter, which is slower to define than a
 * field, but a field would show how the contents happen to be stored.
 */
export function exposeCollection<T extends object>(
  Class: new (...args: never[]) => T,
  name: string,
  { list, state, clone }: Views<T>,
): PropertyDescriptor {
  expose<T>(Class, name, {
    print: (collection, printer) => printListing(collection, name, list(collection), printer),
    clone(collection, copy): T {
      // A subclass's constructor may need arguments, so only ours runs. Cow copies public fields.
      const create = (...args: unknown[]): T =>
        Reflect.construct(Class, args, collection.constructor);
      const twin = clone(collection, create, copy);
      for (const key of Reflect.ownKeys(collection)) {
        const field = Object.getOwnPropertyDescriptor(collection, key) as PropertyDescriptor;
        if (!Object.hasOwn(twin, key)) Object.defineProperty(twin, key, field);
      }
      return twin;
    },
  });
  return {
    enumerable: true,
    get(this: T): unknown {
      return state(this);
    },
  };
}
