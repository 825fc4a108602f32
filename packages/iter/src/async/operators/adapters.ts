import type { Callback, Reducer } from "../../shared/callbacks.ts";
import { END, isEnd, type Pulled } from "../../shared/end.ts";
import { isSame } from "../../shared/same.ts";
import { type Awaitable, after } from "../engine/awaitable.ts";
import { closeQuietly } from "../engine/close.ts";
import { type AsyncCursor, follow, SKIP } from "../engine/cursor.ts";
import { open } from "../engine/open.ts";

// An adapter says only how to make its next item. `AsyncCursor` does the finishing and closing.

/** Replaces each item with `fn`'s result, which may be `SKIP` to drop it or `END` to finish. */
export function transform<T, U>(
  source: AsyncCursor<T>,
  fn: Callback<T, Awaitable<Pulled<U> | typeof SKIP>>,
): AsyncCursor<U> {
  let index = 0;
  return follow<U, T>(source, { supply: source, refine: (item) => fn(item, index++) });
}

export function filter<T>(source: AsyncCursor<T>, predicate: Callback<T>): AsyncCursor<T> {
  return transform<T, T>(source, (item, index) =>
    after(predicate(item, index), (accepted) => (accepted ? item : SKIP)),
  );
}

export function filterMap<T, U>(source: AsyncCursor<T>, fn: Callback<T>): AsyncCursor<U> {
  return transform<T, U>(source, (item, index) =>
    after(fn(item, index), (result) => (result === undefined ? SKIP : (result as U))),
  );
}

export function take<T>(source: AsyncCursor<T>, count: number): AsyncCursor<T> {
  let index = 0;
  return follow<T>(source, { supply: () => (index++ < count ? source.pull() : END) });
}

export function takeWhile<T>(source: AsyncCursor<T>, predicate: Callback<T>): AsyncCursor<T> {
  return transform<T, T>(source, (item, index) =>
    after(predicate(item, index), (accepted) => (accepted ? item : END)),
  );
}

export function dropWhile<T>(source: AsyncCursor<T>, predicate: Callback<T>): AsyncCursor<T> {
  let started = false;
  const start = (dropped: unknown): boolean => {
    started = !dropped;
    return started;
  };
  return filter(source, (item, index) => started || after(predicate(item, index), start));
}

/** With `END` for `initial`, starts from the first item. */
export function scan<T>(
  source: AsyncCursor<T>,
  fn: Reducer<T>,
  initial: unknown,
): AsyncCursor<unknown> {
  let accumulator = initial;
  const keep = (result: unknown): unknown => {
    accumulator = result;
    return result;
  };
  return transform(source, (item, index) =>
    after(isEnd(accumulator) ? item : fn(accumulator, item, index), keep),
  );
}

export function unique<T>(source: AsyncCursor<T>, keyOf: Callback<T>): AsyncCursor<T> {
  const seen = new Set<unknown>();
  const isNew = (key: unknown): boolean => seen.size < seen.add(key).size;
  return filter(source, (item, index) => after(keyOf(item, index), isNew));
}

/** Reads the source that `make` returns, which in its turn reads `source`. */
export function pipe<T>(source: AsyncCursor<unknown>, make: () => unknown): AsyncCursor<T> {
  source.reportsCause = true;
  try {
    const result = open<T>("pipe: fn's result", make(), source.abortScope);
    return follow<T>(source, {
      supply: result,
      close: (cause) => result.close(cause),
    }).closeOnAbort();
  } catch (error) {
    void closeQuietly(source);
    throw error;
  }
}

export function zip<T>(first: AsyncCursor<T>, others: AsyncCursor<T>[]): AsyncCursor<T[]> {
  const sources = [first, ...others];
  return follow<T[]>(first, {
    async supply(): Promise<Pulled<T[]>> {
      const row: T[] = [];
      for (const source of sources) {
        const item = await source.pull();
        if (isEnd(item)) return END;
        row.push(item);
      }
      return row;
    },
    sources,
  }).closeOnAbort();
}

export function chain<T>(first: AsyncCursor<T>, others: AsyncCursor<T>[]): AsyncCursor<T> {
  const sources = [first, ...others];
  let index = 0;
  return follow<T>(first, {
    async supply(): Promise<Pulled<T>> {
      for (; index < sources.length; index++) {
        const item = await (sources[index] as AsyncCursor<T>).pull();
        if (!isEnd(item)) return item;
      }
      return END;
    },
    sources,
  }).closeOnAbort();
}

/** Chunks, or windows if they `overlap`. With `partial`, the first window may fall short. */
export function groups<T>(
  source: AsyncCursor<T>,
  size: number,
  overlap: boolean,
  partial: boolean,
): AsyncCursor<T[]> {
  let kept: T[] = [];
  return follow<T[]>(source, {
    async supply(): Promise<Pulled<T[]>> {
      const group = kept;
      const least = partial && group.length === 0 ? 1 : size;
      while (group.length < size) {
        const item = await source.pull();
        if (isEnd(item)) break;
        group.push(item);
      }
      // Copied before the group is handed over, since its receiver may change it.
      kept = overlap && group.length === size ? group.slice(1) : [];
      return group.length < least ? END : group;
    },
  });
}

export function chunkBy<T>(source: AsyncCursor<T>, keyOf: Callback<T>): AsyncCursor<T[]> {
  const group: T[] = [];
  let groupKey: unknown;
  const completed = transform<T, T[]>(source, (item, index) =>
    after(keyOf(item, index), (key) => {
      const full = index > 0 && !isSame(key, groupKey) ? group.splice(0) : SKIP;
      groupKey = key;
      group.push(item);
      return full;
    }),
  );
  const orLast = (full: Pulled<T[]>): Pulled<T[]> =>
    isEnd(full) && group.length > 0 ? group.splice(0) : full;
  return follow<T[]>(completed, { supply: () => completed.pull().then(orLast) });
}
