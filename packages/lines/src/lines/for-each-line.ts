import { checkFunction } from "@borrowkit/common";
import { checkOptions, type LineOptions } from "../reading/options.ts";
import { openLines } from "../reading/reader.ts";
import type { LineSource } from "../reading/source.ts";
import { visitAll } from "../reading/visit.ts";

/**
 * Calls `fn` with each line, which is faster than a loop over `lines()`.
 *
 * @param source - The text itself, bytes or a stream. A string is never taken for a path.
 * @param fn - If it returns a promise, reading waits for it. `STOP` ends the reading.
 * @throws A `ReadError` for invalid bytes or a line over `maxLineLength`, after the lines before it.
 * @example
 * ```ts
 * import { forEachLine } from "@borrowkit/lines";
 *
 * const lengths: number[] = [];
 * await forEachLine("one\r\nthree\n", (line) => lengths.push(line.length));
 * lengths; // => [3, 5]
 * ```
 */
export async function forEachLine(
  source: LineSource,
  fn: (line: string, index: number) => unknown,
  options: LineOptions = {},
): Promise<void> {
  checkFunction("forEachLine: fn", fn);
  checkOptions("forEachLine", options);
  await visitAll(openLines("forEachLine", source, options), fn);
}
