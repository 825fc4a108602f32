import { isObject } from "@borrowkit/common";
import { type Container, isMarked } from "../engine.ts";

/** What a draftable value counts as. */
export function containerOf(value: unknown): Container | undefined {
  if (!isObject(value)) return undefined;
  if (Array.isArray(value)) return "array";
  if (isPlain(value)) return "object";
  if (value instanceof Map) return "map";
  if (value instanceof Set) return "set";
  return isMarked(value) ? "object" : undefined;
}

/** Whether the prototype of an object is `null`, or the `Object.prototype` of some realm. */
export function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  if (!Object.hasOwn(prototype, "constructor")) return false;
  return prototype.constructor === Object || Object.hasOwn(prototype, "isPrototypeOf");
}
