import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type Fault, type ReadError, readError } from "../reading/read-error.ts";

/** A fault in one row, which `onBadRecord` can skip. */
export interface RecordError extends ReadError {
  /** The row as it was written, without its line ending. */
  readonly text: string;
  /** The column that failed the schema: its name, or in an array its number, counted from 1. */
  readonly column?: string | number;
  /** The text in that column. */
  readonly value?: string;
  /** All that the schema found wrong with the row. */
  readonly issues?: readonly StandardSchemaV1.Issue[];
}

/** The error for the row that was written as `text`. */
export function recordError(call: string, fault: Fault, text: string): RecordError {
  return Object.assign(readError(call, fault), { text });
}

/** A record that ends up open. */
export function unclosedQuote(line: number): Fault {
  const advice = "close it, or set quote: false if quotes are ordinary text";
  return ["UNCLOSED_QUOTE", line, "opens a quote that never closes", advice];
}

/** A record that is broken. */
export function textAfterQuote(line: number): Fault {
  const advice =
    'write a quote inside quotes twice, or set escape for \\", trim for blanks around quotes, quote: false for no quoting, or onBadRecord to skip the row';
  return ["TEXT_AFTER_QUOTE", line, "has a quoted field with text after its closing quote", advice];
}

/** Writes `3 fields`. */
export function countFields(count: number): string {
  return `${count} ${count === 1 ? "field" : "fields"}`;
}
