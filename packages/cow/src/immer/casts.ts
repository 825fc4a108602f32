import type { Draft } from "../values/mutability.ts";
import type { Immutable } from "./types.ts";

/**
 * Returns `value`, typed so that it can be assigned into a draft.
 *
 * @example
 * ```ts
 * import { castDraft, produce } from "@borrowkit/cow/immer";
 *
 * const tags: readonly string[] = ["a"];
 * produce({ tags: ["b"] }, (draft) => {
 *   draft.tags = castDraft(tags);
 * }); // => { tags: ["a"] }
 * ```
 */
export function castDraft<T>(value: T): Draft<T> {
  return value as Draft<T>;
}

/**
 * Returns `value`, typed as read-only throughout.
 *
 * @example
 * ```ts
 * import { castImmutable } from "@borrowkit/cow/immer";
 *
 * const tags: readonly string[] = castImmutable(["a"]);
 * tags; // => ["a"]
 * ```
 */
export function castImmutable<T>(value: T): Immutable<T> {
  return value as Immutable<T>;
}
