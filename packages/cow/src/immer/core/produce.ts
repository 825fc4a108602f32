import { checkFunction, isObject, refuse } from "@borrowkit/common";
import { abandon, complete, openScope, rootDraftOf } from "../../draft/run.ts";
import { checkLive, type Scope, stateOf } from "../../draft/state.ts";
import { className } from "../../values/classes.ts";
import type { Dialect, Outcome, Patch, PatchListener } from "./dialect.ts";
import { freezeResult } from "./freeze.ts";
import { snapshot } from "./snapshot.ts";
import { nothing } from "./symbols.ts";

/** A recipe that has begun. */
interface Run {
  readonly dialect: Dialect;
  readonly scope: Scope;
  readonly base: unknown;
  readonly draft: unknown;
  readonly isNested: boolean;
}

/** The scope of a draft that `finishDraft` ends. */
interface ManualScope extends Scope {
  run?: Run;
}

type Recipe = (draft: unknown) => unknown;
type Report = ((outcome: Outcome) => void) | undefined;

const draftable = "a plain object, an array, a Map, a Set or an immerable instance";

let runningRecipes = 0;

/** `produce`, in all its forms. */
export function produceIn(
  dialect: Dialect,
  base: unknown,
  recipe: unknown,
  listener?: PatchListener,
): unknown {
  if (typeof base === "function" && typeof recipe !== "function") {
    return curry(produceIn, dialect, base, recipe);
  }
  checkFunction("produce: recipe", recipe);
  const report = reportTo(dialect, "produce", listener);
  const run = begin(dialect, base, report !== undefined);
  if (dialect.followsImmer && run.draft === base && isObject(base)) {
    throw new TypeError(
      `produce: base must be ${draftable}, got ${className(base)}; mark its class with [immerable] = true`,
    );
  }
  let returned: unknown;
  runningRecipes++;
  try {
    returned = (recipe as Recipe)(run.draft);
  } catch (thrown) {
    throw abandon(run.scope, thrown);
  } finally {
    runningRecipes--;
  }
  const isAsync = returned && dialect.followsImmer && returned instanceof Promise;
  return isAsync ? endLater(run, returned as Promise<unknown>, report) : end(run, returned, report);
}

/** `produceWithPatches`, in all its forms. */
export function produceWithPatchesIn(dialect: Dialect, base: unknown, recipe: unknown): unknown {
  if (typeof base === "function" && typeof recipe !== "function") {
    return curry(produceWithPatchesIn, dialect, base, recipe);
  }
  let both: Patch[][] | undefined;
  const result = produceIn(dialect, base, recipe, (patches, inversePatches) => {
    both = [patches, inversePatches];
  });
  const withPatches = (value: unknown): unknown[] => [value, both?.[0], both?.[1]];
  return both ? withPatches(result) : (result as Promise<unknown>).then(withPatches);
}

/** `createDraft`. */
export function createDraftIn(dialect: Dialect, base: object): unknown {
  if (!dialect.containerOf(base)) refuse("createDraft: base", draftable, base);
  // Whether patches are wanted is only known at the end.
  const run = begin(dialect, stateOf(base) ? snapshot(dialect.rules, base) : base, true);
  (run.scope as ManualScope).run = run;
  return run.draft;
}

/** `finishDraft`, with the settings that the draft was made with. */
export function finishManualDraft(draft: unknown, listener?: PatchListener): unknown {
  const state = stateOf(draft);
  const run = state && (checkLive(state).scope as ManualScope).run;
  if (!run || run.draft !== draft) refuse("finishDraft: draft", "a draft from createDraft", draft);
  return end(run, undefined, reportTo(run.dialect, "finishDraft", listener));
}

function reportTo(dialect: Dialect, call: string, listener: PatchListener | undefined): Report {
  if (listener === undefined) return undefined;
  checkFunction(`${call}: listener`, listener);
  const patchesOf = dialect.patchMaker(call);
  return (outcome) => listener(...patchesOf(outcome));
}

function begin(dialect: Dialect, base: unknown, recordsWrites: boolean): Run {
  const scope = openScope(dialect.rules, recordsWrites);
  const isNested = runningRecipes > 0 || stateOf(base) !== undefined;
  return { dialect, scope, base, draft: rootDraftOf(scope, base), isNested };
}

function end(
  { dialect, scope, base, draft, isNested }: Run,
  returned: unknown,
  report: Report,
): unknown {
  // The result of an inner recipe may hold the drafts of an outer one, which will freeze it.
  scope.willFreeze = dialect.autoFreeze && !isNested;
  const finished = complete(scope, draft, returned);
  const result = finished === nothing ? undefined : finished;
  if (scope.willFreeze) freezeResult(dialect.freezingKindOf, scope, result);
  report?.({ scope, base, result, isNested });
  return result;
}

function endLater(run: Run, returned: Promise<unknown>, report: Report): Promise<unknown> {
  return returned.then(
    (value) => end(run, value, report),
    (thrown) => {
      throw abandon(run.scope, thrown);
    },
  );
}

/** The curried form of `call`, which passes its `this` and further arguments on to `recipe`. */
function curry(
  call: (dialect: Dialect, base: unknown, recipe: Recipe) => unknown,
  dialect: Dialect,
  recipe: unknown,
  initialState: unknown,
): unknown {
  return function (this: unknown, state: unknown = initialState, ...args: unknown[]): unknown {
    return call(dialect, state, (draft) => Reflect.apply(recipe as Recipe, this, [draft, ...args]));
  };
}
