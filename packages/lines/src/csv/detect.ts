import { describe } from "@borrowkit/common";
import type { Span } from "../reading/splitter.ts";
import type { Settings } from "./options.ts";
import { noDelimiter, type RecordParser, tolerant } from "./parser.ts";
import {
  candidatesFor,
  failAmbiguous,
  isPlainLine,
  type Layout,
  Sample,
  type Survey,
  searchLines,
} from "./survey.ts";
import { Trial } from "./trial.ts";

/** The trials that fit best: none if the table has one column, several if it is ambiguous. */
function bestOf(trials: Trial[], hasHeader: boolean): Trial[] {
  const scores = trials.map((trial) => trial.score(hasHeader));
  const top = Math.max(0, ...scores);
  const tied = trials.filter((_, index) => top > 0 && scores[index] === top);
  return tied.filter((trial) => !tied.some((rival) => trial.isProseIn(rival)));
}

/** Works out the delimiter from a sample of the first lines. */
export class Detector implements Survey {
  readonly #settings: Settings;
  readonly #trials: Trial[];
  readonly #sample = new Sample();
  // Whether no run and no quote is under way, so that a plain line need not be tried four times.
  #isSettled = false;

  constructor(settings: Settings) {
    const dialect = tolerant(settings.dialect);
    this.#settings = settings;
    this.#trials = candidatesFor(dialect).map((delimiter) => new Trial(delimiter, dialect));
  }

  get unclosed(): RecordParser | undefined {
    return this.#trials.find(({ parser }) => parser.openLength > 0)?.parser;
  }

  get hasSample(): boolean {
    return this.#sample.lines.length > 0;
  }

  feed(line: Span): boolean {
    const trials = this.#trials;
    const sample = this.#sample;
    const { header, maxLineLength } = this.#settings;
    sample.add(line);
    for (const trial of trials) trial.feed(line);
    if (sample.isFull || trials.some(({ parser }) => parser.openLength > maxLineLength))
      return true;
    if (trials.some(({ run }) => run.isUndecided)) return false;
    const allHaveHeader = header && trials.every(({ rows }) => rows.length > 0);
    if (allHaveHeader && this.#splittingFirstRow().length === 1) return true;
    // A first field of many lines must not use up the sample before a row is seen.
    return sample.isEnough && trials.some(({ rows }) => (rows[0]?.weight ?? 0) >= 1);
  }

  settle(): Layout {
    const { header, fail } = this.#settings;
    const { lines } = this.#sample;
    for (const trial of this.#trials) if (trial.parser.openLength > 0) trial.noteBadQuote();
    const best = bestOf(header ? this.#fittingHeader() : this.#fittingRows(), Boolean(header));
    const delimiters = best.map(({ delimiter }) => delimiter);
    if (best.length > 1) failAmbiguous(fail, lines[0]?.lineNumber ?? 1, delimiters);
    const [chosen] = best;
    // Notes may outlast the sample.
    const isDoubtful = !chosen || (!header && !chosen.run.hasDelimitedRow);
    const watch = isDoubtful ? (line: Span): boolean => this.#watch(line, chosen) : undefined;
    return { delimiter: chosen?.delimiter ?? noDelimiter, lines, watch };
  }

  #splittingFirstRow(): Trial[] {
    return this.#trials.filter((trial) => trial.firstWidth > 1);
  }

  #fittingHeader(): Trial[] {
    const { ragged } = this.#settings;
    const splitting = this.#splittingFirstRow();
    const table = this.#trials.find(({ run }) => run.isTable);
    if (table) {
      // With `ragged`, or under a header that is split, a few odd rows may be part of the table.
      const { rowsAbove, isBelowNotes } = table.run;
      const isClear =
        splitting.length > 0
          ? isBelowNotes && rowsAbove > 2 && !ragged
          : isBelowNotes || rowsAbove >= (ragged ? 50 : 2);
      if (isClear) this.#failNotes(table);
    }
    // One name above a wider table is a title, which should be an error and not one column.
    return splitting.length > 0 ? splitting : this.#trials.filter((trial) => trial.splitsBody());
  }

  #fittingRows(): Trial[] {
    const trials = this.#trials;
    const width = this.#settings.names?.length;
    if (width === 1) return trials.filter((trial) => trial.splitsBody());
    const asWideAsNames = trials.filter((trial) => trial.firstWidth === width);
    if (asWideAsNames.length > 0) return asWideAsNames;
    const run = trials.find((trial) => trial.run.isTable)?.run;
    if (!run) return trials;
    const below = trials.map((trial) => trial.from(run.line));
    const best = bestOf(below, false);
    // What lies above the table only breaks a tie, and the commas of notes not even that.
    if (run.isBelowNotes && best.length > 1 && best[0]?.delimiter === ",") return best;
    return trials.filter((_, index) => best.includes(below[index] as Trial));
  }

  #watch(line: Span, chosen: Trial | undefined): boolean {
    const text = line.piece.slice(line.start, line.end);
    if (this.#isSettled && isPlainLine(text, this.#settings.dialect)) {
      for (const { run } of this.#trials) run.add(line.lineNumber, 1, text);
      return line.lineNumber <= searchLines;
    }
    for (const trial of this.#trials) {
      trial.rows = [];
      trial.feed(line);
    }
    const table = this.#trials.find((trial) => trial !== chosen && trial.run.isTable);
    if (table && (!chosen || chosen.firstWidth === 1)) this.#failNotes(table);
    const isRunning = this.#trials.some(({ run }) => run.isUndecided);
    const openLength = this.unclosed?.openLength ?? 0;
    this.#isSettled = !isRunning && openLength === 0;
    return openLength < 65_536 && line.lineNumber <= searchLines * (isRunning ? 2 : 1);
  }

  #failNotes({ delimiter, run }: Trial): never {
    const { header, fail } = this.#settings;
    const problem = `starts a table with ${describe(delimiter)} between its fields, below notes or titles`;
    const comment = run.isBelowNotes ? 'comment: "#"' : "comment";
    const advice = `set ${comment} or list the names in header to skip them`;
    const code = header ? "FIELD_COUNT" : "AMBIGUOUS_DELIMITER";
    return fail(code, run.line, problem, `${advice}, or set delimiter if they are data`);
  }
}
