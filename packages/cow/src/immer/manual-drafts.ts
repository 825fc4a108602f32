import type { Draft } from "../values/mutability.ts";
import type { PatchListener } from "./core/dialect.ts";
import { createDraftIn, finishManualDraft } from "./core/produce.ts";
import { defaults } from "./rules.ts";

/**
 * Returns a draft of `base` that stays writable until it is given to `finishDraft`.
 *
 * @throws `TypeError` if `base` is not draftable.
 * @example
 * ```ts
 * import { createDraft, finishDraft } from "@borrowkit/cow/immer";
 *
 * const draft = createDraft([1]);
 * draft.push(await Promise.resolve(2));
 * finishDraft(draft); // => [1, 2]
 * ```
 */
export function createDraft<T extends object>(base: T): Draft<T> {
  return createDraftIn(defaults, base) as Draft<T>;
}

/**
 * Ends a draft from `createDraft`, and returns the frozen result.
 *
 * @param listener - Receives the patches that make the change, and those that undo it.
 * @throws `TypeError` for any other value, and for a draft that has been finished.
 * @example
 * ```ts
 * import { createDraft, finishDraft } from "@borrowkit/cow/immer";
 *
 * const base = { n: 0 };
 * finishDraft(createDraft(base)) === base; // => true
 * ```
 */
export function finishDraft<T>(draft: T | Draft<T>, listener?: PatchListener): T {
  return finishManualDraft(draft, listener) as T;
}
