/** Lets overlapping calls through one at a time, in the order they came. */
export class Mutex {
  /** How many calls of `release` it takes to end the current turn. */
  #holds: number = 0;
  /** Made on demand, since most stages never see calls overlap. */
  #waiting: Map<unknown, () => void> | undefined;
  /** Kept, since a new iterator would have to pass all the entries that were deleted. */
  #line: Iterator<[unknown, () => void], never> | undefined;

  get locked(): boolean {
    return this.#holds > 0;
  }

  /** Takes the turn now and gives `undefined`, or else gives a promise of the turn. */
  acquire(ticket?: object): Promise<void> | undefined {
    if (this.#holds > 0) return this.#wait(ticket);
    this.#holds = 1;
    return undefined;
  }

  #wait(ticket?: object): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting ??= new Map();
      this.#waiting.set(ticket ?? resolve, resolve);
    });
  }

  /** Forgets the call that waits with `ticket`, whose turn then never comes. */
  dismiss(ticket: object): void {
    // An iterator that stands still keeps every table that the map has outgrown.
    if (this.#waiting?.delete(ticket)) this.#line = undefined;
  }

  /** Makes the current turn outlast one `release`, to lend it to code that releases it. */
  retain(): void {
    this.#holds++;
  }

  /** Hands the turn straight to the longest waiter, so that no newcomer can slip in between. */
  release(): void {
    const waiting = this.#waiting;
    if (this.#holds > 1 || !waiting?.size) return void this.#holds--;
    this.#line ??= waiting.entries() as Iterator<[unknown, () => void], never>;
    const [ticket, wake] = this.#line.next().value;
    waiting.delete(ticket);
    wake();
  }

  /** Runs `task` in its turn. */
  async run<T>(task: () => T | PromiseLike<T>, ticket?: object): Promise<T> {
    const turn = this.acquire(ticket);
    if (turn) await turn;
    try {
      return await task();
    } finally {
      this.release();
    }
  }
}
