/** One answer from an iterator or a stream. */
export interface Step<T = unknown> {
  done?: boolean | undefined;
  value?: T | undefined;
}

/** What differs between kinds of source. It gets one `next` at a time, and one ending. */
export interface Channel {
  next(): Step | PromiseLike<Step>;
  /** Ends the source early. It is `idle` between reads: after the first, with none under way. */
  cancel(idle: boolean): unknown;
  /** Lets go of a source that has ended or failed by itself. */
  release?(): void;
  /** How many milliseconds to wait for a `cancel` that may, by design, never finish. */
  readonly maxCancelWait?: number;
}

/** An iterator, sync or async. */
export interface AnyIterator {
  next(): Step | PromiseLike<Step>;
  return?(): unknown;
}

/** Drops a value or an error that nobody is left to receive. */
export function ignore(): void {}

/** Reads an iterator. As `for…of` does, it looks `next` up once. */
export function iteratorChannel(iterator: AnyIterator): Channel {
  return { next: iterator.next.bind(iterator), cancel: () => iterator.return?.() };
}
