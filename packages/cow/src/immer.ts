export { isDraft } from "./draft/inspect.ts";
export { applyPatches } from "./immer/apply-patches.ts";
export { castDraft, castImmutable } from "./immer/casts.ts";
export { current, original } from "./immer/current.ts";
export { immerable, isDraftable } from "./immer/draftable.ts";
export { freeze } from "./immer/freeze.ts";
export { produce, setAutoFreeze } from "./immer/produce.ts";
export { produceWithPatches } from "./immer/produce-with-patches.ts";
export {
  enableArrayMethods,
  enableMapSet,
  enablePatches,
  setUseStrictIteration,
  setUseStrictShallowCopy,
} from "./immer/switches.ts";
export type {
  Immutable,
  Objectish,
  Patch,
  PatchListener,
  Producer,
  StrictMode,
  WritableDraft,
} from "./immer/types.ts";
export { nothing } from "./immer/types.ts";
export type { Draft } from "./values/mutability.ts";
