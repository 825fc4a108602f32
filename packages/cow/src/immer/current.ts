import { liveStateOf, stateOf } from "../draft/state.ts";
import type { Draft } from "../values/mutability.ts";
import { currentOf } from "./core/snapshot.ts";

/**
 * Returns what `draft` holds now, as ordinary data that shares every untouched part with the base.
 *
 * @throws `TypeError` if `draft` is not a draft.
 * @example
 * ```ts
 * import { current, produce } from "@borrowkit/cow/immer";
 *
 * const base = { n: 0, rest: {} };
 * produce(base, (draft) => {
 *   draft.n++;
 *   current(draft).n; // => 1
 *   current(draft).rest === base.rest; // => true
 * });
 * ```
 */
export function current<T>(draft: T | Draft<T>): T {
  return currentOf(draft) as T;
}

/**
 * Returns the object that `draft` was made from.
 *
 * @throws `TypeError` if `draft` is not a draft.
 * @example
 * ```ts
 * import { original, produce } from "@borrowkit/cow/immer";
 *
 * produce([1], (draft) => {
 *   draft.push(2);
 *   original(draft); // => [1]
 * });
 * ```
 */
export function original<T>(draft: T | Draft<T>): T {
  return liveStateOf("original", draft).base as T;
}

/**
 * Returns whether `value` is a draft that has been written to, at any depth.
 *
 * @example
 * ```ts
 * import { isModified, produce } from "@borrowkit/cow/immer";
 *
 * produce({ list: [1] }, (draft) => {
 *   draft.list.push(2);
 *   isModified(draft); // => true
 * });
 * ```
 */
export function isModified(value: unknown): boolean {
  const state = stateOf(value);
  // No trap sees a write to a date.
  for (const each of state?.scope.untrapped ?? []) each.handler.afterRecipe?.(each);
  return state?.isChanged === true;
}
