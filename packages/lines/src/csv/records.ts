import { type AsyncDisposal, bufferedIterator, isThenable } from "@borrowkit/common";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { LineSource } from "../reading/source.ts";
import { type OpenTable, openTable } from "./open-table.ts";
import { type CsvOptions, checkCsvOptions } from "./options.ts";
import { checkSchema, type SchemaOptions, schemaError, type Verdict } from "./schema.ts";
import type { Table } from "./table.ts";

/** Iterates over what `schema` makes of each record. */
function converted(
  { chunks, take, refill, waitFor }: OpenTable,
  { "~standard": standard }: StandardSchemaV1,
  onBadRecord: CsvOptions["onBadRecord"],
): AsyncIterableIterator<unknown> & AsyncDisposal {
  // In a box, since a schema's output may be `undefined`.
  let ready: { value: unknown } | undefined;

  function judge(table: Table, verdict: Verdict): unknown {
    if (!verdict.issues) {
      ready = verdict;
      return undefined;
    }
    const error = schemaError("records", table, verdict.issues);
    if (!onBadRecord) throw error;
    return onBadRecord(error);
  }

  const boxes = bufferedIterator("Records", chunks, {
    refill,
    take(): typeof ready {
      while (!ready) {
        const table = take();
        if (!table) return undefined;
        const verdict = standard.validate(table.row());
        if (!isThenable(verdict)) waitFor(judge(table, verdict));
        else waitFor(verdict.then((late) => judge(table, late)));
      }
      const box = ready;
      ready = undefined;
      return box;
    },
  });
  const { next } = boxes;
  return Object.assign(boxes, {
    next: () =>
      next().then((step) => (step.done ? step : { done: false, value: step.value.value })),
  });
}

/**
 * Yields each record of a CSV table, converted and checked by a Standard Schema, which may be
 * async. Leaving the loop early closes the source.
 *
 * @param source - The text itself, bytes or a stream. A string is never taken for a path.
 * @throws A `ReadError` for a fault in the table or a row that fails, after the records before it.
 * @example
 * ```ts
 * import { records } from "@borrowkit/lines/csv";
 * import { z } from "zod";
 *
 * const schema = z.object({ count: z.coerce.number() });
 * let total = 0;
 * for await (const { count } of records("count\n4\n2", { header: true, schema })) total += count;
 * total; // => 6
 * ```
 */
export function records<Row>(
  source: LineSource,
  options: CsvOptions & { schema: StandardSchemaV1<unknown, Row> },
): AsyncIterableIterator<Row> & AsyncDisposal;
/**
 * Yields each record of a CSV table as an object, under the names of its columns. Leaving the loop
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
  options: CsvOptions<Name> & ({ header: true | readonly Name[] } | { names: readonly Name[] }),
): AsyncIterableIterator<Record<Name, string>> & AsyncDisposal;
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
  options?: Omit<CsvOptions, "names"> & { header?: false | undefined },
): AsyncIterableIterator<string[]> & AsyncDisposal;
/**
 * Yields each record of a CSV table: an object if its columns have names, and otherwise an array.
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
): AsyncIterableIterator<string[] | Record<Name, string>> & AsyncDisposal;
export function records(
  source: LineSource,
  options: SchemaOptions = {},
): AsyncIterableIterator<unknown> & AsyncDisposal {
  checkCsvOptions("records", options);
  const { schema, onBadRecord } = options;
  checkSchema("records", schema);
  const table = openTable("records", source, options);
  if (schema) return converted(table, schema, onBadRecord);
  const { chunks, take, refill } = table;
  return bufferedIterator("Records", chunks, { refill, take: () => take()?.row() });
}
