import { refuseNumber } from "@borrowkit/common";
import { END } from "../shared/end.ts";
import { Cursor } from "./cursor.ts";
import { Pipeline } from "./pipeline.ts";
import type { Iter } from "./types.ts";

/**
 * Counts from `start` towards `end`, which is left out and may be infinite.
 *
 * @param step Negative to count down. Item `i` is `start + i * step`.
 * @throws RangeError if `start` or `step` is not finite, `end` is `NaN`, or `step` is 0.
 * @example
 * ```ts
 * import { range } from "@borrowkit/iter";
 *
 * range(0, 3).toArray(); // => [0, 1, 2]
 * range(3, 0, -1).toArray(); // => [3, 2, 1]
 * ```
 */
export function range(start: number, end: number, step: number = 1): Iter<number> {
  if (!Number.isFinite(start)) refuseNumber("range: start", "a finite number", start);
  if (typeof end !== "number" || Number.isNaN(end)) refuseNumber("range: end", "a number", end);
  if (!Number.isFinite(step) || step === 0) {
    refuseNumber("range: step", "a finite number other than 0", step);
  }
  let index = 0;
  const cursor = new Cursor<number>(() => {
    // Multiplying keeps the rounding errors of a fractional step from adding up.
    const value = start + index++ * step;
    return (step > 0 ? value < end : value > end) ? value : END;
  });
  return new Pipeline(cursor);
}
