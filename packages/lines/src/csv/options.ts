import { checkBoolean, checkFunction, hasMethod, refuse } from "@borrowkit/common";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  checkOptions,
  checkText,
  defaultMaxLineLength,
  type LineOptions,
  refuseText,
} from "../reading/options.ts";
import { type Fail, failing } from "../reading/read-error.ts";
import type { RecordError } from "./faults.ts";
import { fold } from "./header.ts";
import { type Dialect, noQuote } from "./parser.ts";

/** How a table is read. `maxLineLength` limits a whole record, also one that spans lines. */
export interface CsvOptions<Name extends string = string> extends Omit<LineOptions, "separator"> {
  /** The text between fields. Default: a `sep=` line's, or a comma, semicolon, tab or bar. */
  delimiter?: string | undefined;
  /**
   * `true` takes the first row as the names of the columns. A list finds the row that has those
   * names, whatever their case, order or blanks, and keeps only their columns. Default: `false`.
   */
  header?: boolean | readonly Name[] | undefined;
  /** The names of the columns, in order: for a file with no header, or in place of its header's. */
  names?: readonly Name[] | undefined;
  /** The character around a field, or `false` if quotes are ordinary text. Default: `"`. */
  quote?: string | false | undefined;
  /** The character before a quote inside quotes, such as a backslash. Default: the quote itself. */
  escape?: string | undefined;
  /** Skips the lines that start with this text, outside quotes. */
  comment?: string | undefined;
  /**
   * Skips empty lines, and with `"greedy"` rows of blanks and delimiters too. Where the columns have
   * names, both are always skipped. Default: `false`.
   */
  skipEmptyLines?: boolean | "greedy" | undefined;
  /** Removes the blanks around each value, and allows blanks around quotes. Default: `false`. */
  trim?: boolean | undefined;
  /** Allows rows with more or fewer fields than the header. Default: `false`. */
  ragged?: boolean | undefined;
  /**
   * Gets the error for a row of the wrong width, with text after a quote, or that fails the schema.
   * The row is skipped, and the reading goes on. Without this, the error is thrown.
   */
  onBadRecord?: ((error: RecordError) => unknown) | undefined;
}

/** The options of one call, with their defaults, safe from later changes by the caller. */
export interface Settings {
  readonly call: string;
  readonly fail: Fail;
  readonly dialect: Dialect;
  readonly delimiter: string | undefined;
  readonly header: boolean | string[];
  readonly names: string[] | undefined;
  readonly skipEmptyLines: boolean | "greedy";
  readonly ragged: boolean;
  readonly onBadRecord: CsvOptions["onBadRecord"];
  readonly maxLineLength: number;
}

/** The settings for options that are already checked. */
export function settingsOf(call: string, options: CsvOptions): Settings {
  const { header = false, quote = '"', comment, trim = false, onBadRecord } = options;
  const quoting = { quote: quote || noQuote, escape: quote ? (options.escape ?? quote) : noQuote };
  return {
    call,
    fail: failing(call),
    dialect: { ...quoting, comment, trim, finishesBroken: onBadRecord !== undefined },
    delimiter: options.delimiter,
    header: typeof header === "boolean" ? header : header.slice(),
    names: options.names?.slice(),
    skipEmptyLines: options.skipEmptyLines ?? false,
    ragged: options.ragged ?? false,
    onBadRecord,
    maxLineLength: options.maxLineLength ?? defaultMaxLineLength,
  };
}

/** Whether `value` is a Standard Schema. */
export function isSchema(value: unknown): value is StandardSchemaV1 {
  return hasMethod((value as StandardSchemaV1 | undefined)?.["~standard"], "validate");
}

/** Refuses all but a list of names that are not blank, and that `key` tells apart. */
export function checkNames(
  subject: string,
  names: unknown,
  key: (name: string) => string = String,
): void {
  if (!Array.isArray(names)) refuse(subject, "an array of names", names);
  if (names.length === 0) throw new RangeError(`${subject} must have a name, got an empty array`);
  const seen = new Set<string>();
  for (const [index, name] of names.entries()) {
    if (typeof name !== "string" || name.trim() === "" || seen.has(key(name))) {
      refuseText(`${subject}[${index}]`, "a name that is not blank or repeated", name);
    }
    seen.add(key(name));
  }
}

/** Refuses a delimiter that could not be told from a line break or from `quote`. */
export function checkDelimiter(call: string, delimiter: string | undefined, quote: string): void {
  const expected = "a non-empty string with no quote or line break";
  checkText(`${call}: delimiter`, delimiter, /^[^\r\n]+$/, expected);
  if (delimiter?.includes(quote)) refuseText(`${call}: delimiter`, expected, delimiter);
}

function checkQuoting(call: string, { delimiter, quote = '"', escape: mark }: CsvOptions): void {
  const oneCharacter = /^[^\s\ud800-\udfff]$/;
  if (quote !== false) checkText(`${call}: quote`, quote, oneCharacter, "one character or false");
  checkText(`${call}: escape`, mark, oneCharacter, "one character");
  if (quote === false && mark !== undefined && mark !== '"') {
    refuse(`${call}: escape`, "left out with quote: false, as it works inside quotes", mark);
  }
  checkDelimiter(call, delimiter, quote || noQuote);
}

function checkColumns(call: string, { header = false, names }: CsvOptions): void {
  if (names !== undefined) checkNames(`${call}: names`, names);
  if (typeof header === "boolean") return;
  if (!Array.isArray(header)) refuse(`${call}: header`, "a boolean or an array of names", header);
  checkNames(`${call}: header`, header, fold);
  if (names !== undefined) refuse(`${call}: names`, "left out when header is a list", names);
}

/** Refuses bad options before the source is touched. */
export function checkCsvOptions(call: string, options: CsvOptions): void {
  checkOptions(call, options);
  const { comment, skipEmptyLines = false, trim = false, ragged = false, onBadRecord } = options;
  // Other parsers give this name to the delimiter.
  const { separator } = options as LineOptions;
  if (separator !== undefined) refuse(`${call}: separator`, "left out (use delimiter)", separator);
  checkQuoting(call, options);
  checkColumns(call, options);
  checkText(`${call}: comment`, comment, /^[^\r\n]+$/, "a non-empty string on one line");
  if (typeof skipEmptyLines !== "boolean") {
    checkText(`${call}: skipEmptyLines`, skipEmptyLines, /^greedy$/, 'a boolean or "greedy"');
  }
  checkBoolean(`${call}: trim`, trim);
  checkBoolean(`${call}: ragged`, ragged);
  if (onBadRecord !== undefined) checkFunction(`${call}: onBadRecord`, onBadRecord);
}
