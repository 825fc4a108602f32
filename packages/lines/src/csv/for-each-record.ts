import { checkFunction, refuse } from "@borrowkit/common";
import { callWithLoan } from "../reading/lent.ts";
import type { LineSource } from "../reading/source.ts";
import { visitAll } from "../reading/visit.ts";
import { openTable } from "./open-table.ts";
import { type CsvOptions, checkCsvOptions, isSchema } from "./options.ts";
import { type CsvRecord, LentRecord } from "./record.ts";

/**
 * Calls `fn` with each record of a CSV table as a {@link CsvRecord}, which may be used until `fn`
 * returns or its promise settles. This is faster than a loop over `records()`.
 *
 * @param source - The text itself, bytes or a stream. A string is never taken for a path.
 * @param fn - If it returns a promise, reading waits for it. `STOP` ends the reading.
 * @throws A `ReadError` for a fault in the table, after the records before it.
 * @example
 * ```ts
 * import { forEachRecord } from "@borrowkit/lines/csv";
 *
 * let total = 0;
 * await forEachRecord(
 *   'name,amount\n"Berg, Anna",12\nBo,30\n',
 *   (record) => {
 *     total += Number(record.get("amount"));
 *   },
 *   { header: ["amount"] },
 * );
 * total; // => 42
 * ```
 */
export async function forEachRecord<Name extends string = string>(
  source: LineSource,
  fn: (record: CsvRecord<Name>, index: number) => unknown,
  options: CsvOptions<Name> = {},
): Promise<void> {
  checkFunction("forEachRecord: fn", fn);
  checkCsvOptions("forEachRecord", options);
  const { schema } = options as { schema?: unknown };
  if (isSchema(schema)) refuse("forEachRecord: schema", "left out (use records)", schema);
  const record = new LentRecord();
  const takeBack = (): void => LentRecord.lend(record, undefined);
  await visitAll(openTable("forEachRecord", source, options), (table, index) => {
    LentRecord.lend(record, table);
    return callWithLoan(fn, record as CsvRecord<Name>, index, takeBack);
  });
}
