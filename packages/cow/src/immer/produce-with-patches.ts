import type { Draft } from "../values/mutability.ts";
import { produceWithPatchesIn } from "./core/produce.ts";
import { defaults } from "./rules.ts";
import type { CurriedRecipe, Immutable, Returned, WithPatches } from "./types.ts";

/**
 * Like `produce`, but returns the result, the patches that make it and those that undo it.
 *
 * @example
 * ```ts
 * import { produceWithPatches } from "@borrowkit/cow/immer";
 *
 * const [next, , undo] = produceWithPatches({ n: 0 }, (draft) => void draft.n++);
 * next; // => { n: 1 }
 * undo; // => [{ op: "replace", path: ["n"], value: 0 }]
 * ```
 */
export function produceWithPatches<Base, D = Draft<Base>>(
  base: Base,
  recipe: (draft: D) => NoInfer<D> | Returned<NoInfer<Base>>,
): WithPatches<Base>;
/**
 * Returns a function from a state, and any further arguments, to the next state and its patches.
 *
 * @example
 * ```ts
 * import { produceWithPatches } from "@borrowkit/cow/immer";
 *
 * const add = produceWithPatches((draft: number[], n: number) => void draft.push(n));
 * add([], 7)[1]; // => [{ op: "add", path: [0], value: 7 }]
 * ```
 */
export function produceWithPatches<State, Args extends unknown[] = []>(
  recipe: CurriedRecipe<State, Args>,
): (state: State | NoInfer<Immutable<State>>, ...args: Args) => WithPatches<State>;
/**
 * The same, starting from `initialState` when it is given no state.
 *
 * @example
 * ```ts
 * import { produceWithPatches } from "@borrowkit/cow/immer";
 *
 * produceWithPatches((draft) => void draft.n++, { n: 0 })()[0]; // => { n: 1 }
 * ```
 */
export function produceWithPatches<State, Args extends unknown[] = []>(
  recipe: CurriedRecipe<State, Args>,
  initialState: State,
): (state?: State, ...args: Args) => WithPatches<State>;
export function produceWithPatches(base: unknown, recipe?: unknown): unknown {
  return produceWithPatchesIn(defaults, base, recipe);
}
