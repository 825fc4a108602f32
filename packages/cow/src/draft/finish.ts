import { isObject } from "@borrowkit/common";
import type { Replacer } from "../values/children.ts";
import type { Properties } from "../values/properties.ts";
import { noteAdded } from "./create.ts";
import { findHolders } from "./outside.ts";
import { fail, type Scope, type State, stateOf } from "./state.ts";

/**
 * Replaces every draft in the copies by what it has become, and returns the same of `result`.
 * That is known without looking inside the draft, so order, depth and cycles do not matter.
 */
export function finish(scope: Scope, result: unknown): unknown {
  if (scope.outsiders) checkOutsiders(scope);
  const holders = scope.added && findHolders(scope, scope.added);
  const standIns = holders?.size ? holders : undefined;
  const finalOf = ({ isChanged, copy, base }: State): object =>
    isChanged ? (copy as object) : (standIns?.get(base) ?? base);
  const resolve = (value: object): object => {
    const state = stateOf(value);
    return state?.scope === scope ? finalOf(state) : (standIns?.get(value) ?? value);
  };

  if (standIns) {
    const { handlerOf, call } = scope.rules;
    for (const holder of standIns.values()) handlerOf(holder)?.replaceParts(holder, resolve, call);
  }
  for (const state of scope.states) {
    const { parent, key } = state;
    // A parent whose drafts may be anywhere has had them all replaced already.
    if (parent?.isChanged && key !== undefined && parent.storedAt !== "anywhere") {
      const holder = parent.copy as Properties;
      if (holder[key] === state.draft) holder[key] = finalOf(state);
    }
    if (state.isChanged) resolveStored(state, resolve);
  }
  const root = scope.states[0];
  if (root && root.draft === result) return finalOf(root);
  return isObject(result) ? resolve(result) : result;
}

function checkOutsiders(scope: Scope): void {
  for (const [state, hasBaseChanged] of scope.outsiders ?? []) {
    // The result takes the copy, which would lack what was written to the object itself.
    if (state.isChanged && hasBaseChanged()) {
      fail(
        scope,
        "an assigned object must be written to directly or through the draft, got both; finish it before you assign it",
      );
    }
    // The recipe may have taken it out of the object that it came in.
    noteAdded(scope, state.base);
  }
}

/** Deals with all but the children that are still where they were read from. */
function resolveStored(state: State, resolve: Replacer): void {
  const { handler, storedAt } = state;
  const copy = state.copy as Properties;
  handler.finish?.(state, resolve);
  if (storedAt === "anywhere") handler.replaceParts(copy, resolve, state.scope.rules.call);
  else if (storedAt) {
    for (const key of storedAt) {
      const value = Object.hasOwn(copy, key) ? copy[key] : undefined;
      if (isObject(value)) copy[key] = resolve(value);
    }
  }
}
