import type { Readable } from "node:stream";
import { expectTypeOf, test } from "vitest";
import {
  type AsyncIter,
  type AsyncPeekable,
  iterAsync,
  merge,
  mergeSorted,
  peekableAsync,
  successorsAsync,
  tee,
} from "../../async.ts";
import { range } from "../../index.ts";

const numbers = iterAsync(range(0, 9));
const mixed = peekableAsync([] as (string | number)[]);
const isText = (item: unknown): item is string => typeof item === "string";

test("sources give their awaited item type", () => {
  expectTypeOf(numbers).toEqualTypeOf<AsyncIter<number>>();
  expectTypeOf(iterAsync("a")).toEqualTypeOf<AsyncIter<string>>();
  expectTypeOf(iterAsync([Promise.resolve(1), 2])).toEqualTypeOf<AsyncIter<number>>();
  expectTypeOf(iterAsync({} as AsyncGenerator<Date>)).toEqualTypeOf<AsyncIter<Date>>();
  expectTypeOf(peekableAsync(new ReadableStream<Date>())).toEqualTypeOf<AsyncPeekable<Date>>();
  expectTypeOf(numbers).toExtend<AsyncIterableIterator<number>>();
});

test("callbacks' results are awaited", () => {
  const maybe = async (n: number) => (n ? "a" : undefined);
  expectTypeOf(numbers.map(async (_n, _i, signal) => signal)).toEqualTypeOf<
    AsyncIter<AbortSignal>
  >();
  expectTypeOf(numbers.filterMap(maybe)).toEqualTypeOf<AsyncIter<"a">>();
  expectTypeOf(numbers.findMapAny(maybe)).toEqualTypeOf<Promise<"a" | undefined>>();
  expectTypeOf(numbers.flatMap(async (n) => [`${n}`])).toEqualTypeOf<AsyncIter<string>>();
  expectTypeOf(numbers.flatMap(() => new ReadableStream<Date>())).toEqualTypeOf<AsyncIter<Date>>();
  expectTypeOf(numbers.reduce(async (text, n) => text + n, "")).toEqualTypeOf<Promise<string>>();
  expectTypeOf(numbers.countBy(async (n) => `${n}`)).toEqualTypeOf<Promise<Map<string, number>>>();
  expectTypeOf(numbers.zip(mixed).toArray()).toEqualTypeOf<Promise<[number, string | number][]>>();
  expectTypeOf(numbers.chunks(2).flatten()).toEqualTypeOf<AsyncIter<number>>();
});

test("type guards narrow", () => {
  expectTypeOf(mixed.filter(isText)).toEqualTypeOf<AsyncIter<string>>();
  expectTypeOf(mixed.takeWhile(isText)).toEqualTypeOf<AsyncIter<string>>();
  expectTypeOf(mixed.peekWhile(isText)).toEqualTypeOf<AsyncIter<string>>();
  expectTypeOf(mixed.find(isText)).toEqualTypeOf<Promise<string | undefined>>();
  expectTypeOf(mixed.nextIf(isText)).toEqualTypeOf<Promise<string | undefined>>();
});

test("adapters and consumers keep the item type", () => {
  const lengths = numbers.pipe(async function* (items) {
    for await (const n of items) yield `${n}`;
  });
  expectTypeOf(lengths).toEqualTypeOf<AsyncIter<string>>();
  expectTypeOf(mixed.pipe((items) => items.peekWhile(isText))).toEqualTypeOf<AsyncIter<string>>();
  expectTypeOf(numbers.tap(String).unique().timeout(5)).toEqualTypeOf<AsyncIter<number>>();
  expectTypeOf(numbers.chunkBy(String)).toEqualTypeOf<AsyncIter<number[]>>();
  expectTypeOf(numbers.merge("a")).toEqualTypeOf<AsyncIter<number | string>>();
  expectTypeOf(numbers.minBy(async (n) => n)).toEqualTypeOf<Promise<number | undefined>>();
  expectTypeOf(numbers.groupBy(async (n) => `${n}`)).toEqualTypeOf<
    Promise<Map<string, number[]>>
  >();
  expectTypeOf(mixed.partition(isText)).resolves.toEqualTypeOf<[string[], number[]]>();
  expectTypeOf(iterAsync([1, 2] as const).sum()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(numbers).toExtend<AsyncIter<unknown>>();
  expectTypeOf(numbers).toExtend<AsyncDisposable>();
  numbers.forEach(async (_n, _i, signal) => void signal.aborted, { concurrency: 2 });
});

test("functions infer their items", () => {
  const dates = new ReadableStream<Date>();
  expectTypeOf(merge(numbers, dates)).toEqualTypeOf<AsyncIter<number | Date>>();
  expectTypeOf(mergeSorted([numbers, [1]], (a, b) => a - b)).toEqualTypeOf<AsyncIter<number>>();
  expectTypeOf(tee(dates)).toEqualTypeOf<[AsyncIter<Date>, AsyncIter<Date>]>();
  const page = async (n: number) => ({ next: n < 3 ? n + 1 : undefined });
  const pages = successorsAsync(page(1), ({ next }) => (next ? page(next) : undefined));
  expectTypeOf(pages).toEqualTypeOf<AsyncIter<{ next: number | undefined }>>();
  expectTypeOf(successorsAsync(1, async (n) => n + 1)).toEqualTypeOf<AsyncIter<number>>();
});

test("flatMap infers tuples from where its result goes, and otherwise what a source yields", () => {
  const pairs: AsyncIter<[string, number]> = numbers.flatMap((n) => [[`${n}`, n]]);
  const later: AsyncIter<[string, number]> = numbers.flatMap(async (n) => [[`${n}`, n]]);
  expectTypeOf(pairs).toEqualTypeOf(later);
  expectTypeOf(numbers.flatMap((n) => [[n, "a"]])).toEqualTypeOf<AsyncIter<(string | number)[]>>();
  expectTypeOf(numbers.flatMap((n) => (n ? [1] : "a"))).toEqualTypeOf<AsyncIter<string | number>>();
  expectTypeOf(numbers.flatMap((n) => (n ? [n] : []))).toEqualTypeOf<AsyncIter<number>>();
  expectTypeOf(numbers.flatMap((n) => (n ? mixed : []))).toEqualTypeOf<
    AsyncIter<string | number>
  >();
  expectTypeOf(numbers.flatMap((n) => [Promise.resolve(n)])).toEqualTypeOf<AsyncIter<number>>();
  expectTypeOf(numbers.flatMap<string[]>(() => [])).toEqualTypeOf<AsyncIter<string>>();
  expectTypeOf(numbers.flatMap(() => ({}) as Readable).first()).resolves.toBeAny();
  expectTypeOf(numbers.flatMap(() => numbers, { concurrency: 2 })).toEqualTypeOf(numbers);
});

test("misuse does not compile", () => {
  // @ts-expect-error: only numbers can be summed
  mixed.sum();
  // @ts-expect-error: an object has no order
  numbers.maxBy((n) => ({ n }));
  // @ts-expect-error: the items are numbers
  numbers.includes("1");
  // @ts-expect-error: without options there is no signal
  numbers.forEach((_n: number, _i: number, _signal: AbortSignal) => {});
  // @ts-expect-error: the result must be a source
  numbers.pipe((items) => items.toArray());
  // @ts-expect-error: the comparison must return a number
  mergeSorted([numbers], (a, b) => a < b);
  // @ts-expect-error: a promise of a source is not a source
  iterAsync(Promise.resolve([1]));
  // @ts-expect-error: concurrency goes in an options object
  numbers.map(String, 4);
  // @ts-expect-error: the first to arrive has no order
  numbers.findMapAny(String, { ordered: true });
  // @ts-expect-error: the items are not sources
  numbers.flatten();
});
