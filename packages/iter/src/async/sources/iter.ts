import { signalOf } from "@borrowkit/common";
import { AbortScope } from "../engine/abort-scope.ts";
import { open } from "../engine/open.ts";
import type { IterAsyncOptions } from "../options.ts";
import { AsyncPipeline, wrap } from "../pipeline.ts";
import type { AsyncIter, AsyncPeekable, AsyncSource } from "../types.ts";

/** Wraps a source, unless it is wrapped already. `call` is for error messages. */
function start<T>(call: string, source: unknown, options: IterAsyncOptions): AsyncIter<T> {
  const signal = signalOf(call, options);
  // Only a shortcut: an iterator from another copy of this package is read like any other.
  if (source instanceof AsyncPipeline && !signal) return source;
  return wrap(open<T>(`${call}: source`, source, signal && new AbortScope(signal)));
}

/**
 * Makes a lazy, single-pass async iterator of any iterable, iterator or stream. A stream is taken
 * over at once, so neither its data nor its error is lost however late it is read.
 *
 * @throws TypeError if `source` is none of those, or is a locked stream.
 * @example
 * ```ts
 * import { iterAsync } from "@borrowkit/iter/async";
 *
 * const lookUp = async (id: number) => `user ${id}`;
 * await iterAsync([1, 2]).map(lookUp, { concurrency: 2 }).toArray(); // => ["user 1", "user 2"]
 * ```
 */
export function iterAsync<T>(
  source: AsyncSource<T>,
  options: IterAsyncOptions = {},
): AsyncIter<Awaited<T>> {
  return start("iterAsync", source, options);
}

/**
 * Makes an async iterator that can look ahead, of any iterable, iterator or stream.
 *
 * @throws TypeError if `source` is none of those, or is a locked stream.
 * @example
 * ```ts
 * import { peekableAsync } from "@borrowkit/iter/async";
 *
 * const lines = peekableAsync(["# title", "text"]);
 * await lines.peekWhile((line) => line.startsWith("#")).toArray(); // => ["# title"]
 * await lines.peek(); // => "text"
 * ```
 */
export function peekableAsync<T>(
  source: AsyncSource<T>,
  options: IterAsyncOptions = {},
): AsyncPeekable<Awaited<T>> {
  return start<Awaited<T>>("peekableAsync", source, options).peekable();
}
