import { checkBoolean } from "@borrowkit/common";
import type { Draft } from "../values/mutability.ts";
import type { PatchListener } from "./core/dialect.ts";
import { produceIn } from "./core/produce.ts";
import { defaults } from "./rules.ts";
import type { CurriedRecipe, Immutable, Returned } from "./types.ts";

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
  defaults.autoFreeze = isOn;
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
  return produceIn(defaults, base, recipe, listener);
}
