import { type Bytes, checkObject, checkSynchronous, viewBytes } from "@borrowkit/common";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { createDecoder } from "../reading/decoder.ts";
import { withoutMark } from "../reading/signatures.ts";
import type { RecordError } from "./faults.ts";
import { checkKnown } from "./known-options.ts";
import { type CsvOptions, checkCsvOptions, settingsOf } from "./options.ts";
import { TableReader } from "./reader.ts";
import { checkSchema, type SchemaOptions, schemaError, type Verdict } from "./schema.ts";
import type { Table } from "./table.ts";

/** How `parseCsv` reads a table: as `records` does, without the options for streams. */
export type ParseCsvOptions<Name extends string = string> = Omit<
  CsvOptions<Name>,
  "items" | "signal"
>;

const known = [
  "header",
  "names",
  "schema",
  "delimiter",
  "quote",
  "escape",
  "comment",
  "skipEmptyLines",
  "trim",
  "ragged",
  "onBadRecord",
  "encoding",
  "fallbackEncoding",
  "replaceInvalid",
  "maxLineLength",
];

const instead = {
  "header or names": /^(columns|headers|fromline|skiplines|skipfirstnlines)$/,
  "names, with header: true": /^(transformheader|mapheaders|renameheaders)$/,
  schema: /^(dynamictyping|cast|castdate|transform|mapvalues|onrecord)$/,
  delimiter: /^(separator|sep|delimiterstoguess)$/,
  quote: /^quotechar$/,
  escape: /^escapechar$/,
  comment: /^(comments|skipcomments)$/,
  skipEmptyLines: /^(ignoreempty|skiprecordswithemptyvalues)$/,
  trim: /^[lr]trim$/,
  ragged: /^relaxcolumncount(less|more)?$/,
  onBadRecord: /^(skiprecordswitherror|onskip)$/,
  maxLineLength: /^(maxrecordsize|maxrowbytes)$/,
  "records or forEachRecord": /^(step|chunk|signal)$/,
};

/** Gives each record of `input` to `visit`. */
function readAll(
  input: string | Uint8Array,
  options: CsvOptions,
  visit: (table: Table) => void,
): void {
  const reader = new TableReader(settingsOf("parseCsv", options));
  const { splitter } = reader;
  const decode = createDecoder("parseCsv", options, splitter);
  function drain(): void {
    for (let table = reader.take(); table; table = reader.take()) visit(table);
  }
  let atStart = true;
  for (const pieces of [decode(input), decode("")]) {
    for (;;) {
      try {
        const { done, value } = pieces.next();
        if (done) break;
        if (value === "") continue;
        splitter.push(atStart ? withoutMark(value) : value);
        atStart = false;
      } catch (error) {
        reader.interrupt(error);
      }
      drain();
    }
  }
  while (splitter.finish() || reader.end()) drain();
}

/**
 * Reads a whole CSV table, and converts and checks each row with a Standard Schema.
 *
 * @param input - The text itself, or its bytes. A string is never taken for a path.
 * @throws A `ReadError` for a fault in the table, or a row that fails the schema.
 * @example
 * ```ts
 * import { parseCsv } from "@borrowkit/lines/csv";
 * import { z } from "zod";
 *
 * const schema = z.object({ item: z.string(), count: z.coerce.number() });
 * parseCsv("item,count\ntea,4", { header: true, schema }); // => [{ item: "tea", count: 4 }]
 * ```
 */
export function parseCsv<Row>(
  input: string | Bytes,
  options: ParseCsvOptions & { schema: StandardSchemaV1<unknown, Row> },
): Row[];
/**
 * Reads a whole CSV table as objects, under the names of its columns.
 *
 * @param input - The text itself, or its bytes. A string is never taken for a path.
 * @throws A `ReadError` for a fault in the table.
 * @example
 * ```ts
 * import { parseCsv } from "@borrowkit/lines/csv";
 *
 * parseCsv("Id;Name\n7;Anna", { header: ["name"] }); // => [{ name: "Anna" }]
 * ```
 */
export function parseCsv<Name extends string = string>(
  input: string | Bytes,
  options: ParseCsvOptions<Name> &
    ({ header: true | readonly Name[] } | { names: readonly Name[] }),
): Record<Name, string>[];
/**
 * Reads a whole CSV table as arrays.
 *
 * @param input - The text itself, or its bytes. A string is never taken for a path.
 * @throws A `ReadError` for a fault in the table.
 * @example
 * ```ts
 * import { parseCsv } from "@borrowkit/lines/csv";
 *
 * parseCsv('"Berg, Anna",12'); // => [["Berg, Anna", "12"]]
 * ```
 */
export function parseCsv(
  input: string | Bytes,
  options?: ParseCsvOptions & { header?: false | undefined; names?: undefined },
): string[][];
/**
 * Reads a whole CSV table: as objects if its columns have names, and otherwise as arrays.
 *
 * @example
 * ```ts
 * import { type ParseCsvOptions, parseCsv } from "@borrowkit/lines/csv";
 *
 * const options: ParseCsvOptions = { header: true };
 * parseCsv("name\nAnna", options); // => [{ name: "Anna" }]
 * ```
 */
export function parseCsv<Name extends string = string>(
  input: string | Bytes,
  options?: ParseCsvOptions<Name>,
): (string[] | Record<Name, string>)[];
export function parseCsv(input: string | Bytes, options: SchemaOptions = {}): unknown[] {
  checkObject("parseCsv: options", options);
  checkKnown("parseCsv", options, known, instead);
  checkCsvOptions("parseCsv", options);
  const { schema, onBadRecord } = options;
  checkSchema("parseCsv", schema);
  const rows: unknown[] = [];

  function reject(error: RecordError): void {
    if (!onBadRecord) throw error;
    checkSynchronous("parseCsv", "onBadRecord", onBadRecord(error), "; use records");
  }

  function convert(table: Table, { "~standard": standard }: StandardSchemaV1): void {
    const verdict = standard.validate(table.row()) as Verdict;
    checkSynchronous("parseCsv", "schema", verdict, "; use records");
    if (verdict.issues) reject(schemaError("parseCsv", table, verdict.issues));
    else rows.push(verdict.value);
  }

  const expected = "a string or bytes (use records for a stream or a Blob)";
  readAll(
    typeof input === "string" ? input : viewBytes("parseCsv: input", input, expected),
    options,
    (table) => {
      if (table.fault) reject(table.fault);
      else if (schema) convert(table, schema);
      else rows.push(table.row());
    },
  );
  return rows;
}
