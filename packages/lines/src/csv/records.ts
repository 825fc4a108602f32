import { bufferedIterator } from "@borrowkit/common";
import type { LineSource } from "../reading/source.ts";
import { type CsvOptions, checkCsvOptions } from "./options.ts";
import { openTable } from "./reader.ts";

/**
 * Yields each record of a CSV table as an object, under the names in its header. Leaving the loop
 * early closes the source.
 *
 * @param source - The text itself, bytes or a stream. A string is never taken for a path.
 * @throws A `ReadError` for a fault in the table, after the records before it.
 * @example
 * ```ts
 * import { records } from "@borrowkit/lines/csv";
 *
 * const seen: { name: string }[] = [];
 * for await (const person of records("Id;Name\n7;Anna", { header: ["name"] })) seen.push(person);
 * seen; // => [{ name: "Anna" }]
 * ```
 */
export function records<Name extends string = string>(
  source: LineSource,
  options: CsvOptions<Name> & { header: true | readonly Name[] },
): AsyncIterableIterator<Record<Name, string>>;
/**
 * Yields each record of a CSV table as an array. Leaving the loop early closes the source.
 *
 * @param source - The text itself, bytes or a stream. A string is never taken for a path.
 * @throws A `ReadError` for a fault in the table, after the records before it.
 * @example
 * ```ts
 * import { records } from "@borrowkit/lines/csv";
 *
 * const seen: string[][] = [];
 * for await (const fields of records('"Berg, Anna",12')) seen.push(fields);
 * seen; // => [["Berg, Anna", "12"]]
 * ```
 */
export function records(
  source: LineSource,
  options?: CsvOptions & { header?: false | undefined },
): AsyncIterableIterator<string[]>;
/**
 * Yields each record of a CSV table: an object if there is a header, and otherwise an array.
 *
 * @example
 * ```ts
 * import { type CsvOptions, records } from "@borrowkit/lines/csv";
 *
 * const options: CsvOptions = { header: true };
 * (await records("name\nAnna", options).next()).value; // => { name: "Anna" }
 * ```
 */
export function records<Name extends string = string>(
  source: LineSource,
  options?: CsvOptions<Name>,
): AsyncIterableIterator<string[] | Record<Name, string>>;
export function records(
  source: LineSource,
  options: CsvOptions = {},
): AsyncIterableIterator<string[] | Record<string, string>> {
  checkCsvOptions("records", options);
  const { chunks, take, refill } = openTable("records", source, options);
  return bufferedIterator("Records", chunks, {
    refill,
    take(): string[] | Record<string, string> | undefined {
      const table = take();
      return table?.header ? table.objectOf(table.parser, table.header) : table?.parser.fields();
    },
  });
}
