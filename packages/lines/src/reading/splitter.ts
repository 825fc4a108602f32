import { find } from "./find.ts";

/** Cuts pieces of text into lines, looking at each character a fixed number of times. */
export interface Splitter {
  /** How many lines have been given out. */
  readonly count: number;
  /** Takes the next piece, once `next` has used up the last. */
  push(text: string): void;
  /** Ends a last line that has no ending, and tells whether there was one. */
  finish(): boolean;
  /** The next whole line, or `undefined` when another piece is needed. */
  next(): string | undefined;
}

/** A line that is left where it lies, in a piece of text. */
export interface Span {
  piece: string;
  /** Tells pieces apart, which comparing their text could not do cheaply. */
  pieceNumber: number;
  start: number;
  end: number;
  lineNumber: number;
  /** The ending before the line. Its own may be a CRLF that is not all here yet. */
  gap: string;
}

/** Ends a line at LF, CRLF or CR. */
export class NewlineSplitter implements Splitter {
  readonly #maxLength: number;
  readonly #tooLong: () => never;
  #piece = "";
  #pieceNumber = 0;
  #start = 0;
  // The next LF and CR, or the text's length if there is none. Remembering them saves searching
  // the whole text, at every line, for one that it does not use.
  #lf = 0;
  #cr = 0;
  // The start of a line from earlier pieces. It is only added to, so the engine joins it once.
  #partial = "";
  #ending = "";

  count = 0;

  constructor(maxLength: number, tooLong: () => never) {
    this.#maxLength = maxLength;
    this.#tooLong = tooLong;
  }

  push(text: string): void {
    const endsCrLf = text[0] === "\n" && this.#piece.endsWith("\r");
    if (endsCrLf) this.#ending = "\r\n";
    this.#piece = text;
    this.#start = endsCrLf ? 1 : 0;
    this.#lf = this.#cr = -1;
    this.#pieceNumber++;
  }

  finish(): boolean {
    if (this.#partial) this.push("\n");
    return this.#partial !== "";
  }

  next(): string | undefined {
    const end = this.#findEnd();
    let line = this.#piece.slice(this.#start, end);
    if (this.#partial !== "") line = this.#partial + line;
    if (line.length > this.#maxLength) this.#tooLong();
    if (end === this.#piece.length) {
      this.#partial = line;
      this.#start = end;
      return undefined;
    }
    this.#partial = "";
    this.#pass(end);
    return line;
  }

  /** Like `next`, but points `span` at the line instead of cutting it out. */
  nextSpan(span: Span): boolean {
    const start = this.#start;
    const end = this.#findEnd();
    span.gap = this.#ending;
    if (end < this.#piece.length && end - start <= this.#maxLength && this.#partial === "") {
      span.piece = this.#piece;
      span.pieceNumber = this.#pieceNumber;
      span.start = start;
      span.end = end;
      this.#pass(end);
    } else {
      // A line that began in an earlier piece becomes a piece of its own.
      const line = this.next();
      if (line === undefined) return false;
      span.piece = line;
      span.pieceNumber = this.#pieceNumber++;
      span.start = 0;
      span.end = line.length;
    }
    span.lineNumber = this.count;
    return true;
  }

  #findEnd(): number {
    const start = this.#start;
    if (this.#lf < start) this.#lf = find(this.#piece, "\n", start);
    if (this.#cr < start) this.#cr = find(this.#piece, "\r", start);
    return Math.min(this.#lf, this.#cr);
  }

  #pass(end: number): void {
    const isCrLf = this.#lf === end + 1 && this.#lf < this.#piece.length;
    this.#start = end + (isCrLf ? 2 : 1);
    this.#ending = isCrLf ? "\r\n" : end === this.#lf ? "\n" : "\r";
    this.count++;
  }
}

/** Ends a line at literal text of any length. */
export class SeparatorSplitter implements Splitter {
  readonly #maxLength: number;
  readonly #tooLong: () => never;
  readonly #separator: string;
  #text = "";
  #start = 0;
  #partial = "";
  #ended = false;

  count = 0;

  constructor(maxLength: number, tooLong: () => never, separator: string) {
    this.#maxLength = maxLength;
    this.#tooLong = tooLong;
    this.#separator = separator;
  }

  push(text: string): void {
    this.#text = this.#text.slice(this.#start) + text;
    this.#start = 0;
  }

  finish(): boolean {
    this.#ended = this.#partial !== "" || this.#start < this.#text.length;
    return this.#ended;
  }

  next(): string | undefined {
    const text = this.#text;
    const start = this.#start;
    const { length } = this.#separator;
    let end = find(text, this.#separator, start);
    const isWhole = end < text.length || this.#ended;
    // The last few characters wait, since they may be the start of a separator.
    if (!isWhole) end = Math.max(start, end - length + 1);
    const line = this.#partial + text.slice(start, end);
    if (line.length > this.#maxLength) this.#tooLong();
    this.#partial = isWhole ? "" : line;
    this.#start = isWhole ? end + length : end;
    if (!isWhole) return undefined;
    this.#ended = false;
    this.count++;
    return line;
  }
}

/** Takes each piece as one line and its LF, whatever else it holds. */
export class ItemSplitter implements Splitter {
  readonly #maxLength: number;
  readonly #tooLong: () => never;
  #line: string | undefined;

  count = 0;

  constructor(maxLength: number, tooLong: () => never) {
    this.#maxLength = maxLength;
    this.#tooLong = tooLong;
  }

  push(text: string): void {
    this.#line = text.slice(0, -1);
  }

  finish(): boolean {
    return false;
  }

  next(): string | undefined {
    const line = this.#line;
    if (line === undefined) return undefined;
    if (line.length > this.#maxLength) this.#tooLong();
    this.#line = undefined;
    this.count++;
    return line;
  }
}
