import type { Span } from "../reading/splitter.ts";
import { isNote, Run } from "./notes.ts";
import { type Dialect, RecordParser } from "./parser.ts";

/** A number as some country writes it, perhaps with a sign, a currency or a unit. */
const number =
  /^(?:[^\d,]{0,4}[^\p{L}\d,])?\d+(?:[.,\s'’]\d{3})*(?:[.,]\d+)?(?:e[+-]?\d+)?[^\d,]{0,4}$/iu;

function commasAreInNumbers(text: string): boolean {
  const isNumber = (cell: string): boolean => cell.length < 50 && number.test(cell.trim());
  return text.split(/[;\t|]/).every((cell) => !cell.includes(",") || isNumber(cell));
}

/** A row that is not empty, as one delimiter reads it. */
interface SampleRow {
  line: number;
  width: number;
  /** How much it speaks for that delimiter. */
  weight: number;
  text: string;
}

/** The first lines of a source, as one delimiter reads them. */
export class Trial {
  readonly delimiter: string;
  readonly parser: RecordParser;
  readonly run: Run;
  readonly #dialect: Dialect;
  #mayBeDecimal: boolean;
  #isAtTop = true;
  // Of the latest row. The parser has no text for a row that is still open.
  #firstLine = "";

  rows: SampleRow[] = [];

  constructor(delimiter: string, dialect: Dialect) {
    this.delimiter = delimiter;
    this.#dialect = dialect;
    this.parser = new RecordParser(delimiter, dialect);
    this.run = new Run(
      (text) => delimiter !== "," || (/,\S/.test(text) && !commasAreInNumbers(text)),
    );
    this.#mayBeDecimal = delimiter === ",";
  }

  /** Takes the next line. */
  feed(line: Span): void {
    const { parser } = this;
    if (parser.openLength === 0) this.#firstLine = line.piece.slice(line.start, line.end);
    const outcome = parser.feed(line);
    if (outcome === "broken") this.noteBadQuote();
    if (outcome !== "whole" || parser.isEmpty()) return;
    const { text, lineNumber } = parser;
    const isDecimal = this.#mayBeDecimal && /[;\t|]/.test(text) && commasAreInNumbers(text);
    // Under a first row such as `a,b;c`, the row `1,2;3` says nothing against the comma.
    if (this.#isAtTop && !isNote(text)) {
      this.#isAtTop = false;
      if (!isDecimal && /,\S/.test(text)) this.#mayBeDecimal = false;
    }
    // Quotes that fit a delimiter, and the lines that they span, are hardly an accident.
    const weight = parser.quoteLine < lineNumber ? 1 : 1.5 * (line.lineNumber - lineNumber + 1);
    const width = parser.count();
    this.rows.push({ line: lineNumber, width, weight: isDecimal ? 0.1 : weight, text });
    this.run.add(lineNumber, width, text);
  }

  /** Notes a row whose quote is open or broken: just enough to beat no delimiter, and be reported. */
  noteBadQuote(): void {
    const { lineNumber, found } = this.parser;
    if (!isNote(this.#firstLine)) this.#isAtTop = false;
    this.rows.push({ line: lineNumber, width: found + 1, weight: 0.1, text: this.#firstLine });
  }

  /** A row counts if it is split, and again if it is as wide as the header, or as most rows. */
  score(hasHeader: boolean): number {
    const weights = new Map<number, number>();
    let total = 0;
    for (const { width, weight } of this.rows.filter((row) => row.width > 1)) {
      weights.set(width, (weights.get(width) ?? 0) + weight);
      total += weight;
    }
    if (hasHeader) return total + (weights.get(this.firstWidth) ?? 0);
    return total + Math.max(0, ...Array.from(weights.values()));
  }

  /** The same trial, without the rows above `line`. */
  from(line: number): Trial {
    const below = new Trial(this.delimiter, this.#dialect);
    below.rows = this.rows.filter((row) => row.line >= line);
    return below;
  }

  get firstWidth(): number {
    return this.rows[0]?.width ?? 0;
  }

  /** Whether these are the commas of names and sentences, in a table that `rival` cuts finer. */
  isProseIn(rival: Trial): boolean {
    const isSpaced = this.delimiter === "," && !this.rows.some(({ text }) => /,\S/.test(text));
    return isSpaced && rival.firstWidth > this.firstWidth;
  }

  /** Whether most rows below the first are split, and not just at decimal commas. */
  splitsBody(): boolean {
    const split = this.rows.filter(({ width }) => width > 1);
    const isDecimal = this.delimiter === "," && split.every(({ text }) => commasAreInNumbers(text));
    return 2 * split.length > this.rows.length - 1 && !isDecimal;
  }
}
