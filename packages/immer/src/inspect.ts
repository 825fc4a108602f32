import { containerOf } from "./drafts/draftable.ts";
import { currentOf, liveStateOf, stateOf } from "./engine.ts";
import type { Draft } from "./types.ts";

/**
 * Returns what `draft` holds now, as ordinary data that shares every untouched part with the base.
 *
 * @throws `TypeError` if `draft` is not a draft.
 * @example
 * ```ts
 * import { current, produce } from "@borrowkit/immer";
 *
 * produce([1], (draft) => {
 *   draft.push(2);
 *   current(draft); // => [1, 2]
 * });
 * ```
 */
export function current<T>(draft: Draft<T> | T): T {
  return currentOf(draft) as T;
}

/**
 * Returns the object that `draft` was made from.
 *
 * @throws `TypeError` if `draft` is not a draft.
 * @example
 * ```ts
 * import { original, produce } from "@borrowkit/immer";
 *
 * produce([1], (draft) => {
 *   draft.push(2);
 *   original(draft); // => [1]
 * });
 * ```
 */
export function original<T>(draft: Draft<T> | T): T {
  return liveStateOf("original", draft).base as T;
}

/**
 * Returns whether `value` is a draft.
 *
 * @example
 * ```ts
 * import { isDraft, produce } from "@borrowkit/immer";
 *
 * produce({ list: [1] }, (draft) => {
 *   isDraft(draft.list); // => true
 * });
 * ```
 */
export function isDraft(value: unknown): boolean {
  return stateOf(value) !== undefined;
}

/**
 * Returns whether `value` is a draft that has been written to, at any depth.
 *
 * @example
 * ```ts
 * import { isModified, produce } from "@borrowkit/immer";
 *
 * produce({ list: [1] }, (draft) => {
 *   draft.list.push(2);
 *   isModified(draft); // => true
 * });
 * ```
 */
export function isModified(value: unknown): boolean {
  return stateOf(value)?.isChanged === true;
}

/**
 * Returns whether `value` is a plain object, an array, a map, a set or an `immerable` instance.
 *
 * @example
 * ```ts
 * import { isDraftable } from "@borrowkit/immer";
 *
 * [isDraftable([]), isDraftable(new Date())]; // => [true, false]
 * ```
 */
export function isDraftable(value: unknown): boolean {
  return containerOf(value) !== undefined;
}
