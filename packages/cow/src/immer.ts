export { isDraft } from "./draft/inspect.ts";
export { applyPatches } from "./immer/apply-patches.ts";
export { castDraft, castImmutable } from "./immer/casts.ts";
export type { Patch, PatchListener } from "./immer/core/dialect.ts";
export { immerable, nothing } from "./immer/core/symbols.ts";
export { current, isModified, original } from "./immer/current.ts";
export { isDraftable } from "./immer/draftable.ts";
export { freeze } from "./immer/freeze.ts";
export { Immer } from "./immer/immer-class.ts";
export { createDraft, finishDraft } from "./immer/manual-drafts.ts";
export { produce, produce as default, setAutoFreeze } from "./immer/produce.ts";
export { produceWithPatches } from "./immer/produce-with-patches.ts";
export {
  enableAllPlugins,
  enableArrayMethods,
  enableES5,
  enableMapSet,
  enablePatches,
  setUseProxies,
  setUseStrictIteration,
  setUseStrictShallowCopy,
} from "./immer/switches.ts";
export type {
  Immutable,
  Objectish,
  Producer,
  StrictMode,
  WritableDraft,
  WritableDraft as WritableNonArrayDraft,
} from "./immer/types.ts";
export type { Draft } from "./values/mutability.ts";
