import type { StrictMode } from "./types.ts";

/**
 * Does nothing: patches are always available.
 *
 * @example
 * ```ts
 * import { enablePatches } from "@borrowkit/cow/immer";
 *
 * enablePatches(); // => undefined
 * ```
 */
export function enablePatches(): void {}

/**
 * Does nothing: maps and sets are always drafted.
 *
 * @example
 * ```ts
 * import { enableMapSet } from "@borrowkit/cow/immer";
 *
 * enableMapSet(); // => undefined
 * ```
 */
export function enableMapSet(): void {}

/**
 * Does nothing: array methods are always tuned, and their callbacks receive drafts.
 *
 * @example
 * ```ts
 * import { enableArrayMethods } from "@borrowkit/cow/immer";
 *
 * enableArrayMethods(); // => undefined
 * ```
 */
export function enableArrayMethods(): void {}

/**
 * Does nothing: a copy always has the own enumerable properties.
 *
 * @example
 * ```ts
 * import { setUseStrictShallowCopy } from "@borrowkit/cow/immer";
 *
 * setUseStrictShallowCopy(true); // => undefined
 * ```
 */
export function setUseStrictShallowCopy(_mode: StrictMode): void {}

/**
 * Does nothing: symbol keys always count.
 *
 * @example
 * ```ts
 * import { setUseStrictIteration } from "@borrowkit/cow/immer";
 *
 * setUseStrictIteration(false); // => undefined
 * ```
 */
export function setUseStrictIteration(_isStrict: boolean): void {}
