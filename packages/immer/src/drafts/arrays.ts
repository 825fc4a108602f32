import { isObject } from "@borrowkit/common";
import {
  type ArrayMethods,
  addMethods,
  arrayGetTrap,
  arrayMethods,
  callNative,
  elementsOf,
  ensureCopy,
  enter,
  proxyStarter,
  type State,
  setProperty,
  stateOf,
  visit,
} from "../engine.ts";

const methods: ArrayMethods = /* @__PURE__ */ arrayMethods(search);

/** Makes the draft of an array. */
export const startArray: (state: State) => object = /* @__PURE__ */ proxyStarter({
  get: /* @__PURE__ */ arrayGetTrap(methods),
  // As in Immer, deleting an element leaves `undefined` and no hole.
  deleteProperty: (target, key) => setProperty(enter(target), key, undefined),
});

/** Gives the methods that only read the elements as they are, as Immer's array plug-in does. */
export function stopDraftingReads(): void {
  addMethods(
    methods,
    "every filter find findIndex findLast findLastIndex some",
    (state, name, args) => visit(state, name, args, (_state, _index, element) => element),
  );
  addMethods(methods, "concat flat includes indexOf join lastIndexOf", (state, name, args) =>
    callNative(name, state.children ? ensureCopy(state) : elementsOf(state), args),
  );
}

/** An item of the base is read as a draft, so only that draft finds it. */
function search(state: State, name: string, args: unknown[]): unknown {
  if (!isObject(args[0])) return callNative(name, elementsOf(state), args);
  const isOwnDraft = stateOf(args[0])?.scope === state.scope;
  return callNative(name, isOwnDraft ? ensureCopy(state) : state.draft, args);
}
