import { isObject } from "@borrowkit/common";
import { deepCopy } from "../clone/clone.ts";
import { kindOf } from "../values/kind.ts";
import type { DeepReadonly } from "../values/mutability.ts";
import { liveStateOf, originalOf, stateOf } from "./state.ts";

/**
 * Returns a deep copy of what `draft` holds now, which outlives the recipe. A shared instance is
 * returned as it is.
 *
 * @throws `TypeError` for anything else that is not a draft.
 * @example
 * ```ts
 * import { current, edit } from "@borrowkit/cow";
 *
 * edit([1], (draft) => {
 *   draft.push(2);
 *   current(draft); // => [1, 2]
 * });
 * ```
 */
export function current<T extends object>(draft: T): T {
  checkReadFromDraft("current", draft);
  return deepCopy("current", draft);
}

/**
 * Returns the object that `draft` was made from. This is the original itself: do not write to it.
 * A shared instance is returned as it is.
 *
 * @throws `TypeError` for anything else that is not a draft.
 * @example
 * ```ts
 * import { edit, original } from "@borrowkit/cow";
 *
 * const base = { user: { name: "Ada" } };
 * edit(base, (draft) => {
 *   original(draft.user) === base.user; // => true
 * });
 * ```
 */
export function original<T extends object>(draft: T): DeepReadonly<T> {
  checkReadFromDraft("original", draft);
  return originalOf(draft) as DeepReadonly<T>;
}

/**
 * Returns whether `value` is a draft.
 *
 * @example
 * ```ts
 * import { edit, isDraft } from "@borrowkit/cow";
 *
 * const next = edit({ list: [1] }, (draft) => {
 *   isDraft(draft.list); // => true
 * });
 * isDraft(next.list); // => false
 * ```
 */
export function isDraft(value: unknown): boolean {
  return stateOf(value) !== undefined;
}

/** Reading an object from a draft gives another draft, or a shared instance. */
function checkReadFromDraft(call: string, value: unknown): void {
  if (isDraft(value) || !isObject(value) || kindOf(value) !== "shared") liveStateOf(call, value);
}
