// All that `@borrowkit/immer` inlines. It is no entry point, and is not published from here.

export { getProperty, setProperty } from "./draft/access.ts";
export {
  type ArrayMethod,
  type ArrayMethods,
  addMethods,
  arrayMethods,
  callNative,
  elementsOf,
  visit,
} from "./draft/array-methods.ts";
export { collectionMembers } from "./draft/collection-methods.ts";
export { ensureCopy, markChanged } from "./draft/copy.ts";
export { enter, getTrap, proxyStarter } from "./draft/proxy.ts";
export {
  type DraftRules,
  type Handler,
  liveStateOf,
  type Scope,
  type State,
  stateOf,
} from "./draft/state.ts";
export { arrayGetTrap, getFromObject } from "./draft/traps.ts";
export { applyPatchesIn } from "./immer/core/apply-patches.ts";
export type { Dialect, PatchMaker } from "./immer/core/dialect.ts";
export { freezeValue } from "./immer/core/freeze.ts";
export { recordedPatches } from "./immer/core/patches.ts";
export {
  createDraftIn,
  finishManualDraft,
  produceIn,
  produceWithPatchesIn,
} from "./immer/core/produce.ts";
export { currentOf } from "./immer/core/snapshot.ts";
export { isMarked } from "./immer/core/symbols.ts";
export type { Container } from "./patch/container.ts";
export { type Replacer, replaceElements, replaceEntries } from "./values/children.ts";
export { copyObject } from "./values/copy-object.ts";
export { define, type Properties, symbolsOf } from "./values/properties.ts";
