import { checkFunction, refuse } from "@borrowkit/common";
import { END, isEnd, type Pulled } from "../shared/end.ts";
import { toArray } from "./collect.ts";
import { Cursor, together } from "./cursor.ts";
import { open } from "./open.ts";
import { Pipeline } from "./pipeline.ts";
import type { ItemOf, Iter, Source } from "./types.ts";

/** A source, the item that it has at the front, and its place among the sources. */
interface Head<T> {
  readonly source: Cursor<T>;
  readonly place: number;
  item: T;
}

function merge<T>(sources: Cursor<T>[], compare: (a: T, b: T) => number): () => Pulled<T> {
  /** A binary heap: the head at `i` precedes those at `2i + 1` and `2i + 2`. */
  const heap: Head<T>[] = [];

  function precedes(a: Head<T>, b: Head<T>): boolean {
    const order = compare(a.item, b.item);
    // `(a, b) => a > b` never says "before", and would merge in the wrong order without a word.
    if (typeof order !== "number") refuse("mergeSorted: compare's result", "a number", order);
    return (order || a.place - b.place) < 0;
  }

  /** Puts `head` at `start`, or as far below it as it belongs. */
  function sink(head: Head<T>, start: number): void {
    let index = start;
    for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      const right = child + 1;
      if (right < heap.length && precedes(heap[right] as Head<T>, heap[child] as Head<T>)) child++;
      if (precedes(head, heap[child] as Head<T>)) break;
      heap[index] = heap[child] as Head<T>;
      index = child;
    }
    heap[index] = head;
  }

  function fill(): void {
    for (const [place, source] of sources.entries()) {
      const item = source.pull();
      if (!isEnd(item)) heap.push({ source, place, item });
    }
    for (let index = (heap.length >> 1) - 1; index >= 0; index--) {
      sink(heap[index] as Head<T>, index);
    }
  }

  /** Replaces the item that was yielded last. Done only now, so that nothing is pulled early. */
  function refill(top: Head<T>): void {
    const item = top.source.pull();
    if (!isEnd(item)) {
      top.item = item;
      sink(top, 0);
      return;
    }
    const last = heap.pop() as Head<T>;
    if (last !== top) sink(last, 0);
  }

  return () => {
    // The heap is empty only at the start: once it has run out, the cursor asks no more.
    if (heap[0]) refill(heap[0]);
    else fill();
    return heap[0] ? heap[0].item : END;
  };
}

/**
 * Merges sources that are each sorted into one sorted iterator, holding one item of each at a time.
 * Equal items come in the order of their sources. Closing it closes them all.
 *
 * @param compare As for an array's `sort`: negative if `a` comes first, positive if `b` does.
 * @example
 * ```ts
 * import { mergeSorted } from "@borrowkit/iter";
 *
 * mergeSorted([[1, 4], [2, 3, 5]], (a, b) => a - b).toArray(); // => [1, 2, 3, 4, 5]
 * ```
 */
export function mergeSorted<S extends Source<unknown>>(
  sources: Iterable<S>,
  compare: (a: ItemOf<S>, b: ItemOf<S>) => number,
): Iter<ItemOf<S>> {
  checkFunction("mergeSorted: compare", compare);
  const cursors = toArray(open("mergeSorted", sources, "sources")).map((source) =>
    open("mergeSorted", source as Source<ItemOf<S>>),
  );
  return new Pipeline(new Cursor(merge(cursors, compare), together(cursors)));
}
