import { bytesOf, isBytes, isObject } from "@borrowkit/common";
import { isSameBytes } from "../values/bytes.ts";
import { dataKindOf } from "../values/data-kind.ts";
import { keysOf, type Properties } from "../values/properties.ts";

/** The kinds of value that a path can lead into. All others are leaves, and are replaced whole. */
export type Container = "object" | "array" | "map" | "set";

/** Sorts a value as a container, or returns `undefined` for a leaf. */
export type Classify = (value: unknown) => Container | undefined;

/** Sorts a value from any realm. An instance may hide state, so it is a leaf. */
export function containerOf(value: unknown): Container | undefined {
  if (!isObject(value)) return undefined;
  const kind = dataKindOf(value);
  if (kind === "object" || kind === "array" || kind === "map" || kind === "set") return kind;
  return kind === "record" && !inheritsData(value) ? "object" : undefined;
}

/** Whether the prototype is neither `null` nor the `Object.prototype` of some realm. */
function inheritsData(record: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(record);
  return prototype !== null && !Object.hasOwn(prototype, "isPrototypeOf");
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
  return isBytes(a) && isSameBytes(bytesOf(a), bytesOf(b as typeof a));
}

/** Whether `value` is a date that holds nothing but its time, as a subclass might. */
export function isDate(value: object): value is Date {
  return dataKindOf(value) === "date";
}
