import { describe } from "@borrowkit/common";
import type { Fault } from "../reading/read-error.ts";
import type { Span } from "../reading/splitter.ts";
import { countFields, type RecordError, recordError, textAfterQuote } from "./faults.ts";
import { type Header, headerOf, renamed } from "./header.ts";
import { isNote } from "./notes.ts";
import type { Settings } from "./options.ts";
import { noDelimiter, RecordParser, spanOf } from "./parser.ts";
import { candidatesFor } from "./survey.ts";

/** Turns lines into checked records, once the delimiter is known. It holds the latest one. */
export class Table {
  readonly parser: RecordParser;
  readonly #settings: Settings;
  readonly #isNamed: boolean;
  // The width of every row, and which of its fields must be empty. The first row of data sets them.
  #width = 0;
  #unnamed: readonly number[] = [];
  #isHeaderNote = false;

  header: Header | undefined;
  /** What is wrong with the latest record, if it is for `onBadRecord` and not for the caller. */
  fault: RecordError | undefined;

  constructor(settings: Settings, delimiter: string, header?: Header) {
    const { names, fail } = settings;
    this.parser = new RecordParser(delimiter, settings.dialect);
    this.#settings = settings;
    this.#isNamed = Boolean(settings.header || names);
    this.header = names && !settings.header ? headerOf(names, 1, fail) : header;
    this.fault = undefined;
  }

  /** Takes the next line, and tells whether it ends a record that should be given out. */
  feed(line: Span): boolean {
    const { parser } = this;
    const { openLength } = parser;
    if (openLength > 0) {
      const length = openLength + line.gap.length + line.end - line.start;
      if (length > this.#settings.maxLineLength) failRunaway(this.#settings, parser);
    }
    const outcome = parser.feed(line);
    this.fault = undefined;
    if (outcome !== "whole") return outcome === "broken" && this.#rejectBroken();
    if (this.#isNamed) return this.#admit();
    const { skipEmptyLines } = this.#settings;
    return !skipEmptyLines || !(skipEmptyLines === true ? parser.isEmptyLine : parser.isEmpty());
  }

  /** The latest record, as an object if the columns have names. */
  row(): string[] | Record<string, string> {
    return this.header ? this.header.objectOf(this.parser) : this.parser.fields();
  }

  #admit(): boolean {
    const { parser, header } = this;
    if (parser.isEmpty()) return false;
    if (!header) return this.#takeHeader();
    if (this.#settings.ragged) return true;
    const count = parser.count();
    if (count !== this.#width && !this.#setWidth(header, count))
      return this.#rejectWidth(header, count);
    const unnamed = this.#unnamed;
    for (let at = 0; at < unnamed.length; at++) {
      const index = unnamed[at] as number;
      if (parser.field(index).trim() !== "") return this.#rejectUnnamed(header, index);
    }
    return true;
  }

  #takeHeader(): false {
    const { names, ragged, fail } = this.#settings;
    const { lineNumber, text } = this.parser;
    let fields = this.parser.fields();
    if (names) fields = ragged ? names : renamed(fields, names, lineNumber, fail);
    this.header = headerOf(fields, lineNumber, fail);
    this.#isHeaderNote = isNote(text);
    return false;
  }

  /** Lets the first row of data differ from the header by the delimiters at its end. */
  #setWidth({ width, minWidth, unnamed }: Header, count: number): boolean {
    if (this.#width > 0 || count < minWidth) return false;
    const extra = this.parser.fields().slice(width);
    if (extra.some((field) => field.trim() !== "")) return false;
    this.#width = count;
    this.#unnamed = unnamed
      .filter((index) => index < count)
      .concat(extra.map((_, at) => width + at));
    return true;
  }

  /** The advice for a fault that may come from a title that was taken for the header. */
  #titleAdvice(): string {
    const comment = this.#isHeaderNote ? 'set comment: "#" to skip notes, or ' : "";
    return `${comment}list the names in header to skip title rows`;
  }

  #rejectWidth({ width, minWidth }: Header, count: number): true {
    const { header } = this.#settings;
    const expected = this.#width || width;
    const model = expected !== width ? "first row of data" : header ? "header" : "list of names";
    const problem = `has ${countFields(count)}, but the ${model} has ${expected}`;
    // `ragged` would drop the extra values of a long row without a word.
    let advice = `set ${count < expected ? "ragged to allow that, or " : ""}onBadRecord to skip such rows`;
    const mayBeTitle = this.#width === 0 || this.#isHeaderNote || minWidth === 1;
    if (header === true && mayBeTitle) advice = `${this.#titleAdvice()}, or ${advice}`;
    return this.#reject(["FIELD_COUNT", this.parser.lineNumber, problem, advice]);
  }

  #rejectUnnamed({ width }: Header, index: number): true {
    const { lineNumber } = this.parser;
    const problem = `has a value in column ${index + 1}, which the header does not name`;
    const skip = "set onBadRecord to skip such rows";
    if (index >= width) return this.#reject(["FIELD_COUNT", lineNumber, problem, skip]);
    const advice = `${this.#titleAdvice()} and other columns, or set names`;
    return this.#reject(["MISSING_NAME", lineNumber, problem, advice]);
  }

  #rejectBroken(): true {
    const { header, parser } = this;
    const fault = textAfterQuote(parser.quoteLine);
    if (this.#isNamed && !header) return this.#settings.fail(...fault);
    const isOneColumn = parser.delimiter === noDelimiter;
    const mayBeTitle = this.#settings.header === true && (this.#width === 0 || isOneColumn);
    return this.#reject((mayBeTitle && this.#otherDelimiter()) || fault);
  }

  /** Below a title, `"a";"b"` looks broken only because the title chose the delimiter. */
  #otherDelimiter(): Fault | undefined {
    const { dialect, delimiter } = this.#settings;
    const { text, lineNumber } = this.parser;
    for (const other of delimiter ? [] : candidatesFor(dialect)) {
      const parser = new RecordParser(other, dialect);
      if (
        parser.feed(spanOf(text, lineNumber)) !== "whole" ||
        !text.includes(dialect.quote + other)
      )
        continue;
      const fields = `${countFields(parser.count())} with ${describe(other)} between them`;
      const problem = `has ${fields}, unlike the header, which may be a title`;
      return ["FIELD_COUNT", lineNumber, problem, this.#titleAdvice()];
    }
    return undefined;
  }

  #reject(fault: Fault): true {
    const { call, onBadRecord } = this.#settings;
    this.fault = recordError(call, fault, this.parser.text);
    if (!onBadRecord) throw this.fault;
    return true;
  }
}

/** Throws the error for a record that passes the limit inside quotes. */
export function failRunaway({ fail, maxLineLength }: Settings, { quoteLine }: RecordParser): never {
  const problem = `opens a quote, and its record is longer than maxLineLength (${maxLineLength})`;
  return fail("LINE_TOO_LONG", quoteLine, problem);
}
