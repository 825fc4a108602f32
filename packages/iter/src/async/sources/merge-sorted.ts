import { checkFunction, hasMethod, isThenable, refuse } from "@borrowkit/common";
import { END, isEnd, type Pulled } from "../../shared/end.ts";
import { type Awaitable, after } from "../engine/awaitable.ts";
import { closeAll } from "../engine/close.ts";
import { AsyncCursor } from "../engine/cursor.ts";
import { openAll } from "../engine/open.ts";
import { AsyncPipeline, wrap } from "../pipeline.ts";
import type { AsyncIter, AsyncSource, ItemOf } from "../types.ts";

type Compare<T> = (a: T, b: T) => Awaitable<number>;

/** The item that the source at `place` has at its front. */
interface Front<T> {
  readonly place: number;
  readonly item: T;
}

/** Merges through a binary heap of its own: the sync one cannot wait for a comparison. */
function mergeCursors<T>(sources: AsyncCursor<T>[], compare: Compare<T>): () => Promise<Pulled<T>> {
  const heap: Front<T>[] = [];
  const at = (index: number): Front<T> => heap[index] as Front<T>;

  function precedes(a: Front<T>, b: Front<T>): Awaitable<boolean> {
    return after(compare(a.item, b.item), (order) => {
      if (typeof order !== "number") refuse("mergeSorted: compare's result", "a number", order);
      return (order || a.place - b.place) < 0;
    });
  }

  /** Moves the front at `start` down to where it belongs. */
  async function sink(start: number): Promise<void> {
    const front = at(start);
    for (let index = start, child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      const rightWins = child + 1 < heap.length && precedes(at(child + 1), at(child));
      if (isThenable(rightWins) ? await rightWins : rightWins) child++;
      const stays = precedes(front, at(child));
      if (isThenable(stays) ? await stays : stays) return;
      heap[index] = at(child);
      heap[child] = front;
      index = child;
    }
  }

  async function first(): Promise<Pulled<T>> {
    for (const [place, source] of sources.entries()) {
      const item = await source.pull();
      if (!isEnd(item)) heap.push({ place, item });
    }
    for (let index = (heap.length >> 1) - 1; index >= 0; index--) await sink(index);
    return heap.length > 0 ? at(0).item : END;
  }

  /** Replaces the item that was yielded last. Done only now, so that nothing is pulled early. */
  async function next(): Promise<Pulled<T>> {
    const { place } = at(0);
    const item = await (sources[place] as AsyncCursor<T>).pull();
    if (isEnd(item) && heap.length === 1) return END;
    heap[0] = isEnd(item) ? (heap.pop() as Front<T>) : { place, item };
    await sink(0);
    return at(0).item;
  }

  return () => (heap.length === 0 ? first() : next());
}

/**
 * Merges sources that are each sorted into one sorted iterator, holding one item of each at a time.
 * Equal items come in the order of their sources. Closing it closes them all.
 *
 * @param sources An array of sources, or any other sync iterable of them.
 * @param compare As for an array's `sort`: negative if `a` comes first. It may be async.
 * @example
 * ```ts
 * import { mergeSorted } from "@borrowkit/iter/async";
 *
 * async function* log(...times: number[]) {
 *   yield* times;
 * }
 * await mergeSorted([log(1, 4), log(2, 3)], (a, b) => a - b).toArray(); // => [1, 2, 3, 4]
 * ```
 */
export function mergeSorted<S extends AsyncSource<unknown>>(
  sources: Iterable<S>,
  compare: (a: ItemOf<S>, b: ItemOf<S>) => Awaitable<number>,
): AsyncIter<ItemOf<S>> {
  checkFunction("mergeSorted: compare", compare);
  if (!hasMethod(sources, Symbol.iterator)) {
    refuse("mergeSorted: sources", "a sync iterable", sources);
  }
  const inputs = [...sources];
  const abortScope = AsyncPipeline.abortScopeOf(inputs);
  const cursors = openAll<ItemOf<S>>("mergeSorted: source", inputs, abortScope);
  const merged: AsyncCursor<ItemOf<S>> = new AsyncCursor(
    {
      // Closing ends a pending pull as if its source had ended, which must lead to no more calls.
      supply: mergeCursors(cursors, (a, b) => (merged.finished ? 0 : compare(a, b))),
      close: () => closeAll(cursors),
    },
    abortScope,
  );
  return wrap(merged.closeOnAbort());
}
