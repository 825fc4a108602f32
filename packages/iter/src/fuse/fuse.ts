import { checkBoolean, checkRecord } from "@borrowkit/common";
import { Definition } from "./definition.ts";
import type { Fusion } from "./types.ts";

/** The options of `fuse`. */
export interface FuseOptions {
  /** With `false`, `new Function` is never tried, so a page sends no policy report. */
  generate?: boolean | undefined;
}

/**
 * Starts a pipeline that is defined once and run on many sources. Its ending returns a function
 * with a loop of its own, in which the engine can inline the callbacks. Where code may not be
 * generated, the function gives the same results without that.
 *
 * @typeParam Input What the sources will yield.
 * @typeParam Value The function's second argument, which every callback gets last.
 * @example
 * ```ts
 * import { fuse } from "@borrowkit/iter/fuse";
 *
 * const sumAbove = fuse<number, number>()
 *   .filter((n, _index, least) => n > least)
 *   .sum();
 * sumAbove([1, 5, 10], 2); // => 15
 * ```
 */
export function fuse<Input, Value = undefined>(
  options: FuseOptions = {},
): Fusion<Input, Input, Value> {
  // Refuses `fuse(items)` too, which would otherwise ignore the items.
  checkRecord("fuse: options", options as unknown);
  const { generate = true } = options;
  checkBoolean("fuse: generate", generate);
  return new Definition<Input, Input, Value>([], generate);
}
