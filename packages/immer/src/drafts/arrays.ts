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
  markChanged,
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

/** Has the methods that look at the elements leave them undrafted, as Immer's array plug-in does. */
export function stopDraftingReads(): void {
  addMethods(
    methods,
    "every filter find findIndex findLast findLastIndex some",
    (state, name, args) => visit(state, name, args, (_state, _index, element) => element),
  );
  addMethods(methods, "concat flat includes indexOf join lastIndexOf", (state, name, args) =>
    callNative(name, state.children ? ensureCopy(state) : elementsOf(state), args),
  );
  addMethods(methods, "reverse sort", reorder);
}

/** Orders the copy itself. Wherever an item of the base lands, it is drafted when it is read. */
function reorder(state: State, name: string, args: unknown[]): unknown {
  if (elementsOf(state).length < 2) return state.draft;
  const copy = markChanged(state) as unknown[];
  const originals = state.storedAt && new Set(state.base as unknown[]);
  // With nothing assigned, and no draft made since its own, the copy holds only items of the base.
  if (originals || state.scope.states[state.scope.states.length - 1] !== state) {
    state.storedAt = "anywhere";
  }
  state.writtenAt = "anywhere";
  callNative(name, copy, args);
  state.shiftedBase = Array.from(copy, (item) =>
    originals?.has(item) === false ? undefined : item,
  );
  return state.draft;
}

/** An item of the base is read as a draft, so only that draft finds it. */
function search(state: State, name: string, args: unknown[]): unknown {
  if (!isObject(args[0])) return callNative(name, elementsOf(state), args);
  const isOwnDraft = stateOf(args[0])?.scope === state.scope;
  return callNative(name, isOwnDraft ? ensureCopy(state) : state.draft, args);
}
