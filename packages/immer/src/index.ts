export { applyPatches } from "./apply-patches.ts";
export { castDraft, castImmutable } from "./casts.ts";
export {
  enableAllPlugins,
  enableArrayMethods,
  enableES5,
  enableMapSet,
  enablePatches,
} from "./enable.ts";
export { freeze } from "./freeze.ts";
export { Immer } from "./immer-class.ts";
export { current, isDraft, isDraftable, isModified, original } from "./inspect.ts";
export {
  createDraft,
  finishDraft,
  produce,
  produce as default,
  produceWithPatches,
} from "./produce.ts";
export type { Producer } from "./recipe-types.ts";
export {
  setAutoFreeze,
  setUseProxies,
  setUseStrictIteration,
  setUseStrictShallowCopy,
} from "./settings.ts";
export { immerable, nothing } from "./symbols.ts";
export type {
  Draft,
  Immutable,
  Objectish,
  Patch,
  PatchListener,
  StrictMode,
  WritableDraft,
  WritableNonArrayDraft,
} from "./types.ts";
