import {
  checkBoolean,
  checkObject,
  checkRecord,
  hasMethod,
  refuse,
  tagOf,
} from "@borrowkit/common";
import { checkKnown } from "./known-options.ts";
import { checkDelimiter, checkNames } from "./options.ts";
import { sepDelimiter } from "./sep-line.ts";

/** What a field can be written from. `null` and `undefined` are empty, and a date is in ISO form. */
type Value = string | number | bigint | boolean | Date | null | undefined;

/** How a table is written. */
export interface FormatCsvOptions<Name extends string = string> {
  /** The text between fields. Default: a comma. */
  delimiter?: string | undefined;
  /** The columns, in order. Default for objects: every key that a row has. */
  names?: readonly Name[] | undefined;
  /** Whether the first line has the names. Default: `true` for objects, or if `names` is set. */
  header?: boolean | undefined;
  /** Puts an apostrophe before text that a spreadsheet would run as a formula. Default: `true`. */
  escapeFormulas?: boolean | undefined;
}

const known = ["delimiter", "names", "header", "escapeFormulas"];
const instead = {
  delimiter: /^(separator|sep)$/,
  names: /^(columns|fields)$/,
  "header or names": /^headers$/,
  escapeFormulas: /^escapeformulae$/,
};

// Some spreadsheets drop blanks first, and some take the full-width signs too.
const formula = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const signedNumber = /^[+-](?:\d+(?:[.,]\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The text of a value that is no string, or `undefined` if it has none that could be read back. */
function textOf(value: unknown): string | undefined {
  if (value === null || value === undefined) return "";
  const type = typeof value;
  if (type === "number" || type === "bigint" || type === "boolean") return String(value);
  return tagOf(value) === "Date" ? ((value as Date).toJSON() ?? undefined) : undefined;
}

/** Every key of `rows`, in the order in which they first come. */
function keysOf(rows: object[]): string[] {
  const keys = new Set<string>();
  for (const row of rows) for (const key of Object.keys(row)) keys.add(key);
  return Array.from(keys);
}

/** A row's value for a column. A getter of its class counts, but not what every object inherits. */
function valueAt(row: object, name: string): unknown {
  const isInherited = name in Object.prototype && !Object.keys(row).includes(name);
  return isInherited ? undefined : (row as Record<string, unknown>)[name];
}

/** Refuses rows that are not all arrays, or all objects, and tells whether they are objects. */
function checkRows(rows: unknown[], width: number | undefined): boolean {
  const areObjects = rows.length > 0 && !Array.isArray(rows[0]);
  for (const [index, row] of rows.entries()) {
    const subject = `formatCsv: rows[${index}]`;
    if (areObjects) {
      // Names can pick the columns of an error, as for a report of bad rows.
      if (width === undefined || tagOf(row) !== "Error") checkRecord(subject, row);
    } else if (!Array.isArray(row)) refuse(subject, "an array, like the first row", row);
    else if (width !== undefined && row.length !== width) {
      refuse(`${subject}.length`, `${width}, like that of names`, row.length, RangeError);
    }
  }
  return areObjects;
}

/**
 * Writes arrays as CSV text. Fields are quoted only where needed, and every line ends with CRLF.
 *
 * @example
 * ```ts
 * import { formatCsv } from "@borrowkit/lines/csv";
 *
 * formatCsv([["Berg, Anna", -5, "=A1"]]); // => "\"Berg, Anna\",-5,'=A1\r\n"
 * ```
 */
export function formatCsv(rows: Iterable<readonly Value[]>, options?: FormatCsvOptions): string;
/**
 * Writes objects as CSV text, under a header. With `names`, only those properties are written.
 *
 * @example
 * ```ts
 * import { formatCsv } from "@borrowkit/lines/csv";
 *
 * formatCsv([{ item: "tea", count: 4 }]); // => "item,count\r\ntea,4\r\n"
 * ```
 */
export function formatCsv<
  Row extends object & { readonly [Key in Name]?: Value },
  Name extends keyof Row & string = keyof Row & string,
>(rows: Iterable<Row>, options?: FormatCsvOptions<Name>): string;
export function formatCsv(rows: Iterable<object>, options: FormatCsvOptions = {}): string {
  if (typeof rows === "string" || !hasMethod(rows, Symbol.iterator)) {
    refuse("formatCsv: rows", "an iterable of arrays or objects", rows);
  }
  checkObject("formatCsv: options", options);
  checkKnown("formatCsv", options, known, instead);
  const { delimiter = ",", header, escapeFormulas = true } = options;
  checkDelimiter("formatCsv", delimiter, '"');
  if (options.names !== undefined) checkNames("formatCsv: names", options.names);
  if (header !== undefined) checkBoolean("formatCsv: header", header);
  checkBoolean("formatCsv: escapeFormulas", escapeFormulas);

  const all = Array.from(rows);
  const areObjects = checkRows(all, options.names?.length);
  const names = options.names ?? (areObjects ? keysOf(all) : undefined);
  if (header && !names && all.length > 0) {
    refuse("formatCsv: names", "set to write a header above arrays", names);
  }

  function fieldOf(value: unknown, row: number, column: number): string {
    let text = typeof value === "string" ? value : textOf(value);
    if (text === undefined) {
      const key = JSON.stringify(areObjects ? names?.[column] : column);
      refuse(
        `formatCsv: rows[${row}][${key}]`,
        "a string, number, boolean, valid date or null",
        value,
      );
    }
    if (escapeFormulas && text === value && formula.test(text) && !signedNumber.test(text))
      text = `'${text}`;
    // The end of a field and the start of a long delimiter may together look like one.
    const hasDelimiter = (text + delimiter.slice(0, -1)).includes(delimiter);
    // A byte-order mark at the start of the text would be removed.
    return hasDelimiter || /["\r\n]|^\ufeff/.test(text) ? `"${text.replace(/"/g, '""')}"` : text;
  }

  function lineOf(values: readonly unknown[], row: number): string {
    const line = Array.from(values, (value, column) => fieldOf(value, row, column)).join(delimiter);
    // Many readers skip an empty line.
    return line === "" && values.length === 1 ? '""' : line;
  }

  const lines = all.map((row, index) =>
    lineOf(
      areObjects && names ? names.map((name) => valueAt(row, name)) : (row as unknown[]),
      index,
    ),
  );
  if (names && header !== false) lines.unshift(lineOf(names, -1));
  // A first line such as `sep=;` is never read as a record, but a second one is.
  const isLaterBatch = areObjects && header === false;
  if (!isLaterBatch && sepDelimiter(lines[0] ?? ""))
    lines.unshift(sepDelimiter(`sep=${delimiter}`) ? `sep=${delimiter}` : "sep=,");
  return lines.map((line) => `${line}\r\n`).join("");
}
