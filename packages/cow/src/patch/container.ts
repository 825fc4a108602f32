import { bytesOf, isObject, tagOf } from "@borrowkit/common";

/** The kinds of value that a path can lead into. All others are leaves, and are replaced whole. */
export type Container = "object" | "array" | "map" | "set";

/** Sorts a value as a container, or returns `undefined` for a leaf. */
export type Classify = (value: unknown) => Container | undefined;

/** Any object, seen as its properties. */
export type Properties = Record<PropertyKey, unknown>;

/** Sorts a value from any realm. An instance may hide state, so a subclass makes a leaf. */
export function containerOf(value: unknown): Container | undefined {
  if (!isObject(value)) return undefined;
  const prototype: object | null = Object.getPrototypeOf(value);
  // Every realm's `Array.prototype` is itself an array, and no subclass's is.
  if (Array.isArray(value)) return Array.isArray(prototype) ? "array" : undefined;
  if (prototype === Object.prototype || prototype === null || isRoot(prototype)) return "object";
  if (!isRoot(Object.getPrototypeOf(prototype))) return undefined;
  const tag = tagOf(value);
  return tag === "Map" ? "map" : tag === "Set" ? "set" : undefined;
}

/** Whether `prototype` is the `Object.prototype` of some realm. */
function isRoot(prototype: object | null): boolean {
  return (
    prototype !== null &&
    Object.getPrototypeOf(prototype) === null &&
    Object.hasOwn(prototype, "isPrototypeOf")
  );
}

/** Own enumerable keys, symbols too. */
export function keysOf(value: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (hasKey(value, symbol)) keys.push(symbol);
  }
  return keys;
}

/** Whether `key` is among `keysOf(value)`. */
export function hasKey(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** Whether an array has every index, and no other key. */
export function isDense(array: unknown[]): boolean {
  const keys = keysOf(array);
  const { length } = array;
  return keys.length === length && (length === 0 || keys[length - 1] === `${length - 1}`);
}

/** The keys and values in a container. Those of a `Set` are its positions and members. */
export function entriesOf(value: object, kind: Container): Iterable<[unknown, unknown]> {
  if (kind === "object") return keysOf(value).map((key) => [key, (value as Properties)[key]]);
  return kind === "set" ? [...(value as Set<unknown>)].entries() : (value as unknown[]).entries();
}

/** Whether two leaves are the same value, or are dates or binary data that hold the same. */
export function isSameLeaf(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) {
    return false;
  }
  if (isDate(a)) return Object.is(a.getTime(), (b as Date).getTime());
  const [bytesOfA, bytesOfB] = [bytesOf(a), bytesOf(b)];
  return (
    bytesOfA !== undefined &&
    bytesOfA.length === bytesOfB?.length &&
    bytesOfA.every((byte, index) => byte === bytesOfB[index])
  );
}

/** Whether `value` is a date that holds nothing but its time, as a subclass might. */
export function isDate(value: object): value is Date {
  return tagOf(value) === "Date" && isRoot(Object.getPrototypeOf(Object.getPrototypeOf(value)));
}
