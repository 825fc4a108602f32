import { CLONE, INSPECT, type InspectArguments } from "@borrowkit/common";
import { type Listing, printListing } from "./print.ts";

/** How a collection shows its private state to other tools. */
export interface Views<T> {
  /** What `console.log` prints. */
  list(collection: T): Listing;
  /** What deep comparisons see. It must not depend on how the collection came to hold it. */
  state(collection: T): unknown;
  /** The copy that cow makes. `create` takes the constructor's arguments. */
  clone(collection: T, create: (...args: unknown[]) => T, copy: <Item>(item: Item) => Item): T;
}

/**
 * Lets printers, Vue and cow work with a class, and returns the descriptor of the `STATE` property
 * that its constructor must define. Written in the class, these symbol keys would appear in the
 * public types, and would stop bundlers from dropping the class when it is unused.
 */
export function expose<T extends object>(
  Class: new (...args: never[]) => T,
  name: string,
  views: Views<T>,
): PropertyDescriptor {
  const methods = {
    [Symbol.toStringTag]: name,
    [INSPECT](this: T, ...args: InspectArguments): unknown {
      return printListing(this, name, views.list(this), args);
    },
    [CLONE](this: T, copy: <Item>(item: Item) => Item): T {
      // A subclass's constructor may need arguments, so only ours runs. Cow copies public fields.
      const twin = views.clone(
        this,
        (...args) => Reflect.construct(Class, args, this.constructor),
        copy,
      );
      for (const key of Reflect.ownKeys(this)) {
        const field = Object.getOwnPropertyDescriptor(this, key) as PropertyDescriptor;
        if (!Object.hasOwn(twin, key)) Object.defineProperty(twin, key, field);
      }
      return twin;
    },
  };
  for (const key of Reflect.ownKeys(methods)) {
    const value: unknown = Reflect.get(methods, key);
    Object.defineProperty(Class.prototype, key, { value, writable: true, configurable: true });
  }
  // Bundlers rename classes, and test runners print this name.
  Object.defineProperty(Class, "name", { value: name });
  return {
    enumerable: true,
    get(this: T): unknown {
      return views.state(this);
    },
  };
}
