import { defaultMaxLineLength } from "../reading/options.ts";
import { type Fail, failing } from "../reading/read-error.ts";
import { openReader, type Reader } from "../reading/reader.ts";
import type { LineSource } from "../reading/source.ts";
import { NewlineSplitter } from "../reading/splitter.ts";
import { Detector } from "./detect.ts";
import { HeaderSearch } from "./header.ts";
import type { CsvOptions } from "./options.ts";
import { failUnclosed, noDelimiter, type RecordParser } from "./parser.ts";
import { Table } from "./table.ts";

type Line = [line: string, gap: string, lineNumber: number];

/** Excel's `sep=;`, also in quotes or padded to the table's width, as a second save leaves it. */
const sepLine = /^(?:sep=([^"\w])|"sep=([^"\w])")[,;\t| ]*$/i;

/** Reads a table. Each `take` returns the same `Table`, which then holds the next record. */
export function openTable(call: string, source: LineSource, options: CsvOptions): Reader<Table> {
  const { maxLineLength = defaultMaxLineLength, header } = options;
  const settings = { header, trim: options.trim, ragged: options.ragged };
  const names = Array.isArray(header) ? [...header] : undefined;
  let { delimiter } = options;
  const fail: Fail = failing(call);
  const lines = openReader(call, source, options, (max, tooLong) => {
    return new NewlineSplitter(max, () => {
      const parser = unclosed();
      return parser ? failRunaway(parser) : tooLong();
    });
  });
  const { chunks, splitter } = lines;

  // Until there is a table, lines go to the search for the header, or into the detector's sample.
  let table: Table | undefined;
  let search: HeaderSearch | undefined;
  const detector = new Detector(header === true, maxLineLength);
  const plain = new Table(noDelimiter, settings, fail);
  // The sampled lines, which the table then reads from the end of this list.
  const sample: Line[] = [];
  // The table, once the sample is used up.
  let steady: Table | undefined;
  // A failure during the sample waits until the records before it have been given out.
  let failure: { error: unknown } | undefined;

  function unclosed(): RecordParser | undefined {
    if (!table) return search?.unclosed;
    return table.parser.openLength > 0 ? table.parser : undefined;
  }

  function failRunaway({ quoteLine }: RecordParser): never {
    const problem = `opens a quote, and its record is longer than maxLineLength (${maxLineLength})`;
    fail("LINE_TOO_LONG", quoteLine, problem);
  }

  function feed(into: Table, line: string, gap: string, lineNumber: number): boolean {
    const { parser } = into;
    const { openLength } = parser;
    if (openLength && openLength + gap.length + line.length > maxLineLength) failRunaway(parser);
    return into.feed(line, gap, lineNumber);
  }

  function endSample(): void {
    sample.reverse();
    table = new Table(detector.choose(fail), settings, fail);
  }

  /** Takes a line that comes before there is a table. Returns one if it is a record by itself. */
  function prepare(...[line, gap, lineNumber]: Line): Table | undefined {
    const hint = lineNumber === 1 && sepLine.exec(line);
    if (hint) {
      delimiter ??= hint[1] ?? hint[2];
    } else if (names) {
      search ??= new HeaderSearch(names, delimiter, fail);
      const { unclosed } = search;
      if (unclosed && unclosed.openLength + line.length > maxLineLength) failRunaway(unclosed);
      const found = search.feed(line, gap, lineNumber);
      if (found) table = new Table(found[1], settings, fail, found[0]);
    } else if (delimiter) {
      table = new Table(delimiter, settings, fail);
      sample.push([line, gap, lineNumber]);
    } else if (!header && sample.length === 0 && !/[,;\t|"]/.test(line)) {
      // Every delimiter reads this line alike, so it need not wait.
      plain.feed(line, gap, lineNumber);
      return plain;
    } else {
      sample.push([line, gap, lineNumber]);
      if (detector.feed(line, gap, lineNumber)) endSample();
    }
    return undefined;
  }

  function postpone(error: unknown): void {
    if (table || sample.length === 0 || chunks.closed) throw error;
    failure = { error };
    try {
      endSample();
    } catch {
      // The sample was cut short, so the failure is the better explanation.
      throw error;
    }
  }

  /** Takes a record from the start of the source: one that needs no table, or a sampled one. */
  function takeEarly(): Table | undefined {
    while (!table) {
      let line: string | undefined;
      try {
        line = splitter.next();
      } catch (error) {
        postpone(error);
        break;
      }
      if (line === undefined) return undefined;
      const single = prepare(line, splitter.gap, splitter.count);
      if (single) return single;
    }
    const into = table as Table;
    while (sample.length > 0) if (feed(into, ...(sample.pop() as Line))) return into;
    if (failure) return undefined;
    steady = into;
    return take();
  }

  function take(): Table | undefined {
    if (chunks.closed) return undefined;
    const into = steady;
    if (into === undefined) return takeEarly();
    for (;;) {
      if (into.parser.openLength === 0 && splitter.nextUnquoted()) {
        if (into.feedUnquoted(splitter)) return into;
        continue;
      }
      const line = splitter.next();
      if (line === undefined) return undefined;
      if (feed(into, line, splitter.gap, splitter.count)) return into;
    }
  }

  async function refill(): Promise<boolean> {
    chunks.throwIfAborted();
    if (failure) {
      // The line that was too long may turn out to lie inside quotes.
      splitter.next();
      throw failure.error;
    }
    try {
      if (await lines.refill()) return true;
    } catch (error) {
      postpone(error);
      return true;
    }
    if (chunks.closed) return false;
    if (!table && sample.length > 0) {
      endSample();
      return true;
    }
    if (!table && names) (search ?? new HeaderSearch(names, delimiter, fail)).giveUp();
    const parser = unclosed();
    return parser ? failUnclosed(fail, parser.quoteLine) : false;
  }

  return { chunks, take, refill };
}
