import {
  CLONE,
  checkFunction,
  INSPECT,
  type InspectArguments,
  SHARE,
  STATE,
  show,
} from "@borrowkit/common";

/** An instance as deep comparisons see it. */
export type Comparable = Record<typeof STATE, unknown>;

/** How a class shows its private state to other tools. */
export interface Views<T> {
  /** What `console.log` prints after the name. It must not borrow or move the value. */
  print(instance: T): object;
  /** The copy that cow makes. Without it, cow passes the instance on as it is. */
  clone?(instance: T, copy: <Value>(value: Value) => Value): T;
}

/**
 * Lets printers and cow work with a class. Written in the class, these symbol keys would appear in
 * the public types, and would stop bundlers from dropping the class when it is unused. It returns
 * `STATE` for the constructor to use, so that no bundler drops this call while the class stays.
 */
export function expose<T extends object>(
  Class: { readonly prototype: object },
  name: string,
  { print, clone }: Views<T>,
): typeof STATE {
  const define = (key: symbol, value: unknown): void => {
    Object.defineProperty(Class.prototype, key, { value, writable: true, configurable: true });
  };
  // A tag also keeps Vue from wrapping an instance in a proxy, which has no private fields.
  if (!(Symbol.toStringTag in Class.prototype)) define(Symbol.toStringTag, name);
  define(INSPECT, function (this: T, ...args: InspectArguments): unknown {
    return show(this, Reflect.get(this, Symbol.toStringTag) as string, print(this), args);
  });
  if (clone) {
    define(CLONE, function (this: T, copy: <Value>(value: Value) => Value): T {
      checkFunction(`${name}[CLONE]: copy`, copy);
      return clone(this, copy);
    });
  } else define(SHARE, true);
  // Bundlers rename classes, and test runners print this name.
  Object.defineProperty(Class, "name", { value: name });
  return STATE;
}
