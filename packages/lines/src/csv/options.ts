import { checkBoolean, refuse } from "@borrowkit/common";
import { checkOptions, checkText, type LineOptions, refuseText } from "../reading/options.ts";
import { fold } from "./header.ts";

/** How a table is read. `maxLineLength` limits a whole record, also one that spans lines. */
export interface CsvOptions<Name extends string = string> extends Omit<LineOptions, "separator"> {
  /** The text between fields. Default: a `sep=` line's, or a comma, semicolon, tab or bar. */
  delimiter?: string | undefined;
  /**
   * `true` takes the first row as the names of the columns. A list finds the row that has those
   * names, whatever their case, order or blanks, and keeps only their columns. Default: `false`.
   */
  header?: boolean | readonly Name[] | undefined;
  /** Removes the blanks around each value, and allows blanks around quotes. Default: `false`. */
  trim?: boolean | undefined;
  /** Allows rows with more or fewer fields than the header. Default: `false`. */
  ragged?: boolean | undefined;
}

function checkNames(subject: string, header: unknown): void {
  if (!Array.isArray(header)) refuse(subject, "a boolean or an array of names", header);
  if (header.length === 0) throw new RangeError(`${subject} must have a name, got an empty array`);
  const seen = new Set([""]);
  for (const [index, name] of header.entries()) {
    if (typeof name !== "string" || seen.has(fold(name))) {
      refuseText(`${subject}[${index}]`, "a name that is not blank or repeated", name);
    }
    seen.add(fold(name));
  }
}

/** Refuses bad options before the source is touched. */
export function checkCsvOptions(call: string, options: CsvOptions): void {
  checkOptions(call, options);
  const { delimiter, header = false, trim = false, ragged = false } = options;
  // Other parsers give this name to the delimiter.
  const { separator } = options as LineOptions;
  if (separator !== undefined) refuse(`${call}: separator`, "left out (use delimiter)", separator);
  const expected = "a non-empty string with no quote or line break";
  checkText(`${call}: delimiter`, delimiter, /^[^"\r\n]+$/, expected);
  if (typeof header !== "boolean") checkNames(`${call}: header`, header);
  checkBoolean(`${call}: trim`, trim);
  checkBoolean(`${call}: ragged`, ragged);
}
