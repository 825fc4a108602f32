import { type AsyncDisposal, bufferedIterator } from "@borrowkit/common";
import { checkOptions, type LineOptions } from "../reading/options.ts";
import { openLines } from "../reading/reader.ts";
import { type LineSource, YIELDS_LINES } from "../reading/source.ts";

/**
 * Yields the lines of `source`, without their endings. Leaving the loop early closes the source.
 *
 * @param source - The text itself, bytes or a stream. A string is never taken for a path.
 * @throws A `ReadError` for invalid bytes or a line over `maxLineLength`, after the lines before it.
 * @example
 * ```ts
 * import { lines } from "@borrowkit/lines";
 *
 * const seen: string[] = [];
 * for await (const line of lines(new Blob(["one\r\ntwo"]))) seen.push(line);
 * seen; // => ["one", "two"]
 * ```
 */
export function lines(
  source: LineSource,
  options: LineOptions = {},
): AsyncIterableIterator<string> & AsyncDisposal {
  checkOptions("lines", options);
  const reader = openLines("lines", source, options);
  return Object.assign(bufferedIterator("Lines", reader.chunks, reader), { [YIELDS_LINES]: true });
}
