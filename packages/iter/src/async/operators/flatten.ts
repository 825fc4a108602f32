import { isThenable } from "@borrowkit/common";
import type { Callback } from "../../shared/callbacks.ts";
import { END, isEnd, type Pulled } from "../../shared/end.ts";
import { Interleaver } from "../concurrent/interleaver.ts";
import type { Awaitable } from "../engine/awaitable.ts";
import { closeAll, type Failure } from "../engine/close.ts";
import { type AsyncCursor, follow } from "../engine/cursor.ts";
import { open } from "../engine/open.ts";
import { isCollection, PendingStreams } from "../pending-streams/pending-streams.ts";

/** The way of reading the inner sources. */
interface Reading<U> {
  supply(): Promise<Pulled<U>>;
  /** Makes the pending read reject, or else the next. */
  fail(error: unknown): void;
  close(): Promise<void>;
}

/** What a way of reading works with. */
interface Nest<T, U> {
  readonly source: AsyncCursor<T>;
  readonly pending: PendingStreams;
  readonly fn: Callback<T>;
  /** Opens what `fn` returned. */
  openInner(inner: unknown): AsyncCursor<U>;
}

function readInTurn<T, U>({ source, pending, fn, openInner }: Nest<T, U>): Reading<U> {
  let index = 0;
  let inner: AsyncCursor<U> | undefined;
  let closed = false;
  let failure: Failure | undefined;
  let interrupt: ((error: unknown) => void) | undefined;

  /** Lets `fail` end a wait. That costs a promise, so it is done only among streams. */
  function unlessFailed<V>(work: Awaitable<V>): Awaitable<V> {
    if (!pending.busy) return work;
    return new Promise<V>((resolve, reject) => {
      interrupt = reject;
      if (failure) reject(failure.error);
      Promise.resolve(work).then(resolve, reject);
    });
  }

  return {
    async supply(): Promise<Pulled<U>> {
      for (;;) {
        const innerItem = inner ? await unlessFailed(inner.pull()) : END;
        if (!isEnd(innerItem) || closed) return innerItem;
        inner = undefined;

        const item = await unlessFailed(source.pull());
        if (closed) pending.hold(item);
        else if (isEnd(item)) pending.exhaust();
        if (isEnd(item) || closed) return END;
        const made = fn(item, index++);
        inner = openInner(isThenable(made) ? await unlessFailed(made) : made);
        // Closed while `fn` was at work, so nobody else will close what it made.
        if (closed) await inner.close();
      }
    },
    fail(error: unknown): void {
      failure ??= { error };
      interrupt?.(error);
    },
    close(): Promise<void> {
      closed = true;
      return closeAll(inner ? [source, inner, pending] : [source, pending]);
    },
  };
}

function readAtOnce<T, U>(nest: Nest<T, U>, concurrency: number): Reading<U> {
  const { source, pending, fn, openInner } = nest;
  let index = 0;
  let workers = 0;
  let waiting = 0;

  /** Reads one inner source after another. More workers start only as there are items for them. */
  async function work(): Promise<void> {
    workers++;
    while (!interleaver.stopped) {
      waiting++;
      const item = await source.pull();
      waiting--;
      if (interleaver.stopped) pending.hold(item);
      else if (isEnd(item)) pending.exhaust();
      if (isEnd(item) || interleaver.stopped) return;
      const made = fn(item, index++);
      if (waiting === 0 && workers < concurrency) void interleaver.spawn(work);
      await interleaver.drain(openInner(isThenable(made) ? await made : made));
    }
  }

  const interleaver: Interleaver<U> = new Interleaver([source], () => void interleaver.spawn(work));
  return {
    supply: () => interleaver.next(),
    fail: (error) => void interleaver.spawn(() => Promise.reject(error)),
    close: () => closeAll([interleaver, pending]),
  };
}

/** The items of each source that `fn` returns, or without `fn`, of each item. */
export function flatMap<T, U>(
  source: AsyncCursor<T>,
  fn?: Callback<T>,
  concurrency: number = 1,
): AsyncCursor<U> {
  const subject = fn ? "flatMap: fn's result" : "flatten: item";
  const pending = new PendingStreams(!fn && source.isOrigin, (error) => reading.fail(error));
  source.reportPending(pending);
  if (fn && source.isOrigin && source.abortScope?.signal.aborted) pending.abandon();
  const trackersBelow: PendingStreams[] = [];

  function openInner(inner: unknown): AsyncCursor<U> {
    // An array holds nothing that an abort must close, and watching it would cost for each item.
    const cursor = open<U>(subject, inner, isCollection(inner) ? undefined : source.abortScope);
    pending.notice(inner);
    for (const below of trackersBelow) cursor.reportPending(below);
    return cursor;
  }

  const nest = { source, pending, fn: fn ?? ((item: T): T => item), openInner };
  const reading: Reading<U> = concurrency === 1 ? readInTurn(nest) : readAtOnce(nest, concurrency);
  return follow<U>(source, {
    supply: reading.supply,
    close: reading.close,
    reportPending(below: PendingStreams): void {
      trackersBelow.push(below);
      source.reportPending(below);
    },
  }).closeOnAbort();
}
