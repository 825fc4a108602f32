// biome-ignore-all lint/complexity/noArguments: a rest parameter would not count towards `length`
import { _, checkNoGap } from "./gap.ts";
import type { Callable } from "./signature.ts";

/** Makes one step of a curried function: it keeps `held` and waits for `left` more arguments. */
export function collect(fn: Callable, left: number, held: unknown[]): Callable {
  // Redefining `length` costs more than all the rest, so the usual ones come from parameter lists.
  if (left === 1) {
    return function curried(_a) {
      return advance(fn, left, held, this, ...arguments);
    };
  }
  if (left === 2) {
    return function curried(_a, _b) {
      return advance(fn, left, held, this, ...arguments);
    };
  }
  const step: Callable = function curried(_a, _b, _c) {
    return advance(fn, left, held, this, ...arguments);
  };
  return left === 3 ? step : Object.defineProperty(step, "length", { value: left });
}

/** Takes one call's arguments, and either calls `fn` or makes the next step. */
function advance(
  fn: Callable,
  left: number,
  held: unknown[],
  self: unknown,
  ...args: unknown[]
): unknown {
  if (args.length === 1 && args[0] !== _) {
    // Spelling out the usual cases spares the engine a general copy and a general call.
    if (left === 1 && held.length === 1) return fn.call(self, held[0], args[0]);
    if (left === 1 && held.length === 2) return fn.call(self, held[0], held[1], args[0]);
    if (left > 1 && held.length === 0) return collect(fn, left - 1, [args[0]]);
    if (left > 1 && held.length === 1) return collect(fn, left - 1, [held[0], args[0]]);
  }
  checkNoGap("curry", args);
  const all = held.length === 0 ? args : [...held, ...args];
  return args.length < left ? collect(fn, left - args.length, all) : fn.apply(self, all);
}
