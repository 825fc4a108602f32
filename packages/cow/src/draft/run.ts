import { isObject } from "@borrowkit/common";
import { contentsOf } from "./copy.ts";
import { createDraft, noteAdded } from "./create.ts";
import { finish } from "./finish.ts";
import { HiddenField } from "./hidden-field.ts";
import { type DraftRules, fail, type Scope } from "./state.ts";

/** Begins a recipe. It must be ended by `complete` or `abandon`. */
export function openScope(rules: DraftRules, recordsWrites: boolean): Scope {
  return {
    rules,
    recordsWrites,
    states: [],
    added: undefined,
    outsiders: undefined,
    standIns: undefined,
    untrapped: undefined,
    willFreeze: false,
    isOver: false,
    contentsOf,
  };
}

/** What the recipe is given for `base`. */
export function rootDraftOf(scope: Scope, base: unknown): unknown {
  return (isObject(base) && createDraft(scope, base)?.draft) || base;
}

/** Ends a recipe that was given `draft`, and returns what that has become, or its replacement. */
export function complete(scope: Scope, draft: unknown, returned: unknown): unknown {
  try {
    const isReplaced = returned !== undefined && returned !== draft;
    if (isReplaced) scope.rules.checkReplacement?.(scope, returned);
    noteUntrappedWrites(scope);
    if (!isReplaced) return finish(scope, draft);
    if (scope.states[0]?.isChanged) {
      fail(
        scope,
        "recipe must write to the draft or return a replacement, got both; put braces around its body",
      );
    }
    noteAdded(scope, returned);
    return finish(scope, returned);
  } finally {
    close(scope);
  }
}

/** Ends a recipe that threw. The caller must be able to read even `draft.error` or its wrapper. */
export function abandon(scope: Scope, thrown: unknown): unknown {
  try {
    noteUntrappedWrites(scope);
    noteAdded(scope, thrown);
    return finish(scope, thrown);
  } catch {
    // The recipe's own failure matters more than one in tidying up after it.
    return thrown;
  } finally {
    close(scope);
  }
}

function noteUntrappedWrites({ untrapped }: Scope): void {
  if (untrapped) for (const state of untrapped) state.handler.afterRecipe?.(state);
}

function close(scope: Scope): void {
  // A date in the result must be an ordinary date, and not keep the other drafts alive.
  if (scope.untrapped) for (const { draft } of scope.untrapped) HiddenField.erase(draft);
  scope.isOver = true;
  scope.restoreBase?.();
}
