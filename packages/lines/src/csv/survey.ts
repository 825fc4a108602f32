import { describe } from "@borrowkit/common";
import type { Fail } from "../reading/read-error.ts";
import type { Span } from "../reading/splitter.ts";
import type { Header } from "./header.ts";
import type { Dialect, RecordParser } from "./parser.ts";

/** How far down a table may start. A mistyped name is reported here, and not at the end. */
export const searchLines = 10_000;

/** What must be known before records can be read. */
export interface Layout {
  readonly delimiter: string;
  /** The header, if it has been read already. */
  readonly header?: Header;
  /** The lines that were looked at, and are still to be read. */
  readonly lines: Span[];
  /** Sees each later line while it returns `true`, and throws if the layout proves wrong. */
  readonly watch?: ((line: Span) => boolean) | undefined;
}

/** The phase before the reading. It sees whole lines, so where chunks are cut does not matter. */
export interface Survey {
  /** A parser that is waiting for a closing quote. */
  readonly unclosed: RecordParser | undefined;
  /** Whether it holds lines that could be records. */
  readonly hasSample: boolean;
  /** Takes the next line, and tells whether that is enough. */
  feed(line: Span): boolean;
  /** The layout that fits the lines so far. Throws if there is none. */
  settle(): Layout;
}

/** Lines that wait until their layout is known. */
export class Sample {
  readonly lines: Span[] = [];
  #length = 0;

  add(line: Span): void {
    this.lines.push({ ...line });
    this.#length += line.end - line.start + 1;
  }

  /** Whether there are enough lines for most tables. */
  get isEnough(): boolean {
    return this.lines.length >= 100;
  }

  /** Whether no more may wait. */
  get isFull(): boolean {
    return this.#length >= 65_536;
  }
}

/** The delimiters that can be detected. */
export function candidatesFor({ quote }: Dialect): string[] {
  return [",", ";", "\t", "|"].filter((delimiter) => delimiter !== quote);
}

/** Whether all of those read `text` alike, as one field. */
export function isPlainLine(text: string, { quote }: Dialect): boolean {
  return !/[,;\t|]/.test(text) && !text.includes(quote);
}

/** Throws the error for a table that several delimiters fit. */
export function failAmbiguous(fail: Fail, line: number, delimiters: string[]): never {
  const names = delimiters.map(describe).join(" or ");
  fail("AMBIGUOUS_DELIMITER", line, `could have ${names} between its fields`, "set delimiter");
}
