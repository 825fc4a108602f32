import { isDense } from "./properties.ts";
import { copyDense, shallowCopy } from "./shallow-copy.ts";

/**
 * Long arrays that were found to have every index and no other key. Looking costs many times what
 * copying does, so it is done once, and the answer passes from an array to its copies.
 */
const denseArrays: WeakSet<object> = /* @__PURE__ */ new WeakSet();
const longArray = 32;

/** `isDense`, remembered for a long array. */
export function isKnownDense(array: unknown[]): boolean {
  if (array.length <= longArray) return isDense(array);
  if (denseArrays.has(array)) return true;
  if (!isDense(array)) return false;
  denseArrays.add(array);
  return true;
}

/** A shallow copy, with the holes and named keys of `array`. */
export function copyArray(call: string, array: unknown[]): object {
  if (!isKnownDense(array)) return shallowCopy(call, array, "array");
  const copy = copyDense(array);
  if (array.length > longArray) denseArrays.add(copy);
  return copy;
}

/** To be called before an array from `copyArray` gets a named key or a hole. */
export function forgetDensity(array: object): void {
  denseArrays.delete(array);
}
