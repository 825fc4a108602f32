import type { Callback } from "../shared/callbacks.ts";
import { Deque } from "../shared/deque.ts";
import { END, isEnd, type Pulled } from "../shared/end.ts";
import { MAX_FAILED_PEEKS } from "../shared/peeks.ts";
import { type Closable, Cursor, refuseReentry } from "./cursor.ts";

/** A source, and the items that have left it but are not consumed yet. */
export class Lookahead<T> implements Closable {
  /** Consumes the items. It counts as running while a predicate judges the next one. */
  readonly cursor: Cursor<T> = new Cursor(() => this.advance(), this);
  readonly upstream: Cursor<T>;
  /** The next item, kept out of the queue because most parsers look no further. */
  #head: Pulled<T> = END;
  /** The items after `#head`, once there have been any. Empty whenever there is no head. */
  #rest: Deque<T> | undefined;
  /** What the source threw at a peek. It waits behind the items for the read that reaches it. */
  #failure: { error: unknown } | undefined;
  #failedPeeks: number = 0;

  constructor(upstream: Cursor<T>) {
    this.upstream = upstream;
  }

  /** How many items wait to be consumed. */
  get size(): number {
    return isEnd(this.#head) ? 0 : 1 + (this.#rest?.length ?? 0);
  }

  /** Pulls for a read, which uses up a failure. */
  #read(): Pulled<T> {
    const failure = this.#failure;
    if (failure === undefined) return this.upstream.pull();
    this.#failure = undefined;
    throw failure.error;
  }

  /** Pulls for a peek, which leaves a failure in place. */
  #look(): Pulled<T> {
    try {
      return this.#read();
    } catch (error) {
      // A source that is still open has not failed: it has refused to be re-entered.
      if (!this.upstream.finished) throw error;
      this.#failure = { error };
      if (this.#failedPeeks++ >= MAX_FAILED_PEEKS) return END;
      throw error;
    }
  }

  /** Consumes the next item. */
  advance(): Pulled<T> {
    const item = this.#head;
    if (isEnd(item)) return this.#read();
    this.#head = this.#rest?.length ? this.#rest.shift() : END;
    return item;
  }

  peek(): Pulled<T> {
    if (isEnd(this.#head)) this.#head = this.#look();
    return this.#head;
  }

  peekAt(n: number): Pulled<T> {
    if (isEnd(this.peek()) || n === 0) return this.#head;
    this.#rest ??= new Deque();
    const rest = this.#rest;
    while (rest.length < n) {
      const item = this.#look();
      if (isEnd(item)) return END;
      rest.push(item);
    }
    return rest.at(n - 1);
  }

  /** The primitive under `nextIf` and `peekWhile`: advances only once the item is accepted. */
  nextIf(call: string, predicate: Callback<T>, index: number): Pulled<T> {
    const { cursor } = this;
    if (cursor.running) refuseReentry(call);
    // The predicate may look further ahead. Were it to move, the wrong item would be consumed.
    cursor.running = true;
    try {
      if (isEnd(this.#head)) this.#head = this.#read();
      const item = this.#head;
      return !isEnd(item) && predicate(item, index) ? this.advance() : END;
    } finally {
      cursor.running = false;
    }
  }

  peekWhile(predicate: Callback<T>): Cursor<T> {
    let index = 0;
    return new Cursor(() => this.nextIf("peekWhile", predicate, index++));
  }

  putBack(item: T): void {
    if (this.cursor.running) refuseReentry("putBack");
    if (this.upstream.running) refuseReentry("putBack");
    if (!isEnd(this.#head)) {
      this.#rest ??= new Deque();
      this.#rest.unshift(this.#head);
    }
    this.#head = item;
    this.cursor.finished = false;
  }

  close(): void {
    this.#head = END;
    this.#rest = this.#failure = undefined;
    this.upstream.close();
  }
}
