import { defaults } from "./drafts/dialect.ts";
import { createDraftIn, finishManualDraft, produceIn, produceWithPatchesIn } from "./engine.ts";
import type { Produce, ProduceWithPatches } from "./recipe-types.ts";
import type { Draft, Finished, Objectish, PatchListener } from "./types.ts";

/**
 * Gives a recipe a draft of the base, and returns the frozen result, which shares every untouched
 * part with the base. Given only a recipe, it returns a function from one state to the next.
 *
 * @throws `TypeError` if the recipe both writes to the draft and returns a replacement, or if the
 * base is an object that is not draftable.
 * @example
 * ```ts
 * import { produce } from "@borrowkit/immer";
 *
 * produce({ n: 0 }, (draft) => void draft.n++); // => { n: 1 }
 * ```
 */
export const produce: Produce = ((base: unknown, recipe?: unknown, listener?: PatchListener) =>
  produceIn(defaults, base, recipe, listener)) as Produce;

/**
 * Like `produce`, but returns the result, the patches that make it and those that undo it.
 *
 * @example
 * ```ts
 * import { enablePatches, produceWithPatches } from "@borrowkit/immer";
 *
 * enablePatches();
 * const [, , undo] = produceWithPatches({ n: 0 }, (draft) => void draft.n++);
 * undo; // => [{ op: "replace", path: ["n"], value: 0 }]
 * ```
 */
export const produceWithPatches: ProduceWithPatches = ((base: unknown, recipe?: unknown) =>
  produceWithPatchesIn(defaults, base, recipe)) as ProduceWithPatches;

/**
 * Returns a draft of `base` that stays writable until it is given to `finishDraft`.
 *
 * @throws `TypeError` if `base` is not draftable.
 * @example
 * ```ts
 * import { createDraft, finishDraft } from "@borrowkit/immer";
 *
 * const draft = createDraft([1]);
 * draft.push(await Promise.resolve(2));
 * finishDraft(draft); // => [1, 2]
 * ```
 */
export function createDraft<T extends Objectish>(base: T): Draft<T> {
  return createDraftIn(defaults, base) as Draft<T>;
}

/**
 * Ends a draft from `createDraft`, and returns the frozen result.
 *
 * @param listener - Receives the patches that make the change, and those that undo it.
 * @throws `TypeError` for any other value, and for a draft that has been finished.
 * @example
 * ```ts
 * import { createDraft, finishDraft } from "@borrowkit/immer";
 *
 * const base = { n: 0 };
 * finishDraft(createDraft(base)) === base; // => true
 * ```
 */
export function finishDraft<D>(draft: D, listener?: PatchListener): Finished<D> {
  return finishManualDraft(draft, listener) as Finished<D>;
}
