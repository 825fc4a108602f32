import { STATE } from "@borrowkit/common";
import type { Kind } from "./kind.ts";

/** Any object, seen as its properties. */
export type Properties = Record<PropertyKey, unknown>;

/** A typed array's named keys can only be listed along with a string for every index. */
const longestViewWithKeys = 1024;

/** Own enumerable keys, symbols too. A typed array's indices are its bytes, so they are left out. */
export function keysOf(value: object): PropertyKey[] {
  const indices = ArrayBuffer.isView(value) ? ((value as Uint8Array).length ?? 0) : 0;
  const keys: PropertyKey[] = indices > longestViewWithKeys ? [] : Object.keys(value);
  if (indices > 0) keys.splice(0, indices);
  for (const symbol of symbolsOf(value)) keys.push(symbol);
  return keys;
}

/** Own enumerable symbols. */
export function symbolsOf(value: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(value);
  if (symbols.length === 0) return symbols;
  return symbols.filter((symbol) => isEnumerable(value, symbol));
}

/** Whether `key` is an own enumerable property. */
export function isEnumerable(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** Whether properties that are not enumerable matter to a kind, as an error's `cause` does. */
export function hasHiddenFields(kind: Kind): boolean {
  return kind === "error" || kind === "dateSubclass";
}

/** The keys of the properties that a copy of `value` must have. */
export function fieldsOf(value: object, kind: Kind): PropertyKey[] {
  if (hasHiddenFields(kind)) {
    // Compiled in loose mode, the hidden field of a draft is a property.
    return Reflect.ownKeys(value).filter((key) => !String(key).endsWith("_borrowkitState"));
  }
  // Some runtimes keep the insides of a URL under symbols.
  if (kind === "url") return Object.keys(value);
  // `STATE` only mirrors private state, which a `[CLONE]` method has dealt with.
  return kind === "cloneable" ? keysOf(value).filter((key) => key !== STATE) : keysOf(value);
}

/** Whether an array has every index, and no other key. */
export function isDense(array: readonly unknown[]): boolean {
  const { length } = array;
  // Unlike the keys, the values can be listed without making a string of every index.
  if (Object.values(array).length !== length || symbolsOf(array).length > 0) return false;
  // The count is also right if there are as many named keys as holes.
  const mayHaveHoles = Array.prototype.includes.call(array, undefined);
  return !mayHaveHoles || Object.keys(array)[length - 1] === `${length - 1}`;
}

/** Sets an own property. Plain assignment would run an inherited setter, such as `__proto__`. */
export function put(target: object, key: PropertyKey, value: unknown): void {
  if (Object.hasOwn(target, key) || !(key in target)) {
    (target as Properties)[key] = value;
  } else {
    define(target, key, value, true);
  }
}

/** Makes `key` an ordinary data property, whatever it was. */
export function define(
  target: object,
  key: PropertyKey,
  value: unknown,
  enumerable: boolean,
): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}
