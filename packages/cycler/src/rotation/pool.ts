import {
  checkArray,
  checkInteger,
  checkObject,
  hasMethod,
  refuse,
  refuseNumber,
} from "@borrowkit/common";

/** What a rotation was given, checked and copied. It never changes, so forks can share it. */
export interface Pool<T> {
  readonly items: readonly T[];
  /** Without them, every item weighs 1. */
  readonly weights: readonly number[] | undefined;
  /** The sum of the weights. */
  readonly total: number;
}

/** Marks a rotation, from either copy of this package. */
export const CYCLE: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.cycle");

/** Checks the arguments of `cycle` or `update`. */
export function poolOf<T>(
  call: string,
  source: Iterable<T>,
  options: { weights?: readonly number[] | undefined },
): Pool<T> {
  if (!hasMethod(source, Symbol.iterator)) refuse(`${call}: items`, "a finite iterable", source);
  // The copy of another rotation would never finish.
  if (CYCLE in Object(source)) {
    throw new TypeError(`${call}: items must be a finite iterable, got a Cycle; use fork()`);
  }
  checkObject(`${call}: options`, options);
  const items = Array.from(source);
  if (items.length === 0) throw new RangeError(`${call}: items must be non-empty, got 0 items`);
  if (options.weights === undefined) return { items, weights: undefined, total: items.length };
  checkArray(`${call}: weights`, options.weights);
  const weights = Array.from(options.weights);
  return { items, weights, total: totalOf(`${call}: weights`, weights, items.length) };
}

function totalOf(subject: string, weights: readonly number[], count: number): number {
  if (weights.length !== count) refuseNumber(`${subject}.length`, `${count}`, weights.length);
  let total = 0;
  for (const [index, weight] of weights.entries()) {
    checkInteger(`${subject}[${index}]`, weight, 0);
    total += weight;
  }
  if (total === 0) refuseNumber(subject, "at least 1 in total", total);
  // No credit in a plain run of turns passes `count * total`, so below this limit all are exact.
  const limit = Math.floor(Number.MAX_SAFE_INTEGER / count);
  if (total > limit) refuseNumber(subject, `at most ${limit} in total`, total);
  return total;
}
