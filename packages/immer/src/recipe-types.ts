// The order of the overloads decides how a call is inferred, and matches Immer's.
// biome-ignore-all lint/suspicious/noExplicitAny: only in constraints, where any function must fit.

import type { nothing } from "./symbols.ts";
import type { Draft, Immutable, Patch, PatchListener } from "./types.ts";

type AnyFunction = (...args: any[]) => any;

/** What a recipe may return: no value, or a replacement. */
// biome-ignore lint/suspicious/noConfusingVoidType: `undefined` alone would refuse a `void` function.
type Returned<T> = T | void | undefined | (T extends undefined ? typeof nothing : never);

/** A recipe for a value of type `T`. */
export type Producer<T> = (draft: Draft<T>) => Returned<Draft<T>>;

type RecipeOf<T, Args extends any[]> = (draft: Draft<T>, ...args: Args) => Returned<T>;

/** The result alone, or with its patches and their inverse. */
type Result<T, HasPatches> = HasPatches extends true ? readonly [T, Patch[], Patch[]] : T;

/** `T`, or a promise of it if that is what a recipe returns. One that returns `any` is not async. */
type When<Return, T> = 0 extends 1 & Return
  ? T
  : [Return] extends [never]
    ? T
    : [Return] extends [Promise<unknown>]
      ? Promise<T>
      : T;

/** The recipe that makes a function of the type `Curried`. */
type RecipeFor<Curried> = Curried extends (state: infer State, ...args: infer Args) => infer Next
  ? Next extends State
    ? (draft: Draft<State>, ...args: Args) => Returned<Draft<State>>
    : never
  : never;

type StateFor<Curried> = Curried extends (state: infer State, ...args: any[]) => any
  ? State
  : never;

/** The function that a recipe with a typed draft is curried into. */
type CurriedFrom<Recipe, HasPatches> = Recipe extends (
  draft: infer State,
  ...args: infer Args
) => infer Return
  ? [Return] extends [Returned<State> | Promise<Returned<State>>]
    ? (state: Immutable<State>, ...args: Args) => When<Return, Result<State, HasPatches>>
    : never
  : never;

/** The same for a recipe that comes with an initial state. */
type ReducerFrom<State, Recipe, HasPatches> = Recipe extends (
  draft: Draft<State>,
  ...args: infer Args
) => infer Return
  ? [Return] extends [Returned<State> | Promise<Returned<State>>]
    ? (state?: State | undefined, ...args: Args) => When<Return, Result<State, HasPatches>>
    : never
  : never;

/** The ways to call `produce` and `produceWithPatches`. */
interface Forms<HasPatches> {
  /** Curries a recipe whose draft has a declared type. */
  <Recipe extends AnyFunction>(recipe: Recipe): CurriedFrom<Recipe, HasPatches>;
  /** Makes a reducer, which starts from `initialState` when it is given no state. */
  <State, Args extends any[]>(
    recipe: RecipeOf<State, Args>,
    initialState: State,
  ): (state?: State, ...args: Args) => Result<State, HasPatches>;
  /** Curries a recipe for the state that is named. */
  <State>(recipe: RecipeOf<State, []>): (state: State) => Result<State, HasPatches>;
  /** Curries a recipe for the state and the further arguments that are named. */
  <State, Args extends any[]>(
    recipe: RecipeOf<State, Args>,
  ): (state: State, ...args: Args) => Result<State, HasPatches>;
  /** Makes a reducer from a recipe that has a type of its own. */
  // biome-ignore lint/complexity/noBannedTypes: a signature would give the draft the type `any`.
  <State, Recipe extends Function>(
    recipe: Recipe,
    initialState: State,
  ): ReducerFrom<State, Recipe, HasPatches>;
  /** Runs a recipe on a draft of `base`. */
  <Base, D = Draft<Base>>(
    base: Base,
    recipe: (draft: D) => Returned<D>,
    listener?: PatchListener,
  ): Result<Base, HasPatches>;
  /** Runs an async recipe on a draft of `base`. */
  <Base, D = Draft<Base>>(
    base: Base,
    recipe: (draft: D) => Promise<Returned<D>>,
    listener?: PatchListener,
  ): Promise<Result<Base, HasPatches>>;
}

/** The type of `produce`. */
export interface Produce extends Forms<false> {
  /** Curries a recipe into the kind of function that is expected of it, as by `setState`. */
  <Curried>(recipe: RecipeFor<Curried>, initialState?: StateFor<Curried>): Curried;
}

/** The type of `produceWithPatches`. */
export interface ProduceWithPatches extends Forms<true> {}
