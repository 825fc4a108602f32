import type { Callback } from "../shared/callbacks.ts";
import { END, isEnd, type Pulled } from "../shared/end.ts";
import { isSame } from "../shared/same.ts";
import { Cursor, closeAndThrow, together } from "./cursor.ts";
import { isPlainArray, open } from "./open.ts";
import type { Source } from "./types.ts";

// An adapter says only how to make its next item. `Cursor` does the finishing and the closing.

/** `call` and `name` are for the error when `fn` returns no source. */
export function flatMap<T, U>(
  call: string,
  name: string,
  source: Cursor<T>,
  fn: Callback<T, Source<U>>,
): Cursor<U> {
  let index = 0;
  let inner: Cursor<U> | undefined;

  function produce(): Pulled<U> {
    for (;;) {
      if (inner) {
        const item = inner.pull();
        if (!isEnd(item)) return item;
        inner = undefined;
      }
      const item = source.pull();
      if (isEnd(item)) return END;
      const items = fn(item, index++);
      if (!isPlainArray(items)) inner = open(call, items, name);
      else if (items.length > 0) {
        // Inner arrays are mostly short, so a cursor for each would cost more than walking it.
        cursor.array = items;
        cursor.position = 1;
        return items.at(0) as U;
      }
    }
  }

  const cursor = new Cursor(produce, together([source, { close: () => inner?.close() }]));
  return cursor;
}

export function zip<T>(sources: Cursor<T>[]): Cursor<T[]> {
  return new Cursor(() => {
    const row: T[] = [];
    for (const source of sources) {
      const item = source.pull();
      if (isEnd(item)) return END;
      row.push(item);
    }
    return row;
  }, together(sources));
}

export function chain<T>(sources: Cursor<T>[]): Cursor<T> {
  let index = 0;
  return new Cursor(() => {
    for (; index < sources.length; index++) {
      const item = (sources[index] as Cursor<T>).pull();
      if (!isEnd(item)) return item;
    }
    return END;
  }, together(sources));
}

/** Chunks, or windows if they `overlap`. With `partial`, items that fill no group make a short one. */
export function groups<T>(
  source: Cursor<T>,
  size: number,
  overlap: boolean,
  partial: boolean,
): Cursor<T[]> {
  let kept: T[] = [];
  return new Cursor(() => {
    const group = kept;
    const seen = group.length;
    while (group.length < size) {
      const item = source.pull();
      if (isEnd(item)) break;
      group.push(item);
    }
    // Copied before the group is handed over, since its receiver may change it.
    kept = overlap ? group.slice(1) : [];
    return group.length > seen && (partial || group.length === size) ? group : END;
  }, source);
}

export function chunkBy<T>(source: Cursor<T>, key: Callback<T>): Cursor<T[]> {
  let index = 0;
  let chunk: T[] = [];
  let lastKey: unknown;
  return new Cursor(() => {
    const current = chunk;
    for (;;) {
      const item = source.pull();
      if (isEnd(item)) {
        chunk = [];
        return current.length > 0 ? current : END;
      }
      const keyBefore = lastKey;
      lastKey = key(item, index++);
      if (current.length > 0 && !isSame(keyBefore, lastKey)) {
        chunk = [item];
        return current;
      }
      current.push(item);
    }
  }, source);
}

/** Reads what `start` makes of `source`, and closes both: a generator may never have begun. */
export function pipe<U>(source: Cursor<unknown>, start: () => Source<U>): Cursor<U> {
  try {
    const piped = open("pipe", start(), "fn's result");
    return new Cursor(() => piped.pull(), together([source, piped]));
  } catch (error) {
    closeAndThrow(source, error);
  }
}
