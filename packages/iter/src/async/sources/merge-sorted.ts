import { checkFunction, hasMethod, isThenable, refuse } from "@borrowkit/common";
import { END, isEnd, type Pulled } from "../../shared/end.ts";
import type { Awaitable } from "../engine/awaitable.ts";
import { AsyncCursor } from "../engine/cursor.ts";
import { openAll } from "../engine/open.ts";
import { AsyncPipeline, abortScopeOf, wrap } from "../pipeline.ts";
import type { AsyncIter, AsyncSource, ItemOf } from "../types.ts";

type Compare<T> = (a: T, b: T) => Awaitable<number>;

/** The item that the source at `place` has at its front. */
interface Front<T> {
  readonly place: number;
  readonly item: T;
}

/** Keeps the fronts sorted, least last, by a binary search that can wait for a comparison. */
function mergeCursors<T>(sources: AsyncCursor<T>[], compare: Compare<T>): () => Promise<Pulled<T>> {
  const fronts: Front<T>[] = [];
  /** The sources with no front: at first all, and then the one whose item was yielded last. */
  let places = sources.map((_, place) => place);
  return async () => {
    for (const place of places) {
      const item = await (sources[place] as AsyncCursor<T>).pull();
      if (isEnd(item)) continue;
      let low = 0;
      for (let high = fronts.length; low < high; ) {
        const middle = (low + high) >> 1;
        const other = fronts[middle] as Front<T>;
        let order = compare(other.item, item);
        if (isThenable(order)) order = await order;
        if (typeof order !== "number") refuse("mergeSorted: compare's result", "a number", order);
        if ((order || other.place - place) < 0) high = middle;
        else low = middle + 1;
      }
      fronts.splice(low, 0, { place, item });
    }
    const least = fronts.pop();
    places = least ? [least.place] : [];
    return least ? least.item : END;
  };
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
  const inputs = Array.from(sources);
  const abortScope = abortScopeOf(inputs);
  const cursors = openAll<ItemOf<S>>("mergeSorted: source", inputs, abortScope);
  const merged: AsyncCursor<ItemOf<S>> = new AsyncCursor(
    {
      // Closing ends a pending pull as if its source had ended, which must lead to no more calls.
      supply: mergeCursors(cursors, (a, b) => (merged.finished ? 0 : compare(a, b))),
      sources: cursors,
    },
    abortScope,
  );
  return wrap(merged.closeOnAbort().obey(AsyncPipeline.cursorsOf(inputs)));
}
