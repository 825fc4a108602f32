import { describe } from "@borrowkit/common";
import type { Fail } from "../reading/read-error.ts";
import { candidates, failAmbiguous } from "./detect.ts";
import { failBroken, failUnclosed, noDelimiter, RecordParser } from "./parser.ts";

/** A mistyped name is reported after this many lines, and not at the end of a huge file. */
const searchLines = 10_000;

/** What a header row says about the rows below it. */
export interface Header {
  /** How many fields the row has. */
  readonly width: number;
  /** The keys of the objects, in order, and the index of each one's field. */
  readonly columns: ReadonlyMap<string, number>;
  /** The fields that have no name, and so must be empty. */
  readonly unnamed: readonly number[];
  /** Whether the first field has no name, as when pandas or R write their row labels there. */
  readonly hasLabels: boolean;
}

/** A name without what people vary when they type it. */
export function fold(name: string): string {
  return name.trim().toLowerCase().normalize();
}

/** Quotes a few names for a message. */
export function listNames(names: readonly string[]): string {
  const shown = names.slice(0, 20).map((name) => describe(name.slice(0, 100)));
  return shown.join(", ") + (names.length > shown.length ? " and more" : "");
}

function failRepeated(fail: Fail, line: number, name: string): never {
  fail("REPEATED_NAME", line, `has the name ${listNames([name])} twice`);
}

/** Takes every field of the record in `parser` as a name. */
export function headerOf(parser: RecordParser, fail: Fail): Header {
  const columns = new Map<string, number>();
  const unnamed: number[] = [];
  for (const [index, name] of parser.fields().entries()) {
    if (name.trim() === "") unnamed.push(index);
    else if (columns.has(name)) failRepeated(fail, parser.lineNumber, name);
    else columns.set(name, index);
  }
  const hasLabels = unnamed[0] === 0;
  return { width: parser.count(), columns, unnamed: unnamed.slice(hasLabels ? 1 : 0), hasLabels };
}

/** Looks for the row that has the wanted names, with each delimiter that it may have. */
export class HeaderSearch {
  readonly #names: readonly string[];
  readonly #folded: readonly string[];
  readonly #fail: Fail;
  readonly #parsers: RecordParser[];
  // The row that came closest, for the error.
  #closest: { line: number; fields: string[]; missing: readonly string[] };
  #brokenLine = 0;

  constructor(names: readonly string[], delimiter: string | undefined, fail: Fail) {
    this.#names = names;
    this.#folded = names.map(fold);
    this.#fail = fail;
    this.#parsers = (delimiter ? [delimiter] : candidates).map((d) => new RecordParser(d, true));
    this.#closest = { line: 1, fields: [], missing: names };
  }

  /** A parser that is waiting for a closing quote. */
  get unclosed(): RecordParser | undefined {
    return this.#parsers.find(({ openLength }) => openLength > 0);
  }

  /** Takes the next line. Returns the header and its delimiter if that line ends it. */
  feed(line: string, gap: string, lineNumber: number): [Header, string] | undefined {
    const outcomes = this.#parsers.map((parser) => parser.feed(line, gap, lineNumber));
    const matching = this.#parsers.filter(
      (parser, index) => outcomes[index] === "whole" && this.#hasNames(parser),
    );
    // A title is free text, so a misplaced quote is a fault only if it hid the header.
    const broken = this.#parsers.filter((_, index) => outcomes[index] === "broken");
    if (broken.length === outcomes.length || broken.some(({ found }) => found > 0)) {
      const text = fold(line);
      if (this.#folded.every((name) => text.includes(name))) this.#brokenLine ||= lineNumber;
    }
    const [parser] = matching;
    if (!parser) return lineNumber < searchLines ? undefined : this.giveUp();
    const splitting = matching.filter((each) => each.count() > 1).map((each) => each.delimiter);
    if (splitting.length > 1) failAmbiguous(this.#fail, parser.lineNumber, splitting);
    const [only] = this.#parsers.length === 1 ? [parser.delimiter] : splitting;
    return [this.#headerOf(parser), only ?? noDelimiter];
  }

  /** Throws the error for a table that has no such row. */
  giveUp(): never {
    const { unclosed } = this;
    if (unclosed) failUnclosed(this.#fail, unclosed.quoteLine);
    if (this.#brokenLine) failBroken(this.#fail, this.#brokenLine);
    const { line, fields, missing } = this.#closest;
    const has = fields.length > 0 ? `it has ${listNames(fields)}` : "no row was found";
    const noun = missing.length === 1 ? "name" : "names";
    this.#fail("MISSING_NAME", line, `lacks the ${noun} ${listNames(missing)}; ${has}`);
  }

  #hasNames(parser: RecordParser): boolean {
    const fields = parser.fields();
    const present = new Set(fields.map(fold));
    const missing = this.#names.filter((_, index) => !present.has(this.#folded[index] as string));
    const closest = this.#closest;
    const gain = closest.missing.length - missing.length;
    // Where no name is found, the first row that is split at all is the likeliest header.
    const isLikelier = closest.fields.length < Math.min(2, fields.filter(fold).length);
    if (gain > 0 || (gain === 0 && isLikelier)) {
      this.#closest = { line: parser.lineNumber, fields, missing };
    }
    return missing.length === 0;
  }

  #headerOf(parser: RecordParser): Header {
    const indexes = new Map<string, number>();
    const wanted = new Set(this.#folded);
    for (const [index, field] of parser.fields().entries()) {
      const name = fold(field);
      if (wanted.has(name) && indexes.has(name)) failRepeated(this.#fail, parser.lineNumber, field);
      indexes.set(name, index);
    }
    const columns = new Map(this.#names.map((name) => [name, indexes.get(fold(name)) as number]));
    return { width: parser.count(), columns, unnamed: [], hasLabels: false };
  }
}
