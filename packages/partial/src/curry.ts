import { checkFunction, checkInteger } from "@borrowkit/common";
import { collect } from "./collect.ts";
import type { Claiming, ClaimsOf } from "./guard.ts";
import { label, nameOf } from "./label.ts";
import type {
  AnyFunction,
  At,
  Callable,
  Demanded,
  Head,
  IsAny,
  SpreadItem,
  Tail,
  Uncounted,
} from "./signature.ts";

/**
 * A function that takes `Params` one or several a call, and gives `Result` once it has the required
 * ones. The call that completes them may pass the optional ones too, and supplies `This`.
 */
export interface Curried<Params extends unknown[], Result, This = unknown> {
  /** Supplies the next arguments. */
  // biome-ignore lint/style/useShorthandFunctionType: an alias is expanded in users' declarations
  <Given extends unknown[] = Uncounted<Params>>(
    this: [] extends After<Params, Given> ? This : unknown,
    ...args: NextArguments<Params, Given, SpreadItem<Params, Given>>
  ): [] extends After<Params, Given> ? Result : Waiting<After<Params, Given>, Result, This>;
}

/** With one argument to go, a plain function says the same and fits more places. */
type Waiting<Params extends unknown[], Result, This, Claims extends unknown[] = []> =
  [] extends Tail<Params>
    ? Claiming<This, Params, Result, Claims>
    : Claims extends []
      ? Curried<Params, Result, This>
      : CurriedGuard<Params, Claims> & Curried<Params, Result, This>;

/** A step of a curried type guard. `Claims` carries what it narrows on to the last step. */
export interface CurriedGuard<Params extends unknown[], Claims extends unknown[]> {
  /** Supplies the next arguments. */
  // biome-ignore lint/style/useShorthandFunctionType: an alias is expanded in users' declarations
  <Given extends unknown[] = Uncounted<Params>>(
    ...args: NextArguments<Params, Given, SpreadItem<Params, Given>>
  ): [] extends After<Params, Given>
    ? boolean
    : Waiting<After<Params, Given>, boolean, unknown, After<Claims, Given>>;
}

/** One call's arguments. Mapping over `Given` lets the compiler count them. */
type NextArguments<Params extends unknown[], Given extends unknown[], Spread> = {
  [Index in keyof Given]: Index extends `${number}` ? At<Params, Index> : Spread;
};

/** `Params` without one for each item of `Given`. */
type After<Params extends unknown[], Given extends unknown[]> = Given extends [
  unknown,
  ...infer Later,
]
  ? After<Tail<Params>, Later>
  : Params;

/** `Params` with the first `Arity` of them required, or why that cannot be. */
type WithArity<
  Params extends unknown[],
  Arity,
  Taken extends unknown[] = [],
> = Taken["length"] extends Arity
  ? [] extends Params
    ? [...Taken, ...Params]
    : "curry: arity must cover every required parameter of fn"
  : Params extends []
    ? "curry: arity must not exceed the number of parameters of fn"
    : WithArity<Tail<Params>, Arity, [...Taken, ...Extract<Demanded<Head<Params>>, unknown[]>]>;

/** The parameters of the curried function, or a sentence that reads as the compile error. */
type Plan<Fn, Arity> =
  IsAny<Fn> extends true
    ? Arity extends number
      ? PlanFor<unknown[], Arity>
      : unknown[]
    : Fn extends AnyFunction
      ? PlanFor<Parameters<Fn>, Arity>
      : "curry: fn must be a function";

type PlanFor<Params extends unknown[], Arity> = Arity extends number
  ? number extends Arity
    ? "curry: arity must be a literal number"
    : `${Arity}` extends `${string}${"-" | "."}${string}`
      ? "curry: arity must be a non-negative integer"
      : WithArity<Params, Arity>
  : number extends Params["length"]
    ? "curry: pass an arity, because fn has a rest parameter"
    : Params["length"] extends Required<Params>["length"]
      ? Params
      : "curry: pass an arity, because fn has optional parameters";

/**
 * Lets `fn` take its arguments one or several a call, and calls it once it has `arity` of them.
 * `arity` defaults to `fn.length`, and must be given if `fn` has optional or rest parameters.
 *
 * @param arity - Pass it too if `fn` is a wrapper, such as a memoised function, whose `length` is 0.
 * @example
 * ```ts
 * import { curry } from "@borrowkit/partial";
 *
 * const add = curry((a: number, b: number, c: number) => a + b + c);
 * add(1)(2, 3); // => 6
 * ```
 */
export function curry<Fn, Arity extends number | undefined = undefined>(
  fn: Plan<Fn, Arity> extends infer Problem extends string ? Problem : Fn,
  arity?: Arity,
): Waiting<
  Extract<Plan<Fn, Arity>, unknown[]>,
  ReturnType<Extract<Fn, AnyFunction>>,
  ThisParameterType<Fn>,
  ClaimsOf<Fn>
>;
export function curry(given: unknown, arity?: number): unknown {
  checkFunction("curry: fn", given);
  const fn = given as Callable;
  const count = arity === undefined ? fn.length : arity;
  checkInteger("curry: arity", count, 0);
  return label(collect(fn, count, []), `curry(${nameOf(fn)})`, count);
}
