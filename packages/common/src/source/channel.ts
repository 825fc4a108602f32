/** One answer from an iterator or a stream. */
export interface Step<T = unknown> {
  done?: boolean | undefined;
  value?: T | undefined;
}

/** An error in a box, because anything can be thrown, `undefined` too. */
export interface Failure {
  readonly error: unknown;
}

/** How far the reading has got: not begun, between two reads, or within one. */
export type Progress = "new" | "idle" | "reading";

/** The method of our iterators that closes one even during a read, and is told the `Failure`. */
export const INTERRUPT: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.interrupt");

/** What differs between kinds of source. It gets one `next` at a time, and one ending. */
export interface Channel {
  next(): Step | PromiseLike<Step>;
  /** Ends the source early. `cause` is the abort, timeout or error that led to it, if any. */
  cancel(progress: Progress, cause?: Failure): unknown;
  /** Lets go of a source that has ended or failed by itself. */
  release?(): void;
  /** How many milliseconds to wait for a `cancel` that may, by design, never finish. */
  readonly maxCancelWait?: number;
}

/** An iterator, sync or async. */
export interface AnyIterator {
  next(): Step | PromiseLike<Step>;
  return?(): unknown;
  [INTERRUPT]?(cause?: Failure): unknown;
}

/** Drops a value or an error that nobody is left to receive. */
export function ignore(): void {}

/** Reads an iterator. As `for…of` does, it looks `next` up once. */
export function iteratorChannel(iterator: AnyIterator): Channel {
  return {
    next: iterator.next.bind(iterator),
    cancel: (progress, cause) =>
      iterator[INTERRUPT] && (cause || progress === "reading")
        ? Promise.all([iterator[INTERRUPT](cause), iterator.return?.()])
        : iterator.return?.(),
  };
}
