import { failTooLong } from "../reading/read-error.ts";
import { NewlineSplitter, type Span } from "../reading/splitter.ts";
import { Detector } from "./detect.ts";
import { unclosedQuote } from "./faults.ts";
import { HeaderSearch } from "./header-search.ts";
import type { Settings } from "./options.ts";
import { noDelimiter, spanOf } from "./parser.ts";
import { sepDelimiter } from "./sep-line.ts";
import { isPlainLine, type Layout, type Survey } from "./survey.ts";
import { failRunaway, Table } from "./table.ts";

/** The survey of a table whose delimiter is given, which needs no line. */
function given(delimiter: string): Survey {
  const lines: Span[] = [];
  return {
    unclosed: undefined,
    hasSample: false,
    feed: (line) => lines.push({ ...line }) > 0,
    settle: () => ({ delimiter, lines }),
  };
}

function surveyFor(settings: Settings, delimiter: string | undefined): Survey {
  if (Array.isArray(settings.header)) return new HeaderSearch(settings, settings.header, delimiter);
  return delimiter ? given(delimiter) : new Detector(settings);
}

/**
 * Turns the text that is pushed into `splitter` into records, in three phases: a survey finds the
 * header or the delimiter, the lines that it sampled are replayed, and the rest are read.
 */
export class TableReader {
  readonly splitter: NewlineSplitter;
  readonly #settings: Settings;
  readonly #line = spanOf("", 0);
  #phase: "survey" | "replay" | "read" = "survey";
  #survey: Survey;
  // During the survey, a table of one column.
  #table: Table;
  // The lines to replay, last first, and a failure that waits until their records are given out.
  #sampled: Span[] = [];
  #failure: { error: unknown } | undefined;
  #watch: Layout["watch"];

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#survey = surveyFor(settings, settings.delimiter);
    this.#table = new Table(settings, noDelimiter);
    this.splitter = new NewlineSplitter(settings.maxLineLength, () => this.#failTooLong());
  }

  /** The table, holding the next record, or `undefined` if more text is needed. */
  take(): Table | undefined {
    if (this.#phase !== "read")
      return this.#phase === "survey" ? this.#takeEarly() : this.#replay();
    const table = this.#table;
    const line = this.#line;
    while (this.splitter.nextSpan(line)) {
      if (this.#watch !== undefined && !this.#watch(line)) this.#watch = undefined;
      if (table.feed(line)) return table;
    }
    return undefined;
  }

  /** Takes the end of the text. Tells whether there is more to `take`, after which it ends again. */
  end(): boolean {
    if (this.#phase === "survey") {
      this.#settle();
      return true;
    }
    const { openLength, quoteLine } = this.#table.parser;
    return openLength > 0 && this.#settings.fail(...unclosedQuote(quoteLine));
  }

  /** Takes a failure of the source. Throws it, or lets `take` do so after the sampled records. */
  interrupt(error: unknown): void {
    if (this.#phase !== "survey" || !this.#survey.hasSample) throw error;
    this.#failure = { error };
    try {
      this.#settle();
    } catch {
      // The sample was cut short, so the failure is the better explanation.
      throw error;
    }
  }

  #takeEarly(): Table | undefined {
    const line = this.#line;
    while (this.#phase === "survey") {
      try {
        if (!this.splitter.nextSpan(line)) return undefined;
      } catch (error) {
        this.interrupt(error);
        break;
      }
      if (this.#surveyLine(line)) return this.#table;
    }
    return this.#replay();
  }

  /** Takes a line during the survey, and tells whether it is a record by itself. */
  #surveyLine(line: Span): boolean {
    const settings = this.#settings;
    const { header, names, delimiter, dialect, maxLineLength } = settings;
    const survey = this.#survey;
    const { unclosed } = survey;
    const text = line.piece.slice(line.start, line.end);
    const hint = line.lineNumber === 1 && sepDelimiter(text);
    if (hint && hint !== dialect.quote) {
      this.#survey = surveyFor(settings, delimiter ?? hint);
      return false;
    }
    if (!survey.hasSample) {
      if (!unclosed && dialect.comment && text.startsWith(dialect.comment)) return false;
      if (unclosed && unclosed.openLength + text.length > maxLineLength)
        failRunaway(settings, unclosed);
      const isPlain = !header && !names && isPlainLine(text, dialect);
      if (isPlain && survey instanceof Detector) return this.#table.feed(line);
    }
    if (survey.feed(line)) this.#settle();
    return false;
  }

  #settle(): void {
    const { delimiter, header, lines, watch } = this.#survey.settle();
    this.#table = new Table(this.#settings, delimiter, header);
    this.#sampled = lines.reverse();
    this.#watch = watch;
    this.#phase = "replay";
  }

  #replay(): Table | undefined {
    const table = this.#table;
    for (let line = this.#sampled.pop(); line; line = this.#sampled.pop()) {
      if (table.feed(line)) return table;
    }
    if (this.#failure) {
      // A line that was too long may turn out to lie inside quotes.
      this.splitter.next();
      throw this.#failure.error;
    }
    this.#phase = "read";
    return this.take();
  }

  #failTooLong(): never {
    const settings = this.#settings;
    const parser = this.#phase === "survey" ? this.#survey.unclosed : this.#table.parser;
    const isInDoubt = this.#phase === "survey" && this.#survey.hasSample;
    if (parser?.openLength && !isInDoubt) failRunaway(settings, parser);
    failTooLong(settings.fail, this.splitter.count + 1, settings.maxLineLength);
  }
}
