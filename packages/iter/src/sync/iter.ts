import { open } from "./open.ts";
import { Pipeline } from "./pipeline.ts";
import type { Iter, Source } from "./types.ts";

/** Wraps a source, unless it is wrapped already. `call` and `name` are for error messages. */
export function toIter<T>(call: string, source: Source<T>, name?: string): Iter<T> {
  // Only a shortcut: an iterator from another copy of this package is read like any other.
  return source instanceof Pipeline ? source : new Pipeline(open(call, source, name));
}

/**
 * Makes a lazy, single-pass iterator of any iterable or iterator.
 *
 * @throws TypeError if `source` is neither, or is async.
 * @example
 * ```ts
 * import { iter } from "@borrowkit/iter";
 *
 * iter(new Set([1, 2, 3, 4])).filter((n) => n % 2 === 0).map((n) => n * 10).sum(); // => 60
 * ```
 */
export function iter<T>(source: Source<T>): Iter<T> {
  return toIter("iter", source);
}
