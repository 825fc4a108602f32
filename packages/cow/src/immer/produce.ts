import { checkBoolean, checkFunction } from "@borrowkit/common";
import { runRecipe } from "../draft/run.ts";
import { type Scope, stateOf } from "../draft/state.ts";
import type { Draft } from "../values/mutability.ts";
import { freezeResult } from "./freeze.ts";
import { patchesBetween } from "./patches-between.ts";
import { rules } from "./rules.ts";
import {
  type CurriedRecipe,
  type Immutable,
  nothing,
  type PatchListener,
  type Returned,
} from "./types.ts";

let freezesResults = true;
let runningRecipes = 0;

/**
 * Sets whether results are deeply frozen, as they are by default.
 *
 * @example
 * ```ts
 * import { produce, setAutoFreeze } from "@borrowkit/cow/immer";
 *
 * setAutoFreeze(false);
 * Object.isFrozen(produce([1], (draft) => void draft.push(2))); // => false
 * setAutoFreeze(true);
 * ```
 */
export function setAutoFreeze(isOn: boolean): void {
  checkBoolean("setAutoFreeze: isOn", isOn);
  freezesResults = isOn;
}

/**
 * Gives `recipe` a draft of `base`, and returns the frozen result. It shares every untouched part
 * with `base`.
 *
 * @param listener - Receives the patches that make the change, and those that undo it.
 * @throws `TypeError` if `recipe` is async, or both writes to the draft and returns a replacement.
 * @example
 * ```ts
 * import { produce } from "@borrowkit/cow/immer";
 *
 * produce({ n: 0 }, (draft) => void draft.n++); // => { n: 1 }
 * ```
 */
export function produce<Base, D = Draft<Base>>(
  base: Base,
  recipe: (draft: D) => NoInfer<D> | Returned<NoInfer<Base>>,
  listener?: PatchListener,
): Base;
/**
 * Returns a function from a state, and any further arguments, to the next state.
 *
 * @example
 * ```ts
 * import { produce } from "@borrowkit/cow/immer";
 *
 * const add = produce((draft: number[], n: number) => void draft.push(n));
 * add([1], 2); // => [1, 2]
 * ```
 */
export function produce<State, Args extends unknown[] = []>(
  recipe: CurriedRecipe<State, Args>,
): (state: State | NoInfer<Immutable<State>>, ...args: Args) => State;
/**
 * Returns a reducer, which starts from `initialState` when it is given no state.
 *
 * @example
 * ```ts
 * import { produce } from "@borrowkit/cow/immer";
 *
 * const add = produce((draft, n: number) => void draft.push(n), [1]);
 * add(undefined, 2); // => [1, 2]
 * ```
 */
export function produce<State, Args extends unknown[] = []>(
  recipe: CurriedRecipe<State, Args>,
  initialState: State,
): (state?: State, ...args: Args) => State;
export function produce(base: unknown, recipe?: unknown, listener?: PatchListener): unknown {
  if (typeof base === "function" && typeof recipe !== "function") {
    return curry(produce, base, recipe);
  }
  checkFunction("produce: recipe", recipe);
  if (listener !== undefined) checkFunction("produce: listener", listener);
  let scope: Scope | undefined;
  const returned = runRecipe(rules, base, (draft) => {
    scope = stateOf(draft)?.scope;
    runningRecipes++;
    try {
      return (recipe as (draft: unknown) => unknown)(draft);
    } finally {
      runningRecipes--;
    }
  });
  const result = returned === nothing ? undefined : returned;
  // The result of an inner recipe may hold the drafts of an outer one, which will freeze it.
  const isNested = runningRecipes > 0 || stateOf(base) !== undefined;
  if (freezesResults && !isNested) freezeResult(result, scope);
  listener?.(...patchesBetween(base, result, scope, isNested));
  return result;
}

/** The curried form of `run`, which passes its `this` and further arguments on to `recipe`. */
export function curry(
  run: (base: unknown, recipe: (draft: unknown) => unknown) => unknown,
  recipe: unknown,
  initialState: unknown,
): unknown {
  return function (this: unknown, state: unknown = initialState, ...args: unknown[]): unknown {
    return run(state, (draft) => Reflect.apply(recipe as () => unknown, this, [draft, ...args]));
  };
}
