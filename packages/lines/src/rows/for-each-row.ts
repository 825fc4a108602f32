import { checkFunction } from "@borrowkit/common";
import { callWithLoan } from "../reading/lent.ts";
import { checkOptions, checkText, type LineOptions } from "../reading/options.ts";
import { openLines } from "../reading/reader.ts";
import type { LineSource } from "../reading/source.ts";
import { visitAll } from "../reading/visit.ts";
import { LentRow, type Row } from "./row.ts";

/** How a source is read and its lines are split into fields. */
export interface RowOptions extends LineOptions {
  /** The text between fields, taken literally. Default: runs of spaces and tabs, as in awk. */
  delimiter?: string | undefined;
}

/**
 * Calls `fn` with each line as a {@link Row}, which may be used until `fn` returns or its promise
 * settles. Quotes mean nothing here: for CSV, use `@borrowkit/lines/csv`.
 *
 * @param source - The text itself, bytes or a stream. A string is never taken for a path.
 * @param fn - If it returns a promise, reading waits for it. `STOP` ends the reading.
 * @throws A `ReadError` for invalid bytes or a line over `maxLineLength`, after the rows before it.
 * @example
 * ```ts
 * import { forEachRow } from "@borrowkit/lines";
 *
 * let bytesSent = 0;
 * await forEachRow("GET /home 512\nGET /logo.png 2048\n", (row) => {
 *   bytesSent += Number(row.at(2));
 * });
 * bytesSent; // => 2560
 * ```
 */
export async function forEachRow(
  source: LineSource,
  fn: (row: Row, index: number) => unknown,
  options: RowOptions = {},
): Promise<void> {
  checkFunction("forEachRow: fn", fn);
  checkOptions("forEachRow", options);
  const { delimiter, separator, items } = options;
  if (separator === undefined && items !== "lines") {
    checkText("forEachRow: delimiter", delimiter, /^[^\r\n]+$/, "a non-empty string on one line");
  } else {
    checkText("forEachRow: delimiter", delimiter, /./s, "a non-empty string");
  }
  const row = new LentRow(delimiter);
  const takeBack = (): void => LentRow.lend(row, undefined, 0);
  await visitAll(openLines("forEachRow", source, options), (line, index) => {
    LentRow.lend(row, line, index + 1);
    return callWithLoan(fn, row, index, takeBack);
  });
}
