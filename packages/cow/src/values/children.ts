import { isObject } from "@borrowkit/common";
import type { Kind } from "./kind.ts";
import { fieldsOf, type Properties, symbolsOf } from "./properties.ts";

/** Gives the value that takes the place of an object. */
export type Replacer = (child: object) => unknown;

/** Replaces, in place, each object that `holder` has as a property, entry or member. */
export function replaceChildren(holder: object, kind: Kind, replace: Replacer): void {
  const properties = holder as Properties;
  if (kind === "object") {
    // The engine reads `for…in` keys straight from the object's layout, and lists nothing.
    for (const key in properties) {
      const child = properties[key];
      if (isObject(child) && Object.hasOwn(holder, key))
        replaceProperty(properties, key, child, replace);
    }
  }
  for (const key of kind === "object" ? symbolsOf(holder) : fieldsOf(holder, kind)) {
    const child = properties[key];
    if (isObject(child)) replaceProperty(properties, key, child, replace);
  }
  if (kind !== "object") replaceEntries(holder, replace);
}

function replaceProperty(
  holder: Properties,
  key: PropertyKey,
  child: object,
  replace: Replacer,
): void {
  const next = replace(child);
  if (next !== child) holder[key] = next;
}

/** Visits the objects that `replaceChildren` would replace. */
export function forEachChild(holder: object, kind: Kind, visit: (child: object) => void): void {
  replaceChildren(holder, kind, (child) => {
    visit(child);
    return child;
  });
}

/** Replaces the objects among an array's elements, without the cost of listing its keys. */
export function replaceElements(array: unknown[], replace: Replacer): void {
  for (let index = 0; index < array.length; index++) {
    const element = array[index];
    if (isObject(element)) array[index] = replace(element);
  }
}

/** Replaces the objects among the keys, values or members of a collection, keeping their order. */
export function replaceEntries(holder: object, replace: Replacer): void {
  const native = collectionPrototype(holder);
  if (!native) return;
  const next = (item: unknown): unknown => (isObject(item) ? replace(item) : item);
  const entries: [unknown, unknown][] = [];
  let differs = false;
  native.forEach.call(holder, (value, key) => {
    const entry: [unknown, unknown] = [next(key), next(value)];
    differs ||= !(Object.is(entry[0], key) && Object.is(entry[1], value));
    entries.push(entry);
  });
  // Not only a saving: `forEachChild` comes here with collections that must not be written to.
  if (!differs) return;
  native.clear.call(holder);
  const insert = native.set ?? Set.prototype.add;
  for (const [key, value] of entries) insert.call(holder, key, value);
}

/** The native methods of a `Map`, a `Set` or a subclass, whose overrides must not run here. */
export function collectionPrototype(value: object): Map<unknown, unknown> | undefined {
  const tag = (value as Properties)[Symbol.toStringTag];
  if (tag !== "Map" && tag !== "Set") return undefined;
  const native = (tag === "Map" ? Map : Set).prototype as Map<unknown, unknown>;
  try {
    native.has.call(value, undefined);
    return native;
  } catch {
    // It only imitates one.
    return undefined;
  }
}
