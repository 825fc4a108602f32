import { checkSynchronous, isObject, tagOf } from "@borrowkit/common";
import { contentsOf } from "./copy.ts";
import { createDraft, noteAdded } from "./create.ts";
import { finish } from "./finish.ts";
import { HiddenField } from "./hidden-field.ts";
import { type DraftRules, fail, type Scope, stateOf } from "./state.ts";

/** Gives `recipe` a draft of `base`, and returns what the draft has become, or its replacement. */
export function runRecipe(
  rules: DraftRules,
  base: unknown,
  recipe: (draft: never) => unknown,
): unknown {
  const scope: Scope = {
    rules,
    states: [],
    added: undefined,
    outsiders: undefined,
    untrapped: undefined,
    isOver: false,
    contentsOf,
  };
  try {
    const root = isObject(base) ? createDraft(scope, base) : undefined;
    const draft = root ? root.draft : base;
    let returned: unknown;
    try {
      returned = recipe(draft as never);
    } catch (thrown) {
      throw withoutDrafts(scope, thrown);
    }
    const isReplaced = returned !== undefined && returned !== draft;
    if (isReplaced) refuseUnfinished(scope, returned);
    noteUntrappedWrites(scope);
    if (!isReplaced) return finish(scope, draft);
    if (root?.isChanged) {
      fail(
        scope,
        "recipe must write to the draft or return a replacement, got both; put braces around its body",
      );
    }
    noteAdded(scope, returned);
    return finish(scope, returned);
  } finally {
    scope.isOver = true;
    // A date in the result must be an ordinary date, and not keep the other drafts alive.
    if (scope.untrapped) for (const { draft } of scope.untrapped) HiddenField.erase(draft);
  }
}

function noteUntrappedWrites({ untrapped }: Scope): void {
  if (untrapped) for (const state of untrapped) state.handler.afterRecipe?.(state);
}

/** The caller must be able to read what the recipe threw, even `draft.error` or its wrapper. */
function withoutDrafts(scope: Scope, thrown: unknown): unknown {
  try {
    noteUntrappedWrites(scope);
    noteAdded(scope, thrown);
    return finish(scope, thrown);
  } catch {
    // The recipe's own failure matters more than one in tidying up after it.
    return thrown;
  }
}

/** A promise or a generator stands for writes that have yet to happen. */
function refuseUnfinished(scope: Scope, returned: unknown): void {
  if (!isObject(returned) || stateOf(returned)) return;
  const tag = tagOf(returned);
  if (tag === "Generator" || tag === "AsyncGenerator") {
    fail(scope, "recipe must be synchronous, got a generator");
  }
  checkSynchronous(scope.rules.call, "recipe", returned, "; await first, then edit");
}
