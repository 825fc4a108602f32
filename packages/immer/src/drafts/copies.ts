import { copyObject, define, type Properties } from "../engine.ts";
import type { StrictMode } from "../types.ts";
import { isPlain } from "./draftable.ts";

/** Copies the elements of an array, and keeps its class. */
export function copyArray(array: unknown[]): unknown[] {
  // V8 slices a frozen array one element at a time, but `from` copies it in one go.
  const isFrozen = !Object.isExtensible(array) && Object.getPrototypeOf(array) === Array.prototype;
  return isFrozen ? Array.from(array) : Array.prototype.slice.call(array);
}

/** Copies a plain object or an `immerable` instance. */
export function copyProperties(source: object, mode: StrictMode): object {
  const prototype: object | null = Object.getPrototypeOf(source);
  const isInstance = !isPlain(source);
  if (mode === true || (mode && isInstance)) {
    const copy: object = Object.create(prototype);
    for (const key of Reflect.ownKeys(source)) {
      const { enumerable } = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
      define(copy, key, (source as Properties)[key], enumerable === true);
    }
    return copy;
  }
  if (prototype && !isInstance) return copyObject(source);
  return Object.assign(Object.create(prototype), source);
}
