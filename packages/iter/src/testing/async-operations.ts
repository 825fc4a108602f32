import { type AsyncIter, merge } from "../async.ts";
import { map, mix, type Wrap } from "./models.ts";

/** An adapter that only the async API has, and the plainest code that yields the same. */
export interface AsyncOperation {
  name: string;
  apply(items: AsyncIter<number>, wrap: Wrap): AsyncIter<unknown>;
  model(items: Iterable<number>, wrap: Wrap): Iterable<unknown>;
}

const HOUR = 3_600_000;
const same = (items: Iterable<number>): Iterable<number> => map(items, (n) => n);
const mixed = (items: Iterable<number>, wrap: Wrap): Iterable<number> => map(items, wrap(mix));

/** Those that pull only when asked, and so obey every law of the sync adapters. */
export const lazyAsyncAdapters: AsyncOperation[] = [
  { name: "timeout", apply: (it) => it.timeout(HOUR), model: same },
  { name: "merge, as a function", apply: (it) => merge([], it), model: same },
  { name: "merge, as a method", apply: (it) => it.merge([]), model: same },
  { name: "a pipe that returns its source", apply: (it) => it.pipe((items) => items), model: same },
  {
    name: "a pipe of a peekable",
    apply: (it, wrap) => it.peekable().pipe((items) => items.map(wrap(mix))),
    model: mixed,
  },
  {
    name: "chunks with maxWait",
    apply: (it) => it.chunks(2, { maxWait: HOUR }).flatMap((chunk) => [chunk.join()]),
    *model(items): Generator<string> {
      const chunk: number[] = [];
      try {
        for (const n of items) if (chunk.push(n) === 2) yield chunk.splice(0).join();
      } finally {
        if (chunk.length > 0) yield chunk.join();
      }
    },
  },
];

/** Those that work ahead of their consumer. */
export const readingAhead: AsyncOperation[] = [
  {
    name: "concurrent map",
    apply: (it, wrap) => it.map(wrap(mix), { concurrency: 3 }),
    model: mixed,
  },
  {
    name: "buffered map",
    apply: (it, wrap) => it.map(wrap(mix), { concurrency: 2, buffer: 3 }),
    model: mixed,
  },
  {
    name: "concurrent flatMap",
    apply: (it, wrap) => it.tap(wrap(mix)).flatMap((n) => [n], { concurrency: 3 }),
    model: same,
  },
];
