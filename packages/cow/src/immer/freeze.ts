import { freezeValue } from "./core/freeze.ts";
import { freezingKindOf } from "./draftable.ts";

/**
 * Freezes `value` if it is draftable, and with `deep` all that is draftable in it. What is frozen
 * already is not looked into. Returns `value`.
 *
 * @example
 * ```ts
 * import { freeze } from "@borrowkit/cow/immer";
 *
 * Object.isFrozen(freeze({ list: [] }, true).list); // => true
 * ```
 */
export function freeze<T>(value: T, deep: boolean = false): T {
  freezeValue(freezingKindOf, value, deep);
  return value;
}
