import type { Span } from "../reading/splitter.ts";
import { textAfterQuote, unclosedQuote } from "./faults.ts";
import { failRepeated, fold, Header, listNames } from "./header.ts";
import type { Settings } from "./options.ts";
import { noDelimiter, type Outcome, RecordParser, tolerant } from "./parser.ts";
import {
  candidatesFor,
  failAmbiguous,
  type Layout,
  Sample,
  type Survey,
  searchLines,
} from "./survey.ts";

function isFilled(field: string): boolean {
  return field.trim() !== "";
}

/** Looks for the row that has the wanted names, with each delimiter that it may have. */
export class HeaderSearch implements Survey {
  readonly #settings: Settings;
  readonly #names: readonly string[];
  readonly #folded: readonly string[];
  readonly #parsers: RecordParser[];
  #lineCount = 0;
  // A row that has the names, and the lines below it, which wait while it could be a title.
  #found: Layout | undefined;
  #sample = new Sample();
  // The row that came closest, for the error.
  #closest: { line: number; fields: string[]; missing: readonly string[] };
  #brokenLine = 0;

  constructor(settings: Settings, names: readonly string[], delimiter: string | undefined) {
    const dialect = tolerant(settings.dialect);
    const delimiters = delimiter ? [delimiter] : candidatesFor(dialect);
    this.#settings = settings;
    this.#names = names;
    this.#folded = names.map(fold);
    this.#parsers = delimiters.map((each) => new RecordParser(each, dialect));
    this.#closest = { line: 1, fields: [], missing: names };
  }

  get unclosed(): RecordParser | undefined {
    return this.#parsers.find(({ openLength }) => openLength > 0);
  }

  get hasSample(): boolean {
    return this.#found !== undefined;
  }

  feed(line: Span): boolean {
    const outcomes = this.#parsers.map((parser) => parser.feed(line));
    const whole = this.#parsers.filter((_, index) => outcomes[index] === "whole");
    const matching = whole.filter((parser) => this.#hasNames(parser));
    const isHeader = matching.some((parser) => parser.fields().filter(isFilled).length > 1);
    if (isHeader || (matching.length > 0 && !this.#found)) {
      this.#sample = new Sample();
      this.#found = this.#layoutOf(matching);
      return isHeader;
    }
    if (!this.#found) {
      this.#noteBroken(line, outcomes);
      return ++this.#lineCount >= searchLines;
    }
    const sample = this.#sample;
    sample.add(line);
    // With a known delimiter, no record of a live stream is held back.
    if (this.#parsers.length === 1 && whole[0]?.isEmpty() === false) return true;
    return sample.isEnough || sample.isFull;
  }

  settle(): Layout {
    if (this.#found) return this.#found;
    const { fail } = this.#settings;
    const { unclosed } = this;
    if (unclosed) fail(...unclosedQuote(unclosed.quoteLine));
    if (this.#brokenLine) fail(...textAfterQuote(this.#brokenLine));
    const { line, fields, missing } = this.#closest;
    const has = fields.length > 0 ? `it has ${listNames(fields)}` : "no row was found";
    const noun = missing.length === 1 ? "name" : "names";
    return fail("MISSING_NAME", line, `lacks the ${noun} ${listNames(missing)}; ${has}`);
  }

  /** A title is free text, so a misplaced quote is a fault only if it hid the header. */
  #noteBroken({ piece, start, end, lineNumber }: Span, outcomes: Outcome[]): void {
    const broken = this.#parsers.filter((_, index) => outcomes[index] === "broken");
    if (broken.length === outcomes.length || broken.some(({ found }) => found > 0)) {
      const text = fold(piece.slice(start, end));
      if (this.#folded.every((name) => text.includes(name))) this.#brokenLine ||= lineNumber;
    }
  }

  #hasNames(parser: RecordParser): boolean {
    const fields = parser.fields();
    const present = new Set(fields.map(fold));
    const missing = this.#names.filter((_, index) => !present.has(this.#folded[index] as string));
    const closest = this.#closest;
    const gain = closest.missing.length - missing.length;
    // Where no name is found, the first row that is split at all is the likeliest header.
    const isLikelier = closest.fields.length < Math.min(2, fields.filter(isFilled).length);
    if (gain > 0 || (gain === 0 && isLikelier)) {
      this.#closest = { line: parser.lineNumber, fields, missing };
    }
    return missing.length === 0;
  }

  #layoutOf(matching: RecordParser[]): Layout {
    const { fail } = this.#settings;
    const splitting = matching.filter((each) => each.count() > 1);
    const parser = (splitting[0] ?? matching[0]) as RecordParser;
    const { lineNumber } = parser;
    const delimiters = splitting.map((each) => each.delimiter);
    if (delimiters.length > 1) failAmbiguous(fail, lineNumber, delimiters);

    const fields = parser.fields();
    const indexes = new Map<string, number>();
    const wanted = new Set(this.#folded);
    for (const [index, field] of fields.entries()) {
      const name = fold(field);
      if (wanted.has(name) && indexes.has(name)) failRepeated(fail, lineNumber, field);
      indexes.set(name, index);
    }
    const columns = new Map(this.#names.map((name) => [name, indexes.get(fold(name)) as number]));
    const isKnown = this.#parsers.length === 1 || splitting.length > 0;
    const delimiter = isKnown ? parser.delimiter : noDelimiter;
    return { delimiter, header: new Header(fields, columns), lines: this.#sample.lines };
  }
}
