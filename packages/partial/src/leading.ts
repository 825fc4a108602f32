// The compiler fits a generic function to its arguments only if the parameter that receives it
// spells out each of them. So `partial` has an overload for each small number of leading arguments,
// which steps aside wherever the general signature knows better.

import type { ClaimsOf } from "./guard.ts";
import type { IsAny } from "./signature.ts";

/** The parameters of `Fn`, which is `unknown` until the compiler has fitted a generic one. */
type ParametersOf<Fn> = Fn extends (...args: infer Params) => unknown ? Params : unknown[];

/**
 * The argument at `Index`. The first branch is never taken: `Value` is inferred from it, and so is
 * `Mark`, as `true` for a gap. Taking the type from `Fn` keeps the check for misspelt properties.
 */
export type Argument<Fn, Index extends number, Value, Mark> = [Fn] extends [never]
  ? Value | { readonly "~gap": Mark }
  : ParametersOf<Fn>[Index];

/**
 * Whether `[]` has pinned the parameter at `Index` to `never[]`, so that no other list would fit.
 * Only the constraint of an `infer` gives an answer when the parameter has a caller's type in it.
 */
type IsPinned<Fn, Index extends number> = Index extends unknown
  ? { fn: Fn; param: ParametersOf<Fn>[Index] } extends {
      fn: object;
      param: (infer Empty extends never[] | false) | NonNullable<unknown> | null | undefined;
    }
    ? false extends Empty
      ? false
      : true
    : false
  : false;

/** Whether `Fn` has one list of parameters, with one at each of `Indexes`, and is no type guard. */
type Suits<Fn, Indexes extends number, Whole = Fn> = Fn extends unknown
  ? [ParametersOf<Whole>[], ClaimsOf<Fn>, `${Indexes}`[], IsPinned<Fn, Indexes>] extends [
      ParametersOf<Fn>[],
      [],
      (keyof ParametersOf<Fn>)[],
      false,
    ]
    ? true
    : false
  : never;

/** An overload that fails on the number of its arguments stays out of error messages. */
export type TooMany = [never, never, never, never, never, never, never, never];

/** What may follow the leading arguments: nothing, or else too many to pass. */
export type NothingMore<Fn, Indexes extends number, Mark> = [
  unknown extends Mark ? true : false,
  unknown extends Fn ? (IsAny<Fn> extends true ? false : true) : Suits<Fn, Indexes>,
] extends [true, true]
  ? []
  : TooMany;

/**
 * The function that is left. The branch with `Value` is never taken, but keeps a literal argument
 * such as `"open"` from being widened before `fn` is fitted to it.
 */
export type Remainder<This, Rest extends unknown[], Result, Value> = unknown extends This
  ? (...args: Rest) => Result
  : [This] extends [never]
    ? Value
    : (this: This, ...args: Rest) => Result;
