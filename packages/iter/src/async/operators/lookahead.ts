import { type Failure, isThenable } from "@borrowkit/common";
import { Deque } from "../../shared/deque.ts";
import { END, isEnd, type Pulled } from "../../shared/end.ts";
import { type Awaitable, after } from "../engine/awaitable.ts";
import { type AsyncCursor, follow } from "../engine/cursor.ts";

/** A source, and the items that have left it but are not consumed yet. */
export class AsyncLookahead<T> {
  /** Consumes the items. Every other operation waits for a turn of this cursor too. */
  readonly cursor: AsyncCursor<T>;
  readonly #source: AsyncCursor<T>;
  #queue: Deque<T> = new Deque();
  /** What the source threw after the queued items. It stays until a read has reached it. */
  #failure: Failure | undefined;
  /** The pull that is under way, which everyone who needs more items waits for. */
  #arrival: Promise<Pulled<T>> | undefined;
  /** Whether a predicate has been called and its verdict is not in yet. */
  #judging: boolean = false;

  constructor(source: AsyncCursor<T>) {
    this.#source = source;
    this.cursor = follow<T>(source, {
      supply: () => after(this.#look(0), this.#consume),
      close: (cause): undefined => {
        this.#queue = new Deque();
        // The cause is news to a peek, unless it came from the source or the signal reports it.
        const isNew =
          this.cursor.reportsCause && !this.#failure && !source.abortScope?.signal.aborted;
        this.#failure = isNew ? cause : undefined;
      },
    });
  }

  #look(n: number): Awaitable<Pulled<T>> {
    const { length } = this.#queue;
    if (n < length) return this.#queue.at(n);
    return n === length ? this.#nextArrival() : this.#countArrivals(n - length + 1);
  }

  /** Counts arrivals, not places in the queue, whose front may be consumed in the meantime. */
  async #countArrivals(count: number): Promise<Pulled<T>> {
    for (let left = count; ; left--) {
      const item = await this.#nextArrival();
      if (left === 1 || isEnd(item)) return item;
    }
  }

  #nextArrival(): Promise<Pulled<T>> {
    if (this.#failure) return Promise.reject(this.#failure.error);
    if (this.cursor.finished) return Promise.resolve(END);
    this.#arrival ??= this.#source.pull().then(this.#enqueue, this.#keepFailure);
    return this.#arrival;
  }

  readonly #enqueue = (item: Pulled<T>): Pulled<T> => {
    this.#arrival = undefined;
    if (this.#failure) throw this.#failure.error;
    if (isEnd(item) || this.cursor.finished) return END;
    this.#queue.push(item);
    return item;
  };

  readonly #keepFailure = (error: unknown): typeof END => {
    this.#arrival = undefined;
    if (this.cursor.finished) return END;
    this.#failure = { error };
    throw error;
  };

  /** Removes the item that was looked at, unless closing has thrown it away since. */
  readonly #consume = (item: Pulled<T>): Pulled<T> =>
    isEnd(item) || this.#queue.length === 0 ? END : this.#queue.shift();

  peekAt(n: number): Promise<Pulled<T>> {
    // The turn may be held for the very predicate that is asking, and nothing tells who asks.
    if (this.#judging) return Promise.resolve(this.#look(n));
    return this.cursor.inTurn(() => this.#look(n));
  }

  /**
   * The primitive under `nextIf` and `peekWhile`: advances only once the item is accepted, and only
   * if the `loan` that asks, if any, is still there to take it.
   */
  nextIf(predicate: (item: T) => unknown, loan?: AsyncCursor<T>): Promise<Pulled<T>> {
    return this.cursor.inTurn(async () => {
      if (loan?.finished) return END;
      let item: Pulled<T>;
      try {
        item = await this.#look(0);
      } catch (error) {
        // With nobody left to hear of it, the failure would pass for the end of the source.
        if (!loan?.finished) this.#failure = undefined;
        throw error;
      }
      if (isEnd(item) || (loan ?? this.cursor).finished) return END;
      this.#judging = true;
      try {
        const verdict = predicate(item);
        const accepted = isThenable(verdict) ? await verdict : verdict;
        return accepted && !loan?.finished ? this.#consume(item) : END;
      } finally {
        this.#judging = false;
      }
    }, loan);
  }

  putBack(item: T): void {
    this.cursor.reopen(() => this.#queue.unshift(item));
  }
}
