import { isObject } from "@borrowkit/common";
import { type Kind, kindOf } from "../values/kind.ts";
import { isMarked } from "./core/symbols.ts";

/** Sorts a value as Immer does, except that dates and binary data are drafted too. */
export function immerKindOf(value: object): Kind {
  const kind = kindOf(value);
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
