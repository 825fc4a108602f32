import { checkFunction } from "@borrowkit/common";
import { _ } from "./gap.ts";
import type { ClaimsOf, WithParameters } from "./guard.ts";
import { label } from "./label.ts";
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
  ...args: Bound<Parameters<Fn>, Marks, SpreadItem<Parameters<Fn>, Marks>>
): WithParameters<
  Fn,
  Unbound<Parameters<Fn>, Marks>,
  ClaimsOf<Fn> extends [] ? [] : Unbound<ClaimsOf<Fn>, Marks>
>;
export function partial(fn: Callable, ...bound: unknown[]): Callable {
  checkFunction("partial: fn", fn);
  const gaps = bound.filter((arg) => arg === _).length;
  const wrapper = bindFew(fn, bound, gaps) ?? bindMany(fn, bound);
  return label(wrapper, "partial", fn, gaps + Math.max(fn.length - bound.length, 0));
}

/** The usual cases. Each spells out its call, which lets the engine inline it without an array. */
function bindFew(fn: Callable, bound: unknown[], gaps: number): Callable | undefined {
  const [a, b, c] = bound;
  const gap = bound.indexOf(_);
  if (gaps === 0) {
    switch (bound.length) {
      case 1:
        return function (...rest) {
          return fn.call(this, a, ...rest);
        };
      case 2:
        return function (...rest) {
          return fn.call(this, a, b, ...rest);
        };
      case 3:
        return function (...rest) {
          return fn.call(this, a, b, c, ...rest);
        };
    }
  }
  if (gaps === 1) {
    switch (bound.length) {
      case 2:
        return function (arg, ...rest) {
          return fn.call(this, gap === 0 ? arg : a, gap === 1 ? arg : b, ...rest);
        };
      case 3:
        return function (arg, ...rest) {
          return fn.call(
            this,
            gap === 0 ? arg : a,
            gap === 1 ? arg : b,
            gap === 2 ? arg : c,
            ...rest,
          );
        };
    }
  }
  return undefined;
}

function bindMany(fn: Callable, bound: unknown[]): Callable {
  return function (...rest) {
    let used = 0;
    const args = bound.map((arg) => (arg === _ ? rest[used++] : arg));
    while (used < rest.length) args.push(rest[used++]);
    return fn.apply(this, args);
  };
}
