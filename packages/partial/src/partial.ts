import { checkFunction } from "@borrowkit/common";
import { bind } from "./bind.ts";
import type { StaysErased } from "./erased.ts";
import type { ClaimsOf, WithParameters } from "./guard.ts";
import type { Argument, NothingMore, Remainder, TooMany } from "./leading.ts";
import type { AnyFunction, At, Callable, Head, SpreadItem, Tail, Uncounted } from "./signature.ts";

/** Whether a mark stands for a gap. An argument of type `any` or `never` is none. */
type IsGap<Mark> = unknown extends Mark ? false : [Mark] extends [never] ? false : true;

/**
 * The arguments to bind. Each mark is inferred as `true` for a gap and `unknown` for a value.
 * Inferring the values' own types would stall on a caller's type parameter, which might be a gap.
 */
type Bound<Params extends unknown[], Marks extends unknown[], Spread> = {
  [Index in keyof Marks]: Index extends `${number}`
    ? IsGap<Marks[Index]> extends true
      ? symbol & { readonly "~gap": Marks[Index] }
      : At<Params, Index>
    : Spread;
};

/** The parameters under the gaps, then those past the last bound argument. */
type Unbound<
  Params extends unknown[],
  Marks extends unknown[],
  Gaps extends unknown[] = [],
> = Marks extends [infer Mark, ...infer Later]
  ? Unbound<Tail<Params>, Later, IsGap<Mark> extends true ? [...Gaps, ...Head<Params>] : Gaps>
  : [...Gaps, ...Params];

/**
 * Binds the first arguments of `fn`, with `_` to leave a gap. The caller's arguments fill the gaps
 * from left to right, and any more go last.
 *
 * @example
 * ```ts
 * import { _, partial } from "@borrowkit/partial";
 *
 * const clamp = (low: number, value: number, high: number): number =>
 *   Math.min(Math.max(low, value), high);
 *
 * partial(clamp, 0, _, 100)(140); // => 100
 * ```
 */
export function partial<
  Fn extends AnyFunction,
  Marks extends unknown[] = Uncounted<Parameters<Fn>>,
>(
  fn: Fn,
  ...args: StaysErased<Fn, Marks, Unbound<Parameters<Fn>, Marks>> extends true
    ? Bound<Parameters<Fn>, Marks, SpreadItem<Parameters<Fn>, Marks>>
    : TooMany
): WithParameters<
  Fn,
  Unbound<Parameters<Fn>, Marks>,
  ClaimsOf<Fn> extends [] ? [] : Unbound<ClaimsOf<Fn>, Marks>
>;
/** Binds the first argument of `fn`. */
export function partial<Fn, This, A, Rest extends unknown[], Result, Mark>(
  fn: Fn & ((this: This, a: A, ...rest: Rest) => Result),
  a: Argument<Fn, 0, A, Mark>,
  ...none: NothingMore<Fn, 0, Mark>
): Remainder<This, Rest, Result, A>;
/** Binds the first two arguments of `fn`. */
export function partial<Fn, This, A, B, Rest extends unknown[], Result, Mark>(
  fn: Fn & ((this: This, a: A, b: B, ...rest: Rest) => Result),
  a: Argument<Fn, 0, A, Mark>,
  b: Argument<Fn, 1, B, Mark>,
  ...none: NothingMore<Fn, 0 | 1, Mark>
): Remainder<This, Rest, Result, A | B>;
/** Binds the first three arguments of `fn`. */
export function partial<Fn, This, A, B, C, Rest extends unknown[], Result, Mark>(
  fn: Fn & ((this: This, a: A, b: B, c: C, ...rest: Rest) => Result),
  a: Argument<Fn, 0, A, Mark>,
  b: Argument<Fn, 1, B, Mark>,
  c: Argument<Fn, 2, C, Mark>,
  ...none: NothingMore<Fn, 0 | 1 | 2, Mark>
): Remainder<This, Rest, Result, A | B | C>;
/** Binds the first four arguments of `fn`. */
export function partial<Fn, This, A, B, C, D, Rest extends unknown[], Result, Mark>(
  fn: Fn & ((this: This, a: A, b: B, c: C, d: D, ...rest: Rest) => Result),
  a: Argument<Fn, 0, A, Mark>,
  b: Argument<Fn, 1, B, Mark>,
  c: Argument<Fn, 2, C, Mark>,
  d: Argument<Fn, 3, D, Mark>,
  ...none: NothingMore<Fn, 0 | 1 | 2 | 3, Mark>
): Remainder<This, Rest, Result, A | B | C | D>;
/**
 * Binds the first arguments of `fn`, with `_` to leave a gap. The caller's arguments fill the gaps
 * from left to right, and any more go last.
 *
 * @example
 * ```ts
 * import { _, partial } from "@borrowkit/partial";
 *
 * const clamp = (low: number, value: number, high: number): number =>
 *   Math.min(Math.max(low, value), high);
 *
 * partial(clamp, 0, _, 100)(140); // => 100
 * ```
 */
export function partial<
  Fn extends AnyFunction,
  Marks extends unknown[] = Uncounted<Parameters<Fn>>,
>(
  fn: Fn,
  ...args: Bound<Parameters<Fn>, Marks, SpreadItem<Parameters<Fn>, Marks>>
): WithParameters<
  Fn,
  Unbound<Parameters<Fn>, Marks>,
  ClaimsOf<Fn> extends [] ? [] : Unbound<ClaimsOf<Fn>, Marks>
>;
export function partial(fn: Callable, ...bound: unknown[]): Callable {
  checkFunction("partial: fn", fn);
  return bind(fn, bound);
}
