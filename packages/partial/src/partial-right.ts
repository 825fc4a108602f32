import { checkFunction } from "@borrowkit/common";
import { checkNoGap } from "./gap.ts";
import type { ClaimsOf, WithParameters } from "./guard.ts";
import { label, nameOf } from "./label.ts";
import type { AnyFunction, Callable, Demanded, RestItem } from "./signature.ts";

/**
 * Splits `Params` into the caller's and the last ones, one for each item of `Given`. A rest
 * parameter at the end takes them all, and stays open to the caller.
 */
type Split<
  Params extends unknown[],
  Given extends unknown[],
  Last extends unknown[] = [],
> = Given extends [unknown, ...infer Others]
  ? Params extends [...infer Init, infer Final]
    ? Split<Init, Others, [Final, ...Last]>
    : Split<Params, Others, [RestItem<Params>, ...Last]>
  : Given extends []
    ? { open: Params; bound: Last }
    : { open: Params; bound: [...RestItem<Params>[], ...Last] };

/** A skipped optional parameter would shift the bound arguments, so none may be skipped. */
type Sides<Fn extends AnyFunction, Given extends unknown[]> = Given extends []
  ? { open: Parameters<Fn>; bound: [] }
  : Split<Extract<Demanded<Parameters<Fn>>, unknown[]>, Given>;

/**
 * The arguments to bind. Mapping over `Given` lets the compiler count them. It cannot if they are
 * all callbacks with untyped parameters, so `Given` defaults to one.
 */
type Appended<Given extends unknown[], Bound extends unknown[]> = {
  [Index in keyof Given]: Bound[Index & keyof Bound];
};

/**
 * Appends `args` to whatever the caller passes. Beware of callers that pass more than you expect,
 * as `map` does: `partial(fn, _, value)` keeps `value` in second place.
 *
 * @throws A `TypeError` if `args` includes `_`.
 * @example
 * ```ts
 * import { partialRight } from "@borrowkit/partial";
 *
 * partialRight(Number.parseInt, 16)("ff"); // => 255
 * ```
 */
export function partialRight<Fn extends AnyFunction, Given extends unknown[] = [unknown]>(
  fn: Fn,
  ...args: Appended<Given, Sides<Fn, Given>["bound"]>
): WithParameters<Fn, Sides<Fn, Given>["open"], ClaimsOf<Fn>>;
export function partialRight(fn: Callable, ...bound: unknown[]): Callable {
  checkFunction("partialRight: fn", fn);
  checkNoGap("partialRight", bound);
  return label(
    append(fn, bound),
    `partialRight(${nameOf(fn)})`,
    Math.max(fn.length - bound.length, 0),
  );
}

function append(fn: Callable, bound: unknown[]): Callable {
  const count = bound.length;
  const [a, b] = bound;
  return function (...args) {
    // The usual cases spell out their call, which lets the engine inline it without an array.
    if (count === 1 && args.length === 1) return fn.call(this, args[0], a);
    if (count === 1 && args.length === 2) return fn.call(this, args[0], args[1], a);
    if (count === 2 && args.length === 1) return fn.call(this, args[0], a, b);
    return fn.call(this, ...args, ...bound);
  };
}
