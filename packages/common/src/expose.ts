import { checkFunction } from "./check.ts";
import { CLONE, INSPECT, SHARE } from "./keys.ts";
import type { InspectArguments } from "./show.ts";

/** cow's deep copier, which a class applies to its private contents. */
export type Copy = <Value>(value: Value) => Value;

/** What other tools may know of a class whose fields are private. */
export interface Exposure<T> {
  /** What `console.log` prints, usually by `show`. It must not change the instance. */
  print(instance: T, printer: InspectArguments): unknown;
  /** The copy that cow makes. Without it, cow passes an instance on as it is. */
  clone?(instance: T, copy: Copy): T;
}

/**
 * Lets printers, Vue and cow work with the instances of a class, under its public `name`. Written
 * in the class, these computed keys would appear in its public type, and would stop bundlers from
 * dropping it when it is unused. A second call does nothing, so a constructor can make the call.
 */
export function expose<T extends object>(
  Class: { readonly prototype: T },
  name: string,
  { print, clone }: Exposure<T>,
): void {
  const { prototype } = Class;
  if (Object.hasOwn(prototype, INSPECT)) return;
  const define = (key: symbol, value: unknown): void => {
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  };
  // Bundlers rename classes, and test runners print this name.
  Object.defineProperty(Class, "name", { value: name });
  // A tag keeps Vue from wrapping an instance in a proxy, which has no private fields.
  if (!(Symbol.toStringTag in prototype)) define(Symbol.toStringTag, name);
  define(INSPECT, function (this: T, ...printer: InspectArguments): unknown {
    return print(this, printer);
  });
  if (clone) {
    define(CLONE, function (this: T, copy: Copy): T {
      if (clone.length > 1) checkFunction(`${name}[CLONE]: copy`, copy);
      return clone(this, copy);
    });
  } else define(SHARE, true);
}
