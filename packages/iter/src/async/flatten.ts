import type { Callback } from "../callbacks.ts";
import { END, isEnd, type Pulled } from "../end.ts";
import { isThenable } from "./awaitable.ts";
import { closeAll } from "./close.ts";
import { type AsyncCursor, follow } from "./cursor.ts";
import { isCollection, Keeper } from "./keeper.ts";
import { Lanes } from "./lanes.ts";
import { open } from "./open.ts";

/** The way of reading the inner sources. */
interface Reading<U> {
  supply(): Promise<Pulled<U>>;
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
  return {
    async supply(): Promise<Pulled<U>> {
      for (;;) {
        const innerItem = inner ? await inner.pull() : END;
        if (!isEnd(innerItem) || closed) return innerItem;
        inner = undefined;

        const item = await source.pull();
        if (closed) keeper.hold(item);
        if (isEnd(item) || closed) return END;
        const made = fn(item, index++);
        inner = openInner(isThenable(made) ? await made : made);
        // Closed while `fn` was at work, so nobody else will close what it made.
        if (closed) await inner.close();
      }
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
      if (isEnd(item) || lanes.stopped) return;
      const made = fn(item, index++);
      if (waiting === 0 && workers < concurrency) void lanes.spawn(work);
      await lanes.drain(openInner(await made));
    }
  }

  const lanes: Lanes<U> = new Lanes([source], () => void lanes.spawn(work));
  return { supply: () => lanes.next(), close: () => closeAll([lanes, keeper]) };
}

/** The items of each source that `fn` returns. `subject` names those in errors. */
export function flatMap<T, U>(
  subject: string,
  source: AsyncCursor<T>,
  fn: Callback<T>,
  concurrency: number,
): AsyncCursor<U> {
  const keeper = new Keeper();
  source.entrust(keeper);
  const keepersBelow: Keeper[] = [];

  function openInner(inner: unknown): AsyncCursor<U> {
    // An array holds nothing that an abort must close, and watching it would cost for each item.
    const cursor = open<U>(subject, inner, isCollection(inner) ? undefined : source.watch);
    keeper.notice(inner);
    for (const below of keepersBelow) cursor.entrust(below);
    return cursor;
  }

  const nest = { source, keeper, fn, openInner };
  return follow<U>(source, {
    ...(concurrency === 1 ? readInTurn(nest) : readAtOnce(nest, concurrency)),
    entrust(below: Keeper): void {
      keepersBelow.push(below);
      source.entrust(below);
    },
  }).closeOnAbort();
}
