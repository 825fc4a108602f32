import { containerOf } from "./drafts/draftable.ts";
import { freezeValue } from "./engine.ts";

/**
 * Freezes `value` if it is draftable, and with `deep` all that is draftable in it, so that no
 * recipe has to look through it. Returns `value`.
 *
 * @example
 * ```ts
 * import { freeze } from "@borrowkit/immer";
 *
 * Object.isFrozen(freeze({ rows: [] }, true).rows); // => true
 * ```
 */
export function freeze<T>(value: T, deep: boolean = false): T {
  freezeValue(containerOf, value, deep);
  return value;
}
