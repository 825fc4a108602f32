import { expose, refuseNumber } from "@borrowkit/common";
import { find } from "../reading/find.ts";
import { lentExposure } from "../reading/lent.ts";

/** The fields of one line. It is reused for every line, and may be used only inside the callback. */
export interface Row extends Iterable<string> {
  /** The whole line, without its ending. */
  readonly line: string;
  /** The line's number, from 1. */
  readonly lineNumber: number;
  /** How many fields there are. */
  readonly length: number;
  /** The field at `index`, from 0, or from the end if negative; `undefined` if there is none. */
  at(index: number): string | undefined;
  /** The fields in a new array, which may be kept. */
  toArray(): string[];
}

/** The one row of a `forEachRow` call. It searches its line no further than it is asked to. */
export class LentRow implements Row {
  readonly #delimiter: string | undefined;
  #line: string | undefined;
  #lineNumber = 0;
  // The start and end of each field found so far, and where the search goes on.
  readonly #bounds: number[] = [];
  #found = 0;
  #resumeAt = 0;
  // The next of each, remembered so that a line with only one kind is not searched again and again.
  #spaceAt = 0;
  #tabAt = 0;

  constructor(delimiter: string | undefined) {
    this.#delimiter = delimiter;
    expose(LentRow.prototype, () => lentExposure("Row", LentRow), this);
  }

  static contents(row: LentRow): object | undefined {
    if (row.#line === undefined) return undefined;
    return { lineNumber: row.lineNumber, line: row.line, fields: row.toArray() };
  }

  static copy(row: LentRow): LentRow {
    const copy = new LentRow(row.#delimiter);
    LentRow.lend(copy, row.line, row.lineNumber);
    return copy;
  }

  /** Points `row` at a line, or at none. Static, so that it is no method of what `fn` gets. */
  static lend(row: LentRow, line: string | undefined, lineNumber: number): void {
    row.#line = line;
    row.#lineNumber = lineNumber;
    row.#found = row.#resumeAt = 0;
    row.#spaceAt = row.#tabAt = -1;
  }

  get line(): string {
    return this.#borrow("line");
  }

  get lineNumber(): number {
    this.#borrow("lineNumber");
    return this.#lineNumber;
  }

  get length(): number {
    const line = this.#borrow("length");
    return this.#findThrough(line, line.length);
  }

  at(index: number): string | undefined {
    const line = this.#borrow("at");
    if (!Number.isInteger(index)) refuseNumber("Row.at: index", "an integer", index);
    const field = index < 0 ? index + this.length : index;
    if (field < 0 || field >= this.#findThrough(line, field)) return undefined;
    return line.slice(this.#bounds[2 * field], this.#bounds[2 * field + 1]);
  }

  toArray(): string[] {
    this.#borrow("toArray");
    const fields: string[] = [];
    for (let index = 0; index < this.length; index++) fields.push(this.at(index) as string);
    return fields;
  }

  [Symbol.iterator](): Iterator<string> {
    // Of a copy: an iterator that outlived the callback would go on in another line.
    return this.toArray().values();
  }

  #borrow(member: string): string {
    if (this.#line !== undefined) return this.#line;
    throw new TypeError(`Row.${member}: used outside its callback; keep row.toArray() instead`);
  }

  /** Finds the fields up to number `last`, and tells how many are known. */
  #findThrough(line: string, last: number): number {
    const delimiter = this.#delimiter;
    const bounds = this.#bounds;
    let found = this.#found;
    let start = this.#resumeAt;
    while (found <= last && start <= line.length) {
      const end =
        delimiter === undefined ? this.#findBlank(line, start) : find(line, delimiter, start);
      if (end > start || delimiter !== undefined) {
        bounds[2 * found] = start;
        bounds[2 * found + 1] = end;
        found++;
      }
      start = end + (delimiter === undefined ? 1 : delimiter.length);
    }
    this.#resumeAt = start;
    this.#found = found;
    return found;
  }

  #findBlank(line: string, from: number): number {
    // Two native searches beat one loop over the characters.
    if (this.#spaceAt < from) this.#spaceAt = find(line, " ", from);
    if (this.#tabAt < from) this.#tabAt = find(line, "\t", from);
    return Math.min(this.#spaceAt, this.#tabAt);
  }
}
