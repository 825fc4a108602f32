/** How far one call of `repeat` has come. A whole frame counts as a call with one item. */
export class Progress {
  /** Where the call starts, its count, and the misses before it: all must match for it to resume. */
  readonly start: number = 0;
  readonly count: number = 0;
  readonly misses: number = 0;
  readonly items: unknown[] = [];
  /** How many of the items no later bytes can change, and the position after those. */
  settled = 0;
  end = 0;
  /** How many items in a row took no bytes, nested ones included. */
  emptyItems = 0;
  /** How many calls have begun since the settled items, and by that order, those that ran out. */
  calls = 0;
  remembered: Map<number, Progress> | undefined;

  constructor(start: number, count: number, misses: number) {
    this.start = this.end = start;
    this.count = count;
    this.misses = misses;
  }
}

/** What one try at reading a frame has found out about the end of the input. */
export class Trial {
  /** How many reads met the end, and so might go otherwise with more bytes. */
  misses = 0;
  /** The fewest bytes that any of them lacked, or 0 if one could not tell. */
  shortfall = 0;
  /** Whether a read met the end of a `sub`, with no question about `remaining` still open. */
  #overran = false;
  /** The position at which `remaining` was last read. */
  #askedAt = -1;
  /** The innermost call of `repeat` under way, or else the frame. */
  progress: Progress | undefined;

  /** Starts another try, which may use what the earlier ones left in `frame`. */
  begin(frame: Progress): void {
    this.misses = this.shortfall = frame.calls = 0;
    this.#overran = false;
    this.#askedAt = -1;
    this.progress = frame;
  }

  noteMiss(count: number): void {
    this.shortfall = this.misses++ === 0 ? count : Math.min(this.shortfall, count);
  }

  /** Whoever asks what remains may be about to wait for more, whatever an earlier read lacked. */
  noteRemaining(position: number, remaining: number): void {
    this.#askedAt = position;
    this.#overran = false;
    this.shortfall = 0;
    if (remaining === 0) this.misses++;
  }

  /** A reader that has moved on since it asked what remains was content with the answer. */
  noteOverrun(position: number): void {
    this.#overran = position !== this.#askedAt;
  }

  /** Whether the try neither met the end nor asked where it is, and so had no reason to give up. */
  get lackedNothing(): boolean {
    return this.misses === 0 && this.#askedAt < 0;
  }

  /** Whether the only reason to give up was the end of a `sub`, which more bytes cannot change. */
  get isHopeless(): boolean {
    return this.#overran && this.misses === 0;
  }
}
