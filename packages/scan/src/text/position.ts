/** A place in a text. */
export interface Position {
  /** The line, from 1. LF, CRLF and CR each end one. */
  readonly line: number;
  /** The column, from 1, in code points. */
  readonly column: number;
  /** The index into the string, from 0. */
  readonly offset: number;
}

/** Zero, then the offset just past each match of the global `pattern`. */
function endsOf(text: string, pattern: RegExp): number[] {
  const ends = [0];
  while (pattern.test(text)) ends.push(pattern.lastIndex);
  return ends;
}

/** The index of the last of the sorted `marks` that is not past `offset`, looking from `from`. */
function walk(marks: number[], from: number, offset: number): number {
  let index = from;
  while (index + 1 < marks.length && (marks[index + 1] as number) <= offset) index++;
  while ((marks[index] as number) > offset) index--;
  return index;
}

/**
 * Turns offsets into positions. It indexes the text once, then walks on from its last answer, in
 * either direction, so an answer costs no more than the cursor's own movement did.
 */
export class Locator {
  readonly #lineStarts: number[];
  // A surrogate pair is two units of offset but one column.
  readonly #pairEnds: number[];
  readonly #pairsBeforeLine: number[];
  #line = 0;
  #pairs = 0;

  constructor(text: string) {
    // The plain pattern is searched for much faster.
    this.#lineStarts = endsOf(text, text.includes("\r") ? /\r\n?|\n/g : /\n/g);
    this.#pairEnds = endsOf(text, /[\ud800-\udbff][\udc00-\udfff]/g);
    this.#pairsBeforeLine = this.#lineStarts.map((start) => this.#pairsBefore(start));
  }

  locate(offset: number): Position {
    const line = walk(this.#lineStarts, this.#line, offset);
    this.#line = line;
    let column = offset - (this.#lineStarts[line] as number) + 1;
    if (this.#pairEnds.length > 1) {
      column -= this.#pairsBefore(offset) - (this.#pairsBeforeLine[line] as number);
    }
    return { line: line + 1, column, offset };
  }

  #pairsBefore(offset: number): number {
    this.#pairs = walk(this.#pairEnds, this.#pairs, offset);
    return this.#pairs;
  }
}
