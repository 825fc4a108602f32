import { defaults } from "./drafts/dialect.ts";
import type { StrictMode } from "./types.ts";

/**
 * Sets whether results are deeply frozen, as they are by default.
 *
 * @example
 * ```ts
 * import { produce, setAutoFreeze } from "@borrowkit/immer";
 *
 * setAutoFreeze(false);
 * Object.isFrozen(produce([1], (draft) => void draft.push(2))); // => false
 * setAutoFreeze(true);
 * ```
 */
export function setAutoFreeze(isOn: boolean): void {
  defaults.autoFreeze = isOn;
}

/**
 * Sets whether a copy keeps the properties that are not enumerable: always, never (the default), or
 * only in instances.
 *
 * @example
 * ```ts
 * import { produce, setUseStrictShallowCopy } from "@borrowkit/immer";
 *
 * setUseStrictShallowCopy(true);
 * const base = Object.defineProperty({ n: 0 }, "id", { value: 7 });
 * "id" in produce(base, (draft) => void draft.n++); // => true
 * setUseStrictShallowCopy(false);
 * ```
 */
export function setUseStrictShallowCopy(mode: StrictMode): void {
  defaults.strictCopy = mode;
}

/**
 * Sets whether an assigned object is also searched for drafts under its symbols and hidden keys.
 *
 * @example
 * ```ts
 * import { isDraft, produce, setUseStrictIteration } from "@borrowkit/immer";
 *
 * setUseStrictIteration(true);
 * const key = Symbol();
 * const next = produce([{}], (draft) => void draft.push({ [key]: draft[0] }));
 * isDraft(Reflect.get(next[1] ?? {}, key)); // => false
 * setUseStrictIteration(false);
 * ```
 */
export function setUseStrictIteration(isStrict: boolean): void {
  defaults.strictIteration = isStrict;
}

/** Does nothing: drafts are always proxies. */
export function setUseProxies(_usesProxies: boolean): void {}
