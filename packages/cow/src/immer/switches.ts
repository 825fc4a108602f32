import type { StrictMode } from "./types.ts";

/** Does nothing: patches are always available. */
export function enablePatches(): void {}

/** Does nothing: maps and sets are always drafted. */
export function enableMapSet(): void {}

/** Does nothing: array methods are always tuned, and their callbacks receive drafts. */
export function enableArrayMethods(): void {}

/** Does nothing: a copy always has the own enumerable properties. */
export function setUseStrictShallowCopy(_mode: StrictMode): void {}

/** Does nothing: symbol keys always count. */
export function setUseStrictIteration(_isStrict: boolean): void {}

/** Does nothing: drafts are always proxies. */
export function enableES5(): void {}

/** Does nothing: drafts are always proxies. */
export function setUseProxies(_usesProxies: boolean): void {}

/** Does nothing: there are no plug-ins. */
export function enableAllPlugins(): void {}
