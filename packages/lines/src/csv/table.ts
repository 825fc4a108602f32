import type { Fail } from "../reading/read-error.ts";
import type { Span } from "../reading/splitter.ts";
import { type Header, headerOf } from "./header.ts";
import type { CsvOptions } from "./options.ts";
import { failBroken, RecordParser } from "./parser.ts";

/** Turns lines into checked records, once the delimiter is known. It holds the latest one. */
export class Table {
  readonly parser: RecordParser;
  readonly #hasHeader: boolean;
  readonly #ragged: boolean;
  readonly #fail: Fail;
  // An object with the header's keys. Copying it keeps `__proto__` a key like any other.
  #blank: Record<string, string> | undefined;
  #keys: string[] = [];
  #indexes: number[] = [];

  header: Header | undefined;

  constructor(delimiter: string, options: CsvOptions, fail: Fail, header?: Header) {
    this.parser = new RecordParser(delimiter, options.trim ?? false);
    this.#hasHeader = Boolean(options.header);
    this.#ragged = options.ragged ?? false;
    this.#fail = fail;
    this.header = header;
  }

  /** Takes the next line, and tells whether it ends a record that the user should get. */
  feed(line: string, gap: string, lineNumber: number): boolean {
    const { parser } = this;
    const outcome = parser.feed(line, gap, lineNumber);
    if (outcome === "broken") failBroken(this.#fail, parser.quoteLine);
    return outcome === "whole" && (!this.#hasHeader || this.#admit());
  }

  /** Like `feed`, for a line with no quote, while none is open. */
  feedUnquoted(line: Span): boolean {
    this.parser.feedUnquoted(line);
    return !this.#hasHeader || this.#admit();
  }

  #admit(): boolean {
    const { parser, header } = this;
    if (parser.isEmpty()) return false;
    if (!header) this.header = headerOf(parser, this.#fail);
    else if (!this.#ragged) this.#checkFields(header);
    return header !== undefined;
  }

  /** The field at `index` of the record in `parser`. A ragged row's missing fields are empty. */
  static fieldOf(parser: RecordParser, index: number): string {
    return index < parser.findThrough(index) ? parser.field(index) : "";
  }

  /** The record in `parser`, under the names of `header`. */
  objectOf(parser: RecordParser, header: Header): Record<string, string> {
    if (!this.#blank) {
      this.#keys = [...header.columns.keys()];
      this.#indexes = [...header.columns.values()];
      this.#blank = Object.fromEntries(this.#keys.map((key) => [key, ""]));
    }
    const label = header.hasLabels ? parser.field(0) : "";
    const object: Record<string, string> = label.trim()
      ? { "": label, ...this.#blank }
      : { ...this.#blank };
    const keys = this.#keys;
    for (let at = 0; at < keys.length; at++) {
      object[keys[at] as string] = Table.fieldOf(parser, this.#indexes[at] as number);
    }
    return object;
  }

  #checkFields({ width, unnamed }: Header): void {
    const { parser } = this;
    const count = parser.count();
    if (count !== width) {
      const fields = `${count} ${count === 1 ? "field" : "fields"}`;
      const advice = "set ragged to allow that, or list the names in header to skip title rows";
      const problem = `has ${fields}, but the header has ${width}`;
      this.#fail("FIELD_COUNT", parser.lineNumber, problem, advice);
    }
    for (let at = 0; at < unnamed.length; at++) {
      const index = unnamed[at] as number;
      if (parser.field(index).trim() === "") continue;
      const problem = `has a value in column ${index + 1}, which the header does not name`;
      const advice = "list the names in header to skip other columns and title rows";
      this.#fail("MISSING_NAME", parser.lineNumber, problem, advice);
    }
  }
}
