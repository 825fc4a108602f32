/** Whether a row starts as a note does. `#1` and `#ff0000` are values. */
export function isNote(text: string): boolean {
  return /^#(?:[\s#]|$)/.test(text);
}

/** Fewer rows than this that split alike may be chance, unless they follow marked notes. */
const longRun = 20;

/** The latest rows that one delimiter splits alike: perhaps a table below notes or titles. */
export class Run {
  readonly #isDelimited: (text: string) => boolean;
  #rows = 0;
  // How many rows were notes, from the first on, and how many were clearly delimited.
  #notes = 0;
  #delimited = 0;
  #width = 0;
  #length = 0;

  /** The line on which the run starts. */
  line = 0;
  /** How many rows lie above it. */
  rowsAbove = 0;

  /** `isDelimited` tells a split row from a sentence or a number that has the delimiter in it. */
  constructor(isDelimited: (text: string) => boolean) {
    this.#isDelimited = isDelimited;
  }

  /** Takes the next row that is not empty. */
  add(line: number, width: number, text: string): void {
    const isAtTop = this.#notes === this.#rows;
    if (isAtTop && isNote(text)) {
      this.#notes++;
    } else {
      const isDelimited = width > 1 && this.#isDelimited(text);
      if (this.#length > 0 && width === this.#width) {
        this.#length++;
      } else if (!(this.isBelowNotes && this.isTable)) {
        const isNew = isDelimited && 2 * this.#delimited < this.#rows;
        this.#length = isNew || (width > 1 && isAtTop && this.#notes > 1) ? 1 : 0;
        this.#width = width;
        this.line = line;
        this.rowsAbove = this.#rows;
      }
      if (isDelimited) this.#delimited++;
    }
    this.#rows++;
  }

  /** Whether all that lies above is marked as notes. One such row may well be a header. */
  get isBelowNotes(): boolean {
    return this.#notes > 1 && this.#notes === this.rowsAbove;
  }

  /** Whether the run is long enough to be the table. */
  get isTable(): boolean {
    return this.#length >= (this.isBelowNotes ? 2 : Math.max(longRun, this.rowsAbove + 1));
  }

  /** Whether more rows could still show a table here. */
  get isUndecided(): boolean {
    const isInNotes = this.#notes > 0 && this.#notes === this.#rows;
    return isInNotes || (this.#length > 0 && !this.isTable);
  }

  /** Whether some row was more than a note, a sentence or a number. */
  get hasDelimitedRow(): boolean {
    return this.#delimited > 0;
  }
}
