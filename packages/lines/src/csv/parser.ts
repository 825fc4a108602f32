import { find } from "../reading/find.ts";
import type { Span } from "../reading/splitter.ts";
import { OpenText } from "./open-text.ts";
import { findEscapedClose, unescaper } from "./quotes.ts";

/** What a line leaves: a record, a quote that is still open, text after a closing one, or nothing. */
export type Outcome = "whole" | "open" | "broken" | "comment";

/** How a table is written, apart from its delimiter. */
export interface Dialect {
  readonly quote: string;
  /** The same as `quote` if quotes are only doubled. */
  readonly escape: string;
  readonly comment: string | undefined;
  readonly trim: boolean;
  /** Whether a broken record is read to its end, so that the next one can be found. */
  readonly finishesBroken: boolean;
}

/** The delimiter of a table with one column. It never occurs outside quotes. */
export const noDelimiter = "\n";

/** The quote of a table that has none. It never occurs inside a line. */
export const noQuote = "\r";

/** The dialect in which a table is tried out, which blanks around quotes must not upset. */
export function tolerant(dialect: Dialect): Dialect {
  return { ...dialect, trim: true, finishesBroken: false };
}

/** A span that is all of `text`. */
export function spanOf(text: string, lineNumber: number): Span {
  return { piece: text, pieceNumber: -1, start: 0, end: text.length, lineNumber, gap: "" };
}

/**
 * Finds the fields of one record at a time, where its lines lie. It must go as far as the last
 * quote to know where the record ends, and goes further only when asked.
 */
export class RecordParser {
  readonly delimiter: string;
  readonly #dialect: Dialect;
  readonly #trim: boolean;
  readonly #quoteCode: number;
  readonly #unescape: (text: string) => string;
  // The piece, and the next quote and delimiter in it. Without those, every record that has none
  // would search all the rest of the piece.
  #piece = "";
  #pieceNumber = 0;
  #quoteAt = -1;
  #delimiterAt = -1;
  // Where the record lies in the piece, or its text so far if it began in an earlier one.
  #start = 0;
  #end = 0;
  #earlier: OpenText | undefined;
  // How many fields lie before the last quote, and whether any of them has an escape.
  #scanned = 0;
  #hasEscapes = false;
  #isBroken = false;
  // The end of each field found so far, quotes and blanks included, and where the search goes on.
  readonly #ends: number[] = [];
  #found = 0;
  #resumeAt = 0;

  /** The length of the record so far, while a quote is open, and otherwise 0. */
  openLength = 0;
  /** The line on which the record starts. */
  lineNumber = 0;
  /** The line on which the last quoted field starts, or the first that is broken. */
  quoteLine = 0;

  constructor(delimiter: string, dialect: Dialect) {
    this.delimiter = delimiter;
    this.#dialect = dialect;
    this.#trim = dialect.trim;
    this.#quoteCode = dialect.quote.charCodeAt(0);
    this.#unescape = unescaper(dialect.quote, dialect.escape);
  }

  /** Takes the next line. */
  feed(line: Span): Outcome {
    if (this.openLength > 0) return this.#continue(line);
    const { start, end } = line;
    if (line.pieceNumber !== this.#pieceNumber) this.#enter(line);
    const { comment } = this.#dialect;
    if (comment !== undefined && this.#piece.startsWith(comment, start)) return "comment";
    this.lineNumber = line.lineNumber;
    this.#start = this.#resumeAt = start;
    this.#end = end;
    this.#found = this.#scanned = 0;
    if (this.#nextQuote(start) >= end) return "whole";
    this.#hasEscapes = this.#isBroken = false;
    const outcome = this.#passQuotes(start, false, line.lineNumber);
    if (outcome === "open") this.openLength = end - start;
    return outcome;
  }

  /** The record as it was written, once it has ended. */
  get text(): string {
    return this.#piece.slice(this.#start, this.#end);
  }

  /** Whether the record is an empty line. */
  get isEmptyLine(): boolean {
    return this.#start === this.#end;
  }

  /** How many fields came before the quote that is open or broken. */
  get found(): number {
    return this.#found;
  }

  /** How many fields a whole record has. */
  count(): number {
    return this.findThrough(this.#end);
  }

  /** Finds the fields up to number `last`, and tells how many are known. */
  findThrough(last: number): number {
    const { delimiter } = this;
    const piece = this.#piece;
    const ends = this.#ends;
    const limit = this.#end;
    let found = this.#found;
    let start = this.#resumeAt;
    let next = this.#delimiterAt;
    while (found <= last && start <= limit) {
      if (next < start) next = find(piece, delimiter, start);
      const end = Math.min(next, limit);
      ends[found++] = end;
      start = end + delimiter.length;
    }
    this.#delimiterAt = next;
    this.#resumeAt = start;
    this.#found = found;
    return found;
  }

  /** The value of a field that has been found. */
  field(index: number): string {
    const ends = this.#ends;
    const start = index === 0 ? this.#start : (ends[index - 1] as number) + this.delimiter.length;
    return this.#value(index, start, ends[index] as number);
  }

  /** The value of any field. Those that a short row lacks are empty. */
  fieldOrEmpty(index: number): string {
    return index < this.#found || index < this.findThrough(index) ? this.field(index) : "";
  }

  /** The values of all fields. */
  fields(): string[] {
    const count = this.count();
    const values = new Array<string>(count);
    const piece = this.#piece;
    const ends = this.#ends;
    const step = this.delimiter.length;
    const special = this.#trim ? count : this.#scanned;
    for (let index = 0, start = this.#start; index < count; index++) {
      const end = ends[index] as number;
      values[index] =
        index < special ? this.#value(index, start, end) : piece.substring(start, end);
      start = end + step;
    }
    return values;
  }

  /** Whether no field holds more than blanks, as in an empty row of a spreadsheet. */
  isEmpty(): boolean {
    if (this.isEmptyLine) return true;
    const first = this.#piece.charCodeAt(this.#start);
    const isVisible = first > 0x20 && first < 0x7f && first !== this.#quoteCode;
    if (isVisible && first !== this.delimiter.charCodeAt(0)) return false;
    for (let index = 0; index < this.findThrough(index); index++) {
      if (this.field(index).trim() !== "") return false;
    }
    return true;
  }

  /** A parser that holds the same whole record. */
  copy(): RecordParser {
    const copy = new RecordParser(this.delimiter, this.#dialect);
    copy.feed(spanOf(this.text, this.lineNumber));
    return copy;
  }

  #enter({ piece, pieceNumber }: Span): void {
    this.#piece = piece;
    this.#pieceNumber = pieceNumber;
    this.#quoteAt = this.#delimiterAt = -1;
  }

  #nextQuote(from: number): number {
    if (this.#quoteAt < from) this.#quoteAt = find(this.#piece, this.#dialect.quote, from);
    return this.#quoteAt;
  }

  /** Where an unquoted field that goes on at `from` ends. */
  #fieldEnd(from: number): number {
    if (this.#delimiterAt < from) this.#delimiterAt = find(this.#piece, this.delimiter, from);
    return Math.min(this.#delimiterAt, this.#end);
  }

  /** Takes a line that starts inside quotes. */
  #continue(line: Span): Outcome {
    if (line.pieceNumber !== this.#pieceNumber) {
      this.#earlier ??= new OpenText();
      this.#earlier.add(this.text + line.gap);
      this.#enter(line);
      this.#start = line.start;
    }
    this.#end = line.end;
    const outcome = this.#passQuotes(line.start, true, line.lineNumber);
    if (outcome === "open") {
      this.openLength += line.gap.length + line.end - line.start;
      return outcome;
    }
    this.openLength = 0;
    if (this.#earlier) this.#join(this.#earlier, outcome);
    return outcome;
  }

  /** Makes one piece of a record that lay in several. */
  #join(earlier: OpenText, outcome: Outcome): void {
    earlier.add(this.text);
    this.#earlier = undefined;
    const isNeeded = outcome === "whole" || this.#dialect.finishesBroken;
    const record = spanOf(isNeeded ? earlier.whole() : earlier.start(), this.lineNumber);
    this.#enter(record);
    this.#start = 0;
    this.#end = record.end;
    if (outcome !== "whole") return;
    this.#found = 0;
    this.#passQuotes(0, false, this.quoteLine);
  }

  /** Finds the fields from `start` up to the line's last quote. */
  #passQuotes(start: number, isInside: boolean, lineNumber: number): Outcome {
    const piece = this.#piece;
    const limit = this.#end;
    const step = this.delimiter.length;
    // A look at one character is cheaper than a search.
    const delimiterCode = step === 1 ? this.delimiter.charCodeAt(0) : -1;
    let quote = isInside ? start - 1 : this.#nextQuote(start);
    while (quote < limit) {
      let end = quote <= start ? limit : this.#fieldEnd(start);
      if (quote < end) {
        if (quote <= start || this.#isPadding(start, quote)) {
          if (quote >= start && !this.#isBroken) this.quoteLine = lineNumber;
          const after = this.#findClose(quote + 1) + 1;
          if (after > limit) return "open";
          const isAtEnd = after === limit || piece.charCodeAt(after) === delimiterCode;
          end = isAtEnd ? after : this.#fieldEnd(after);
          if (end > after && !this.#isPadding(after, end)) {
            if (!this.#dialect.finishesBroken) return "broken";
            this.#isBroken = true;
          }
        }
        const next = end + step;
        const isQuoted = next < limit && piece.charCodeAt(next) === this.#quoteCode;
        quote = isQuoted ? next : end === limit ? limit : this.#nextQuote(end);
      }
      this.#ends[this.#found++] = end;
      start = end + step;
    }
    this.#resumeAt = start;
    this.#scanned = this.#found;
    return this.#isBroken ? "broken" : "whole";
  }

  /** The closing quote of a field that goes on at `from`, or a place past the line's text. */
  #findClose(from: number): number {
    const piece = this.#piece;
    const limit = this.#end;
    const dialect = this.#dialect;
    if (dialect.escape !== dialect.quote) {
      this.#hasEscapes = true;
      return findEscapedClose(piece, from, limit, dialect.quote, dialect.escape);
    }
    let close = this.#nextQuote(from);
    while (close + 1 < limit && piece.charCodeAt(close + 1) === this.#quoteCode) {
      this.#hasEscapes = true;
      close = this.#nextQuote(close + 2);
    }
    return close;
  }

  #value(index: number, start: number, end: number): string {
    const piece = this.#piece;
    if (this.#trim) return this.#trimmed(piece.slice(start, end).trim());
    const isQuoted = index < this.#scanned && piece.charCodeAt(start) === this.#quoteCode;
    if (!isQuoted) return piece.substring(start, end);
    const value = piece.substring(start + 1, end - 1);
    return this.#hasEscapes ? this.#unescape(value) : value;
  }

  #trimmed(field: string): string {
    const isQuoted = field !== "" && field.charCodeAt(0) === this.#quoteCode;
    return isQuoted ? this.#unescape(field.slice(1, -1)).trim() : field;
  }

  #isPadding(start: number, end: number): boolean {
    return this.#trim && this.#piece.slice(start, end).trim() === "";
  }
}
