import { describe, isObject, refuse } from "@borrowkit/common";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type RecordError, recordError } from "./faults.ts";
import { type CsvOptions, isSchema } from "./options.ts";
import type { Table } from "./table.ts";

/** The options of a call that may convert and check each row. */
export type SchemaOptions = CsvOptions & { schema?: StandardSchemaV1 | undefined };

/** What a schema says about a row. */
export type Verdict = StandardSchemaV1.Result<unknown>;

/** Refuses a `schema` option that is given, but is none. */
export function checkSchema(call: string, schema: unknown): void {
  if (schema !== undefined && !isSchema(schema))
    refuse(`${call}: schema`, "a Standard Schema", schema);
}

/** The error for the latest record of `table`, in which a schema found `issues`. */
export function schemaError(
  call: string,
  table: Table,
  issues: readonly StandardSchemaV1.Issue[],
): RecordError {
  const { message = "it fails the schema", path = [] } = issues[0] ?? {};
  const [step] = path;
  const key = isObject(step) ? step.key : step;
  // Made afresh, since the schema may have changed the row that it was given.
  const row = table.row() as Record<PropertyKey, string>;
  let problem = "is not valid";
  let place = {};
  if (typeof key === "string" || typeof key === "number") {
    const column = table.header ? String(key) : Number(key) + 1 || key;
    const value = Object.keys(row).includes(String(key)) ? row[key] : undefined;
    problem = `has ${value === undefined ? "no" : `${describe(value)} in`} column ${describe(column)}`;
    place = value === undefined ? { column } : { column, value };
  }
  const { lineNumber, text } = table.parser;
  const error = recordError(call, ["INVALID_VALUE", lineNumber, `${problem}: ${message}`], text);
  return Object.assign(error, place, { issues });
}
