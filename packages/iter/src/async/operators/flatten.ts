import { isThenable } from "@borrowkit/common";
import type { Callback } from "../../shared/callbacks.ts";
import { END, isEnd, type Pulled } from "../../shared/end.ts";
import { Interleaver } from "../concurrent/interleaver.ts";
import { closeAll } from "../engine/close.ts";
import { type AsyncCursor, follow } from "../engine/cursor.ts";
import { isCollection, open } from "../engine/open.ts";
import { PendingStreams } from "../pending-streams/pending-streams.ts";

/** The items of each source that `fn` returns, or without `fn`, of each item. */
export function flatMap<T, U>(
  source: AsyncCursor<T>,
  fn?: Callback<T>,
  concurrency: number = 1,
): AsyncCursor<U> {
  const subject = fn ? "flatMap: fn's result" : "flatten: item";
  const interleaver = concurrency > 1 ? new Interleaver<U>([source], () => spawn()) : undefined;
  const pending = new PendingStreams(!fn && source.isOrigin, (error) =>
    (interleaver ?? cursor).fail(error),
  );
  source.watch(pending);
  if (fn && source.isOrigin && source.abortScope?.signal.aborted) pending.abandon();
  let inner: AsyncCursor<U> | undefined;
  let index = 0;
  let workers = 0;
  let waiting = 0;

  /** Whether `item` is to be flattened, and is neither the end nor too late. */
  function isWanted(item: Pulled<T>): item is T {
    if (cursor.finished || interleaver?.stopped) pending.hold(item);
    else if (isEnd(item)) pending.exhaust();
    else return true;
    return false;
  }

  function openInner(made: unknown): AsyncCursor<U> {
    // An array holds nothing that an abort must close, and watching it would cost for each item.
    const abortScope = isCollection(made) ? undefined : source.abortScope;
    const opened = open<U>(subject, made, abortScope, pending.failureOf(made));
    pending.notice(made);
    if (cursor.watchers) for (const watcher of cursor.watchers) opened.watch(watcher);
    return opened;
  }

  async function readInTurn(): Promise<Pulled<U>> {
    for (;;) {
      const innerItem = inner ? await inner.pull() : END;
      if (!isEnd(innerItem) || cursor.finished) return innerItem;
      inner = undefined;
      const item = await source.pull();
      if (!isWanted(item)) return END;
      const made = fn ? fn(item, index++) : item;
      inner = openInner(isThenable(made) ? await made : made);
      // Closed while `fn` was at work, so nobody else will close what it made.
      if (cursor.finished) await inner.close();
    }
  }

  /** Starts to read one inner source after another, beside the workers that do so already. */
  function spawn(): void {
    workers++;
    void interleaver?.spawn(async () => {
      while (!interleaver.stopped) {
        waiting++;
        const item = await source.pull();
        waiting--;
        if (!isWanted(item)) return;
        const made = fn ? fn(item, index++) : item;
        if (waiting === 0 && workers < concurrency) spawn();
        await interleaver.drain(openInner(isThenable(made) ? await made : made));
      }
    });
  }

  const cursor: AsyncCursor<U> = follow<U>(source, {
    supply: interleaver ? () => interleaver.next() : readInTurn,
    close: (cause) => closeAll([interleaver ?? inner, pending], cause),
  });
  return cursor.closeOnAbort();
}
