import { setTimeout as sleep } from "node:timers/promises";
import { type Contender, type Job, work } from "@borrowkit/tooling/bench";
import { ascending, otherSteps, type Steps, timedSteps } from "./inputs.ts";

type Pipeline = (source: AsyncIterable<number>, steps: Steps) => Promise<number>;

/** The cheapest async source there is, so that the pipeline is what is timed. */
function source(items: number[]): AsyncIterable<number> {
  return {
    [Symbol.asyncIterator](): AsyncIterator<number> {
      let index = 0;
      return {
        next: () =>
          Promise.resolve(
            index < items.length
              ? { value: items[index++] as number, done: false }
              : { value: undefined, done: true },
          ),
      };
    },
  };
}

async function* generate(items: number[]): AsyncGenerator<number> {
  for (const item of items) yield item;
}

async function* mapped(items: AsyncIterable<number>, fn: Steps["map"]): AsyncGenerator<number> {
  for await (const item of items) yield fn(item);
}

async function* filtered(
  items: AsyncIterable<number>,
  predicate: Steps["filter"],
): AsyncGenerator<number> {
  for await (const item of items) if (predicate(item)) yield item;
}

function job(pipeline: Pipeline): Job<number[]> {
  return {
    async warm(): Promise<void> {
      const items = ascending(2000);
      for (const steps of otherSteps) {
        await pipeline(source(items), steps);
        await pipeline(generate(items), steps);
      }
    },
    run: (items) => pipeline(source(items), timedSteps),
  };
}

const contenders: Contender<number[]>[] = [
  {
    name: "@borrowkit/iter/async",
    role: "ours",
    async load(): Promise<Job<number[]>> {
      const { iterAsync } = await import("@borrowkit/iter/async");
      return job((items, { map, filter, reduce }) =>
        iterAsync(items).map(map).filter(filter).reduce(reduce, 0),
      );
    },
  },
  {
    name: "async generators",
    role: "peer",
    load: () =>
      job(async (items, { map, filter, reduce }) => {
        let total = 0;
        for await (const item of filtered(mapped(items, map), filter)) total = reduce(total, item);
        return total;
      }),
  },
  {
    name: "Readable's helpers",
    role: "peer",
    async load(): Promise<Job<number[]>> {
      const { Readable } = await import("node:stream");
      return job((items, { map, filter, reduce }) =>
        Readable.from(items).map(map).filter(filter).reduce(reduce, 0),
      );
    },
  },
  {
    name: "iter-tools",
    role: "peer",
    package: "iter-tools",
    async load(): Promise<Job<number[]>> {
      const { asyncFilter, asyncMap, asyncReduce } = await import("iter-tools");
      return job((items, { map, filter, reduce }) =>
        asyncReduce(0, reduce, asyncFilter(filter, asyncMap(map, items))),
      );
    },
  },
  {
    name: "one for await loop",
    role: "floor",
    load: () =>
      job(async (items, { map, filter, reduce }) => {
        let total = 0;
        for await (const item of items) {
          const result = map(item);
          if (filter(result)) total = reduce(total, result);
        }
        return total;
      }),
  },
];

const concurrency = 8;

/** A job that takes as many milliseconds as it says. */
const perform = (ms: number): Promise<number> => sleep(ms, ms);

const pools: Contender<number[]>[] = [
  {
    name: "@borrowkit/iter/async",
    role: "ours",
    async load(): Promise<Job<number[]>> {
      const { iterAsync } = await import("@borrowkit/iter/async");
      return { run: (jobs) => iterAsync(jobs).map(perform, { concurrency, buffer: 64 }).toArray() };
    },
  },
  {
    name: "p-map",
    role: "peer",
    package: "p-map",
    async load(): Promise<Job<number[]>> {
      const { default: pMap } = await import("p-map");
      return { run: (jobs) => pMap(jobs, perform, { concurrency }) };
    },
  },
  {
    name: "Readable's helpers",
    role: "peer",
    async load(): Promise<Job<number[]>> {
      const { Readable } = await import("node:stream");
      const options = { concurrency, highWaterMark: 64 };
      return { run: (jobs) => Readable.from(jobs).map(perform, options).toArray() };
    },
  },
  {
    name: "eight loops",
    role: "floor",
    load: () => ({
      async run(jobs): Promise<number[]> {
        const results: number[] = [];
        const waiting = jobs.entries();
        async function loop(): Promise<void> {
          for (const [index, ms] of waiting) results[index] = await perform(ms);
        }
        await Promise.all(Array.from({ length: concurrency }, loop));
        return results;
      },
    }),
  },
];

const increment = async (n: number): Promise<number> => n + 1;

/** Maps with `increment`, after other callbacks. */
function mapping(map: (items: number[], fn: typeof increment) => Promise<number[]>): Job<number[]> {
  return {
    async warm(): Promise<void> {
      for (const steps of otherSteps) await map(ascending(1000), async (n) => steps.map(n));
    },
    run: (items) => map(items, increment),
  };
}

const quickPools: Contender<number[]>[] = [
  {
    name: "@borrowkit/iter/async",
    role: "ours",
    async load(): Promise<Job<number[]>> {
      const { iterAsync } = await import("@borrowkit/iter/async");
      return mapping((items, fn) => iterAsync(items).map(fn, { concurrency: 16 }).toArray());
    },
  },
  {
    name: "p-map's pMap",
    role: "peer",
    package: "p-map",
    async load(): Promise<Job<number[]>> {
      const { default: pMap } = await import("p-map");
      return mapping((items, fn) => pMap(items, fn, { concurrency: 16 }));
    },
  },
  {
    name: "p-map's pMapIterable",
    role: "peer",
    package: "p-map",
    async load(): Promise<Job<number[]>> {
      const { pMapIterable } = await import("p-map");
      return mapping(async (items, fn) => {
        const results: number[] = [];
        for await (const n of pMapIterable(items, fn, { concurrency: 16 })) results.push(n);
        return results;
      });
    },
  },
];

/** Sums what `mix` makes of several lists, by the same loop for everyone. */
function merging(
  mix: (sources: AsyncIterable<number>[]) => AsyncIterable<number>,
): Job<number[][]> {
  async function sum(sources: AsyncIterable<number>[]): Promise<number> {
    let total = 0;
    for await (const item of mix(sources)) total += item;
    return total;
  }
  return {
    warm: () => sum([generate(ascending(2000)), source(ascending(500))]),
    run: (lists) => sum(lists.map(source)),
  };
}

const mergers: Contender<number[][]>[] = [
  {
    name: "@borrowkit/iter/async",
    role: "ours",
    async load(): Promise<Job<number[][]>> {
      const { merge } = await import("@borrowkit/iter/async");
      return merging((sources) => merge(...sources));
    },
  },
  {
    name: "iter-tools",
    role: "peer",
    package: "iter-tools",
    async load(): Promise<Job<number[][]>> {
      const { asyncInterleaveReady } = await import("iter-tools");
      return merging((sources) => asyncInterleaveReady(...sources));
    },
  },
  {
    name: "loops that push to a Readable, unbounded",
    role: "floor",
    async load(): Promise<Job<number[][]>> {
      const { Readable } = await import("node:stream");
      return merging((sources) => {
        const merged = new Readable({ objectMode: true, read: () => {} });
        const copies = sources.map(async (items) => {
          for await (const item of items) merged.push(item);
        });
        void Promise.all(copies).then(() => merged.push(null));
        return merged;
      });
    },
  },
];

export default [
  work({
    title: "async map, filter, reduce",
    method: "Triples 200,000 integers from an async iterator and sums the even ones.",
    input: () => ascending(200_000),
    otherInputs: () => [ascending(10), ascending(20_000)],
    contenders,
  }),
  work({
    title: "async map, uneven jobs",
    method: "Runs 80 timers 8 at a time, results in order; every eighth takes 60 ms, the rest 2.",
    input: () => ascending(80).map((_, index) => (index % 8 === 0 ? 60 : 2)),
    otherInputs: () => [[1, 0, 2]],
    contenders: pools,
  }),
  work({
    title: "async map, quick jobs",
    method: "Maps 50,000 integers with an async function, 16 at a time, results in order.",
    input: () => ascending(50_000),
    otherInputs: () => [ascending(10), ascending(3000)],
    alsoOnNode24: true,
    contenders: quickPools,
  }),
  work({
    title: "async merge",
    method: "Merges 8 async iterators of 5,000 integers each and sums them.",
    input: () => Array.from({ length: 8 }, () => ascending(5000)),
    otherInputs: () => [[ascending(10), ascending(3000)]],
    contenders: mergers,
  }),
];
