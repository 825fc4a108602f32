import type { Siblings } from "./siblings.ts";

/** Deep comparisons recurse, so they are shown the path and the tree in pieces this many deep. */
const levelsPerPiece = 64;

/**
 * A node above the focus, as it was when the zipper went down from it. Its public fields are the
 * last steps of the path, which deep comparisons see.
 */
export class Ancestor<T> {
  declare readonly index: number;
  /** The parent, unless a piece starts here. */
  declare readonly above: Ancestor<T> | null;
  readonly #parent: Ancestor<T> | null;
  readonly #siblings: Siblings<T>;
  readonly #base: T;
  readonly #depth: number;

  constructor(parent: Ancestor<T> | null, siblings: Siblings<T>, index: number, base: T) {
    this.#parent = parent;
    this.#siblings = siblings;
    this.#base = base;
    this.#depth = parent ? parent.#depth + 1 : 0;
    this.index = index;
    this.above = this.#depth % levelsPerPiece ? parent : null;
  }

  get parent(): Ancestor<T> | null {
    return this.#parent;
  }

  get siblings(): Siblings<T> {
    return this.#siblings;
  }

  get base(): T {
    return this.#base;
  }

  /** Whether a piece other than the root's starts here. */
  get isCut(): boolean {
    return this.above !== this.#parent;
  }
}
