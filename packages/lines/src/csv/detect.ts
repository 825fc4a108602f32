import { describe } from "@borrowkit/common";
import type { Fail } from "../reading/read-error.ts";
import { noDelimiter, type Outcome, RecordParser } from "./parser.ts";

/** The delimiters that can be detected. */
export const candidates: readonly string[] = [",", ";", "\t", "|"];

// The sample ends after this many lines, or this many characters.
const sampleLines = 100;
const sampleLength = 65_536;

/** A number as some country writes it, perhaps with a sign, a currency or a unit. */
const number =
  /^(?:[^\d,]{0,4}[^\p{L}\d,])?\d+(?:[.,\s'’]\d{3})*(?:[.,]\d+)?(?:e[+-]?\d+)?[^\d,]{0,4}$/iu;

function commasAreInNumbers(text: string): boolean {
  const isNumber = (cell: string): boolean => cell.length < 50 && number.test(cell.trim());
  return text.split(/[;\t|]/).every((cell) => !cell.includes(",") || isNumber(cell));
}

/** A row that is not empty, as one candidate reads it. */
interface SampleRow {
  width: number;
  /** How much it speaks for that candidate. */
  weight: number;
  text: string;
}

/** The sample, as one candidate reads it. */
class Trial {
  readonly parser: RecordParser;
  readonly rows: SampleRow[] = [];
  #mayBeDecimal: boolean;

  constructor(delimiter: string) {
    this.parser = new RecordParser(delimiter, true);
    this.#mayBeDecimal = delimiter === ",";
  }

  /** Notes the row that ends, or breaks off, on line `lastLine`. */
  note(outcome: Outcome, lastLine: number): void {
    const { parser } = this;
    const { text, lineNumber } = parser;
    if (outcome !== "whole") {
      // Enough to beat no delimiter at all, so that the bad quote gets its error.
      this.rows.push({ width: parser.found + 1, weight: 0.1, text });
    } else if (!parser.isEmpty()) {
      const isDecimal = this.#mayBeDecimal && /[;\t|]/.test(text) && commasAreInNumbers(text);
      // Under a first row such as `a,b;c`, the row `1,2;3` says nothing against the comma.
      if (this.rows.length === 0 && !isDecimal && /,\S/.test(text)) this.#mayBeDecimal = false;
      // Quotes that fit a delimiter, and the lines that they span, are hardly an accident.
      const weight = parser.quoteLine < lineNumber ? 1 : 1.5 * (lastLine - lineNumber + 1);
      this.rows.push({ width: parser.count(), weight: isDecimal ? 0.1 : weight, text });
    }
  }

  /** A row counts if it is split, and again if it is as wide as the header, or as most rows. */
  score(hasHeader: boolean): number {
    const weights = new Map<number, number>();
    let total = 0;
    for (const { width, weight } of this.rows.filter((row) => row.width > 1)) {
      weights.set(width, (weights.get(width) ?? 0) + weight);
      total += weight;
    }
    const regular = hasHeader ? weights.get(this.headerWidth) : Math.max(0, ...weights.values());
    return total + (regular ?? 0);
  }

  get headerWidth(): number {
    return this.rows[0]?.width ?? 0;
  }

  /** Whether these are the commas of names and sentences, in a table that `rival` cuts finer. */
  isProseIn(rival: Trial): boolean {
    const isSpaced =
      this.parser.delimiter === "," && !this.rows.some(({ text }) => /,\S/.test(text));
    return isSpaced && rival.headerWidth > this.headerWidth;
  }

  /** Whether most rows below the first are split, and not just at decimal commas. */
  splitsBody(): boolean {
    const split = this.rows.filter(({ width }) => width > 1);
    const isDecimal =
      this.parser.delimiter === "," && split.every(({ text }) => commasAreInNumbers(text));
    return 2 * split.length > this.rows.length - 1 && !isDecimal;
  }
}

/** Throws the error for a table that several delimiters fit. */
export function failAmbiguous(fail: Fail, line: number, delimiters: string[]): never {
  const names = delimiters.map(describe).join(" or ");
  fail("AMBIGUOUS_DELIMITER", line, `could have ${names} between its fields`, "set delimiter");
}

/** Works out the delimiter from the first lines. It sees whole lines, so chunks do not matter. */
export class Detector {
  readonly #hasHeader: boolean;
  readonly #maxRecordLength: number;
  readonly #trials = candidates.map((delimiter) => new Trial(delimiter));
  #firstLine = 0;
  #length = 0;

  constructor(hasHeader: boolean, maxRecordLength: number) {
    this.#maxRecordLength = maxRecordLength;
    this.#hasHeader = hasHeader;
  }

  /** Takes the next line, and tells whether that is enough. */
  feed(line: string, gap: string, lineNumber: number): boolean {
    for (const trial of this.#trials) {
      const outcome = trial.parser.feed(line, gap, lineNumber);
      if (outcome !== "open") trial.note(outcome, lineNumber);
    }
    this.#length += line.length + 1;
    this.#firstLine ||= lineNumber;
    if (this.#trials.some(({ parser }) => parser.openLength > this.#maxRecordLength)) return true;
    const allHaveHeader = this.#hasHeader && this.#trials.every(({ rows }) => rows.length > 0);
    if (allHaveHeader && this.#splittingHeader().length === 1) return true;
    // A first field of many lines must not use up the sample before a row is seen.
    const hasRow = this.#trials.some(({ rows }) => (rows[0]?.weight ?? 0) >= 1);
    return (
      this.#length >= sampleLength || (hasRow && lineNumber - this.#firstLine + 1 >= sampleLines)
    );
  }

  /** The delimiter that fits the lines so far. */
  choose(fail: Fail): string {
    let trials = this.#trials;
    for (const trial of trials) if (trial.parser.openLength > 0) trial.note("open", 0);
    if (this.#hasHeader) {
      const splitting = this.#splittingHeader();
      // One name above a wider table is a title, which should be an error and not one column.
      trials = splitting.length > 0 ? splitting : trials.filter((trial) => trial.splitsBody());
    }
    const scores = trials.map((trial) => trial.score(this.#hasHeader));
    const top = Math.max(0, ...scores);
    if (top === 0) return noDelimiter;
    const tied = trials.filter((_, index) => scores[index] === top);
    const best = tied
      .filter((trial) => !tied.some((rival) => trial.isProseIn(rival)))
      .map(({ parser }) => parser.delimiter);
    return best.length > 1 ? failAmbiguous(fail, this.#firstLine, best) : (best[0] as string);
  }

  #splittingHeader(): Trial[] {
    return this.#trials.filter((trial) => trial.headerWidth > 1);
  }
}
