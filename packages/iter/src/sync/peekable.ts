import { toIter } from "./iter.ts";
import { PeekableText } from "./text.ts";
import type { Peekable, Source } from "./types.ts";

/**
 * Makes an iterator that can look at the items of any iterable or iterator before it consumes them.
 *
 * @throws TypeError if `source` is neither, or is async.
 * @example
 * ```ts
 * import { peekable } from "@borrowkit/iter";
 *
 * const chars = peekable("42px");
 * chars.peekWhile((char) => /\d/.test(char)).join(""); // => "42"
 * chars.peek(); // => "p"
 * ```
 */
export function peekable<T>(source: Source<T>): Peekable<T> {
  if (typeof source !== "string") return toIter("peekable", source).peekable();
  return new PeekableText(source) as Peekable<unknown> as Peekable<T>;
}
