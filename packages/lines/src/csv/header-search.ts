import type { Span } from "../reading/splitter.ts";
import { Candidate, isFilled, type Match } from "./candidate.ts";
import { textAfterQuote, unclosedQuote } from "./faults.ts";
import { failRepeated, fold, Header, listNames } from "./header.ts";
import type { Settings } from "./options.ts";
import { noDelimiter, type Outcome, RecordParser, tolerant } from "./parser.ts";
import { candidatesFor, failAmbiguous, type Layout, type Survey, searchLines } from "./survey.ts";

/** Looks for the row that has the wanted names, with each delimiter that it may have. */
export class HeaderSearch implements Survey {
  readonly #settings: Settings;
  readonly #names: readonly string[];
  readonly #folded: readonly string[];
  readonly #parsers: RecordParser[];
  #lineCount = 0;
  // The first row that has the names. While it could be a title, a later one is its rival.
  #found: Candidate | undefined;
  #rival: Candidate | undefined;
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
    const matches = whole
      .map((parser) => ({ parser, fields: parser.fields(), lineNumber: parser.lineNumber }))
      .filter((row) => this.#hasNames(row));
    const candidate = matches.length > 0 ? new Candidate(matches) : undefined;
    const found = this.#found;
    if (!found) {
      this.#found = candidate;
      if (candidate) return candidate.hasOtherNames;
      this.#noteBroken(line, outcomes);
      return ++this.#lineCount >= searchLines;
    }
    const filled = whole.filter((parser) => !parser.isEmpty());
    found.add(line, filled);
    this.#rival?.add(line, filled);
    if (this.#rival?.headsTable) {
      this.#found = this.#rival;
      return true;
    }
    if (candidate?.hasOtherNames) {
      this.#rival = candidate;
      return found.sample.isFull;
    }
    // With a known delimiter, no record of a live stream is held back.
    if (!this.#rival && this.#parsers.length === 1 && filled.length > 0) return true;
    return (this.#rival ?? found).sample.isEnough || found.sample.isFull;
  }

  settle(): Layout {
    if (this.#found) return this.#layoutOf(this.#found);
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

  #hasNames({ fields, lineNumber }: Match): boolean {
    const present = new Set(fields.map(fold));
    const missing = this.#names.filter((_, index) => !present.has(this.#folded[index] as string));
    const closest = this.#closest;
    const gain = closest.missing.length - missing.length;
    // Where no name is found, the first row that is split at all is the likeliest header.
    const isLikelier = closest.fields.length < Math.min(2, fields.filter(isFilled).length);
    if (gain > 0 || (gain === 0 && isLikelier)) {
      this.#closest = { line: lineNumber, fields, missing };
    }
    return missing.length === 0;
  }

  #layoutOf({ split, unsplit, splitRows, sample }: Candidate): Layout {
    const { fail } = this.#settings;
    // A tab beside a lone name is only a blank, unless the rows below have one too.
    const { fields, lineNumber } = ((splitRows === 0 && unsplit) || split[0] || unsplit) as Match;
    const delimiters = split.map(({ parser }) => parser.delimiter);
    if (delimiters.length > 1) failAmbiguous(fail, lineNumber, delimiters);

    const indexes = new Map<string, number>();
    const wanted = new Set(this.#folded);
    for (const [index, field] of fields.entries()) {
      const name = fold(field);
      if (wanted.has(name) && indexes.has(name)) failRepeated(fail, lineNumber, field);
      indexes.set(name, index);
    }
    const columns = new Map(this.#names.map((name) => [name, indexes.get(fold(name)) as number]));
    const given = this.#parsers.length === 1 ? this.#parsers[0]?.delimiter : undefined;
    const delimiter = given ?? delimiters[0] ?? noDelimiter;
    return { delimiter, header: new Header(fields, columns), lines: sample.lines };
  }
}
