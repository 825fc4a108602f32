import { isObject } from "@borrowkit/common";
import { isKnownDense } from "../values/dense-arrays.ts";
import { type Kind, kindByClass, kindOf } from "../values/kind.ts";
import { isMarked } from "./core/symbols.ts";

/** Sorts a value as Immer does, except that dates and binary data are drafted too. */
export function immerKindOf(value: object): Kind {
  const kind = kindOf(value);
  // A date with an arrow function in a field is still better drafted than written to in place.
  const isDate =
    kind === "opaque" &&
    !Array.isArray(value) &&
    kindByClass(value, Object.getPrototypeOf(value)) === "dateSubclass";
  if (isDate) return "dateSubclass";
  const isInstance =
    kind === "opaque" ||
    kind === "cloneable" ||
    kind === "error" ||
    kind === "url" ||
    kind === "regexp";
  if (!isInstance) return kind;
  if (Array.isArray(value)) return "array";
  if (value instanceof Map) return "map";
  if (value instanceof Set) return "set";
  return isMarked(value) || value.constructor === Object ? "record" : "shared";
}

/**
 * Returns whether `value` is a plain object, an array, a map, a set or an `immerable` instance.
 *
 * @example
 * ```ts
 * import { isDraftable } from "@borrowkit/cow/immer";
 *
 * isDraftable([]); // => true
 * isDraftable(new WeakMap()); // => false
 * ```
 */
export function isDraftable(value: unknown): boolean {
  return containerKindOf(value) !== undefined;
}

/** What a draftable value counts as. */
export function containerKindOf(value: unknown): "object" | "array" | "map" | "set" | undefined {
  const kind = isObject(value) && immerKindOf(value);
  if (kind === "object" || kind === "record") return "object";
  return kind === "array" || kind === "map" || kind === "set" ? kind : undefined;
}

/** The same for freezing, which reaches the named keys of an array only if that counts as an object. */
export function freezingKindOf(value: unknown): ReturnType<typeof containerKindOf> {
  const kind = containerKindOf(value);
  return kind === "array" && !isKnownDense(value as unknown[]) ? "object" : kind;
}
