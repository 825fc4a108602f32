import { stopDraftingReads } from "./drafts/arrays.ts";
import { plugIns } from "./drafts/plug-ins.ts";
import { collectionMembers, recordedPatches } from "./engine.ts";

/**
 * Lets `produceWithPatches` and patch listeners be used.
 *
 * @example
 * ```ts
 * import { enablePatches, produceWithPatches } from "@borrowkit/immer";
 *
 * enablePatches();
 * produceWithPatches([1, 2], (draft) => void draft.shift())[1]; // => [{ op: "remove", path: [0] }]
 * ```
 */
export function enablePatches(): void {
  plugIns.patches ??= (outcome) =>
    recordedPatches(outcome, { isPatchable: () => true, isSame: Object.is });
}

/**
 * Lets a `Map` or a `Set` be drafted.
 *
 * @example
 * ```ts
 * import { enableMapSet, produce } from "@borrowkit/immer";
 *
 * enableMapSet();
 * produce(new Set([1]), (draft) => void draft.add(2)).size; // => 2
 * ```
 */
export function enableMapSet(): void {
  plugIns.collections ??= collectionMembers();
}

/**
 * Has `find`, `filter`, `some`, `sort` and the like look at the items of an array without
 * drafting them. What `find` and `filter` return is still drafted, but their callbacks must not write.
 *
 * @example
 * ```ts
 * import { enableArrayMethods, produce } from "@borrowkit/immer";
 *
 * enableArrayMethods();
 * const item = { n: 0 };
 * produce([item], (draft) => {
 *   draft.includes(item); // => true
 * });
 * ```
 */
export function enableArrayMethods(): void {
  stopDraftingReads();
}

/**
 * Calls `enablePatches` and `enableMapSet`, as in Immer 9.
 *
 * @example
 * ```ts
 * import { enableAllPlugins, produceWithPatches } from "@borrowkit/immer";
 *
 * enableAllPlugins();
 * produceWithPatches(new Set(), (draft) => void draft.add("a"))[1].length; // => 1
 * ```
 */
export function enableAllPlugins(): void {
  enablePatches();
  enableMapSet();
}

/** Does nothing: drafts are always proxies. */
export function enableES5(): void {}
