import type { Span } from "../reading/splitter.ts";
import type { RecordParser } from "./parser.ts";
import { Sample } from "./survey.ts";

/** Whether a field holds more than blanks. */
export function isFilled(field: string): boolean {
  return field.trim() !== "";
}

/** A row that has the wanted names, as one delimiter reads it. */
export interface Match {
  readonly parser: RecordParser;
  readonly fields: string[];
  readonly lineNumber: number;
}

/** A row that may be the header, and what the rows below it say. */
export class Candidate {
  /** Its readings that are split, and the one that is not. Blanks around a name allow both. */
  readonly split: Match[];
  readonly unsplit: Match | undefined;
  readonly sample = new Sample();
  /** How many of the rows below it are split as it is, and how many are not. */
  splitRows = 0;
  unsplitRows = 0;

  constructor(matches: Match[]) {
    this.split = matches.filter(({ fields }) => fields.length > 1);
    this.unsplit = matches.find(({ fields }) => fields.length === 1);
  }

  /** Whether it holds more than one name, which a title seldom does. */
  get hasOtherNames(): boolean {
    return this.split.some(({ fields }) => fields.filter(isFilled).length > 1);
  }

  /** Whether it is split, like at least half of the rows below it. */
  get headsTable(): boolean {
    return this.splitRows > 0 && this.splitRows >= this.unsplitRows;
  }

  /** Takes the next line, and the parsers for which it ends a row that is not empty. */
  add(line: Span, filled: RecordParser[]): void {
    this.sample.add(line);
    const own = filled.filter((each) => this.split.some(({ parser }) => parser === each));
    if (own.some((parser) => parser.count() > 1)) this.splitRows++;
    else if (own.length > 0) this.unsplitRows++;
  }
}
