import { find } from "../reading/find.ts";
import type { Fail } from "../reading/read-error.ts";
import type { Span } from "../reading/splitter.ts";

/** What a line leaves: a whole record, a quote that is still open, or text after a closing one. */
export type Outcome = "whole" | "open" | "broken";

/** The delimiter of a table with one column. It never occurs outside quotes. */
export const noDelimiter = "\n";

const quoteCode = 0x22;

/** Whether `needle` is one character, and stands at `index`. A look is cheaper than a search. */
function isAt(text: string, needle: string, index: number): boolean {
  return (
    needle.length === 1 && index < text.length && text.charCodeAt(index) === needle.charCodeAt(0)
  );
}

/** Throws the error for a record that ends up open. */
export function failUnclosed(fail: Fail, line: number): never {
  fail("UNCLOSED_QUOTE", line, "opens a quote that never closes");
}

/** Throws the error for a record that is broken. */
export function failBroken(fail: Fail, line: number): never {
  const advice = 'write a quote inside quotes as "", and set trim for blanks around them';
  fail("TEXT_AFTER_QUOTE", line, "has a quoted field with text after its closing quote", advice);
}

/**
 * Finds the fields of one record at a time, from its lines. It must go as far as the last quote to
 * know where the record ends, and goes further only when asked.
 */
export class RecordParser {
  readonly delimiter: string;
  readonly #trim: boolean;
  // Where the record lies in `text`.
  #start = 0;
  #end = 0;
  // The last piece, whether it is `text`, and the delimiter in it where a search ran past its
  // record. Without that, every record of one field would search all the rest of the piece.
  #pieceNumber = 0;
  #isInPiece = false;
  #ahead = -1;
  // How many fields lie before the last quote, and whether any of them has a doubled one.
  #scanned = 0;
  #hasEscapes = false;
  // The end of each field found so far, quotes and blanks included, and where the search goes on.
  readonly #ends: number[] = [];
  #found = 0;
  #resumeAt = 0;
  // The record so far while a quote is open. Lines are joined in batches, since a runaway quote
  // would otherwise take many times the memory of its text.
  #batch: string[] = [];

  /** The record as it was written, once it is whole, or the piece in which it lies. */
  text = "";
  /** The length of the record so far, while a quote is open, and otherwise 0. */
  openLength = 0;
  /** The line on which the record starts. */
  lineNumber = 0;
  /** The line on which the last quoted field starts. */
  quoteLine = 0;

  constructor(delimiter: string, trim: boolean) {
    this.delimiter = delimiter;
    this.#trim = trim;
  }

  /** Takes the next line. `gap` is the line ending before it. */
  feed(line: string, gap: string, lineNumber: number): Outcome {
    if (this.openLength > 0) return this.#continue(line, gap, lineNumber);
    this.text = line;
    this.lineNumber = lineNumber;
    this.#found = this.#resumeAt = this.#scanned = this.#start = 0;
    this.#end = line.length;
    this.#isInPiece = false;
    this.#hasEscapes = false;
    const quote = line.indexOf('"');
    return quote < 0 ? "whole" : this.#passQuotes(line, 0, quote, lineNumber);
  }

  /** Takes a line with no quote as a whole record, while no quote is open. */
  feedUnquoted(line: Span): void {
    if (!this.#isInPiece || this.#pieceNumber !== line.pieceNumber) {
      if (this.#pieceNumber !== line.pieceNumber) this.#ahead = -1;
      this.text = line.piece;
      this.#pieceNumber = line.pieceNumber;
      this.#isInPiece = true;
    }
    this.lineNumber = line.count;
    this.#start = this.#resumeAt = line.lineStart;
    this.#end = line.lineEnd;
    this.#found = this.#scanned = 0;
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
    const { text, delimiter } = this;
    const ends = this.#ends;
    let found = this.#found;
    let start = this.#resumeAt;
    const limit = this.#end;
    const ahead = this.#isInPiece ? this.#ahead : -1;
    while (found <= last && start <= limit) {
      let end = ahead >= start ? ahead : find(text, delimiter, start);
      if (end > limit) {
        this.#ahead = end;
        end = limit;
      }
      ends[found++] = end;
      start = end + delimiter.length;
    }
    this.#resumeAt = start;
    this.#found = found;
    return found;
  }

  /** The value of a field that has been found. */
  field(index: number): string {
    const ends = this.#ends;
    const start = index === 0 ? this.#start : (ends[index - 1] as number) + this.delimiter.length;
    const end = ends[index] as number;
    if (this.#trim) return this.#trimmed(this.text.slice(start, end).trim());
    const isQuoted = index < this.#scanned && this.text.charCodeAt(start) === quoteCode;
    return isQuoted ? this.#unquote(this.text, start, end) : this.text.slice(start, end);
  }

  /** The values of all fields. */
  fields(): string[] {
    const count = this.count();
    const values = new Array<string>(count);
    const special = this.#trim ? count : this.#scanned;
    let index = 0;
    for (; index < special; index++) values[index] = this.field(index);
    // The rest are plain slices.
    const { text } = this;
    const ends = this.#ends;
    const step = this.delimiter.length;
    for (
      let start = index === 0 ? this.#start : (ends[index - 1] as number) + step;
      index < count;
      index++
    ) {
      const end = ends[index] as number;
      values[index] = text.substring(start, end);
      start = end + step;
    }
    return values;
  }

  /** Whether no field holds more than blanks, as in an empty row of a spreadsheet. */
  isEmpty(): boolean {
    const first = this.text.charCodeAt(this.#start);
    const isVisible = first > quoteCode && first < 0x7f;
    if (isVisible && first !== this.delimiter.charCodeAt(0)) return false;
    for (let index = 0; index < this.findThrough(index); index++) {
      if (this.field(index).trim() !== "") return false;
    }
    return true;
  }

  /** A parser that holds the same whole record. */
  copy(): RecordParser {
    const copy = new RecordParser(this.delimiter, this.#trim);
    copy.feed(this.text.slice(this.#start, this.#end), "", this.lineNumber);
    return copy;
  }

  #continue(line: string, gap: string, lineNumber: number): Outcome {
    const offset = this.openLength + gap.length;
    this.#batch.push(gap, line);
    const outcome = this.#passQuotes(line, offset, -1, lineNumber);
    if (outcome !== "open" || this.#batch.length > 1000) {
      this.text += this.#batch.join("");
      this.#end = this.text.length;
      this.#batch = [];
    }
    return outcome;
  }

  /**
   * Finds the fields of `line` up to its last quote. The line lies at `offset` in the record, and
   * has its first quote at `quote`, or starts inside quotes if that is -1.
   */
  #passQuotes(line: string, offset: number, quote: number, lineNumber: number): Outcome {
    const { delimiter } = this;
    let start = 0;
    this.openLength = 0;
    while (quote < line.length) {
      let end = quote <= start ? line.length : find(line, delimiter, start);
      if (quote < end) {
        if (quote <= start || this.#isPadding(line, start, quote)) {
          if (quote >= 0) this.quoteLine = lineNumber;
          let close = line.indexOf('"', quote + 1);
          while (close >= 0 && isAt(line, '"', close + 1)) {
            this.#hasEscapes = true;
            close = line.indexOf('"', close + 2);
          }
          if (close < 0) {
            this.openLength = offset + line.length;
            return "open";
          }
          end = isAt(line, delimiter, close + 1) ? close + 1 : find(line, delimiter, close + 1);
          if (end > close + 1 && !this.#isPadding(line, close + 1, end)) return "broken";
        }
        const next = end + delimiter.length;
        quote = isAt(line, '"', next) ? next : find(line, '"', next);
      }
      this.#ends[this.#found++] = offset + end;
      start = end + delimiter.length;
    }
    this.#resumeAt = offset + start;
    this.#scanned = this.#found;
    return "whole";
  }

  #unquote(text: string, start: number, end: number): string {
    const value = text.slice(start + 1, end - 1);
    return this.#hasEscapes ? value.replaceAll('""', '"') : value;
  }

  #trimmed(field: string): string {
    return isAt(field, '"', 0) ? this.#unquote(field, 0, field.length).trim() : field;
  }

  #isPadding(line: string, start: number, end: number): boolean {
    return this.#trim && line.slice(start, end).trim() === "";
  }
}
