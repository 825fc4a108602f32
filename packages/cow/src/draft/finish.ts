import { isObject } from "@borrowkit/common";
import type { Replacer } from "../values/children.ts";
import type { Properties } from "../values/properties.ts";
import { finalOf, type Scope, type State, stateOf } from "./state.ts";

/**
 * Replaces every draft in the copies by what it has become, and returns the same of `result`.
 * That is known without looking inside the draft, so order, depth and cycles do not matter.
 */
export function finish(scope: Scope, result: unknown): unknown {
  const resolve = (value: object): object => {
    const state = stateOf(value);
    return state?.scope === scope ? finalOf(state) : (scope.standIns?.get(value) ?? value);
  };
  if (scope.added) scope.rules.clearAdded(scope, scope.added, resolve);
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
