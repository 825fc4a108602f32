import { isObject } from "@borrowkit/common";
import { recordOf } from "../values/draft-brand.ts";
import { type ChangeCheck, checkLive, type Scope, State, stateOf } from "./state.ts";

/**
 * Makes a draft of `base`, unless it is shared. The draft of an enclosing recipe is a base like any
 * other.
 */
export function createDraft(
  scope: Scope,
  base: object,
  parent?: State,
  key?: PropertyKey,
): State | undefined {
  const handler = scope.rules.handlerOf(base);
  if (!handler) return undefined;
  const state = new State(scope, handler, base, parent, key);
  const { added } = scope;
  const mayBeFromOutside = added && scope.rules.draftsAll;
  if (mayBeFromOutside && (added.has(base) || (parent && isOutsider(parent))) && !recordOf(base)) {
    scope.outsiders ??= new Map();
    scope.outsiders.set(state, handler.watch?.(base) as ChangeCheck);
    state.storedAt = "anywhere";
  }
  scope.states.push(state);
  state.draft = handler.start(state);
  return state;
}

/** Whether the base of a draft came from the recipe, which may still write to it directly. */
export function isOutsider(state: State): boolean {
  return state.scope.outsiders?.has(state) === true;
}

/** Whether `value` is an object, and not yet a draft of this recipe. */
export function isUndrafted(scope: Scope, value: unknown): value is object {
  return isObject(value) && stateOf(value)?.scope !== scope;
}

/** What the recipe gets for something that `parent` holds other than as a property. */
export function draftOf(parent: State, value: unknown): unknown {
  if (!isUndrafted(parent.scope, value)) return value;
  return createDraft(parent.scope, value, parent)?.draft ?? value;
}

/** A draft of something that `holder` shows but does not own. A write to it is refused. */
export function readOnlyDraftOf({ scope, handler, base }: State, value: unknown): unknown {
  if (!scope.rules.draftsAll) return value;
  return draftOf(new State(scope, { ...handler, copy: undefined }, base), value);
}

/** Takes note that the copy of a draft can now be written to unseen, and may come to hold anything. */
export function noteUntrapped(state: State): void {
  state.storedAt = "anywhere";
  state.scope.untrapped ??= [];
  state.scope.untrapped.push(state);
}

/** Takes note of a value that the recipe is about to store, or return. */
export function noteAdded(scope: Scope, value: unknown): void {
  if (!isUndrafted(scope, value)) return;
  const state = stateOf(value);
  if (state) checkLive(state);
  scope.added ??= new Set();
  scope.added.add(value);
}
