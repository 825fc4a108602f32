import type { Callback } from "../callbacks.ts";
import { END, isEnd, type Pulled } from "../end.ts";
import { type Awaitable, isThenable } from "./awaitable.ts";
import { closeAll, type Failure } from "./close.ts";
import { type AsyncCursor, follow } from "./cursor.ts";
import { isCollection, Keeper } from "./keeper.ts";
import { Lanes } from "./lanes.ts";
import { open } from "./open.ts";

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
  readonly keeper: Keeper;
  readonly fn: Callback<T>;
  /** Opens what `fn` returned. */
  openInner(inner: unknown): AsyncCursor<U>;
}

function readInTurn<T, U>({ source, keeper, fn, openInner }: Nest<T, U>): Reading<U> {
  let index = 0;
  let inner: AsyncCursor<U> | undefined;
  let closed = false;
  let failure: Failure | undefined;
  let interrupt: ((error: unknown) => void) | undefined;

  /** Lets `fail` end a wait. That costs a promise, so it is done only among streams. */
  function unlessFailed<V>(work: Awaitable<V>): Awaitable<V> {
    if (!keeper.busy) return work;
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
        if (closed) keeper.hold(item);
        else if (isEnd(item)) keeper.exhaust();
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
      return closeAll(inner ? [source, inner, keeper] : [source, keeper]);
    },
  };
}

function readAtOnce<T, U>(nest: Nest<T, U>, concurrency: number): Reading<U> {
  const { source, keeper, fn, openInner } = nest;
  let index = 0;
  let workers = 0;
  let waiting = 0;

  /** Reads one inner source after another. More workers start only as there are items for them. */
  async function work(): Promise<void> {
    workers++;
    while (!lanes.stopped) {
      waiting++;
      const item = await source.pull();
      waiting--;
      if (lanes.stopped) keeper.hold(item);
      else if (isEnd(item)) keeper.exhaust();
      if (isEnd(item) || lanes.stopped) return;
      const made = fn(item, index++);
      if (waiting === 0 && workers < concurrency) void lanes.spawn(work);
      await lanes.drain(openInner(isThenable(made) ? await made : made));
    }
  }

  const lanes: Lanes<U> = new Lanes([source], () => void lanes.spawn(work));
  return {
    supply: () => lanes.next(),
    fail: (error) => void lanes.spawn(() => Promise.reject(error)),
    close: () => closeAll([lanes, keeper]),
  };
}

/** The items of each source that `fn` returns, or without `fn`, of each item. */
export function flatMap<T, U>(
  source: AsyncCursor<T>,
  fn?: Callback<T>,
  concurrency: number = 1,
): AsyncCursor<U> {
  const subject = fn ? "flatMap: fn's result" : "flatten: item";
  const keeper = new Keeper(!fn && source.isOrigin, (error) => reading.fail(error));
  source.entrust(keeper);
  if (fn && source.isOrigin && source.watch?.signal.aborted) keeper.abandon();
  const keepersBelow: Keeper[] = [];

  function openInner(inner: unknown): AsyncCursor<U> {
    // An array holds nothing that an abort must close, and watching it would cost for each item.
    const cursor = open<U>(subject, inner, isCollection(inner) ? undefined : source.watch);
    keeper.notice(inner);
    for (const below of keepersBelow) cursor.entrust(below);
    return cursor;
  }

  const nest = { source, keeper, fn: fn ?? ((item: T): T => item), openInner };
  const reading: Reading<U> = concurrency === 1 ? readInTurn(nest) : readAtOnce(nest, concurrency);
  return follow<U>(source, {
    supply: reading.supply,
    close: reading.close,
    entrust(below: Keeper): void {
      keepersBelow.push(below);
      source.entrust(below);
    },
  }).closeOnAbort();
}
