import {
  asyncDisposeKey,
  checkFunction,
  checkInteger,
  checkLimit,
  checkString,
  type Exposure,
  expose,
  type Failure,
  INTERRUPT,
  ignore,
} from "@borrowkit/common";
import type { Callback, Comparable, Reducer } from "../shared/callbacks.ts";
import { allowsPartial, refuseEmpty, type Undersized } from "../shared/check.ts";
import { END, isEnd, orUndefined, type Pulled, toResult } from "../shared/end.ts";
import { MAX_FAILED_PEEKS } from "../shared/peeks.ts";
import { isSame } from "../shared/same.ts";
import { add, bestSoFar, countUnder, fileUnder, joining, takeSide } from "../shared/tally.ts";
import type { Task } from "./concurrent/caller.ts";
import { interleave } from "./concurrent/interleaver.ts";
import { map, mapConcurrently } from "./concurrent/map.ts";
import type { AbortScope } from "./engine/abort-scope.ts";
import { type Awaitable, after } from "./engine/awaitable.ts";
import type { AsyncCursor } from "./engine/cursor.ts";
import { openAll } from "./engine/open.ts";
import * as adapters from "./operators/adapters.ts";
import { type Folder, fold, keyed, searching } from "./operators/collect.ts";
import { flatMap } from "./operators/flatten.ts";
import { AsyncLookahead } from "./operators/lookahead.ts";
import { timedChunks, timeout } from "./operators/timed.ts";
import {
  type ChunksOptions,
  checkDelay,
  concurrencyOf,
  type FindMapAnyOptions,
  type FlatMapOptions,
  type ForEachOptions,
  type MapOptions,
  maxWaitOf,
  scheduleOf,
} from "./options.ts";
import type { AsyncIter, AsyncPeekable, AsyncSource, ItemOf } from "./types.ts";

const ASYNC_DISPOSE: typeof Symbol.asyncDispose = /* @__PURE__ */ asyncDisposeKey() as never;

/**
 * Implements `AsyncIter`, where each method is documented: checks arguments and wires up cursors.
 * No method is `async`, so that a bad argument throws at the call.
 */
export class AsyncPipeline<T> implements AsyncIter<T> {
  readonly #cursor: AsyncCursor<T>;

  constructor(cursor: AsyncCursor<T>) {
    this.#cursor = cursor;
    expose(AsyncPipeline.prototype, AsyncPipeline.#exposure);
  }

  static #exposure(): Exposure<AsyncPipeline<unknown>> {
    return { name: "AsyncIter", contents: (pipeline) => ({ done: pipeline.#cursor.finished }) };
  }

  /** The stages behind those of `sources` that are pipelines. */
  static cursorsOf(sources: unknown[]): AsyncCursor<unknown>[] {
    return sources.filter((one) => one instanceof AsyncPipeline).map((one) => one.#cursor);
  }

  [INTERRUPT](cause?: Failure): unknown {
    return this.#cursor.close(cause);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this.#cursor.leave();
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return this.#cursor.abortable(() => this.#cursor.pull().then(toResult<T>));
  }

  return(): Promise<IteratorResult<T, undefined>> {
    return this.#cursor.leave().then(() => toResult<T>(END));
  }

  map<U>(fn: Task<T, U>, options: MapOptions = {}): AsyncIter<Awaited<U>> {
    checkFunction("map: fn", fn);
    const schedule = scheduleOf(options, this.#cursor.abortScope);
    return wrap(map(this.#cursor, fn as Task<T, Awaited<U>>, schedule));
  }

  filter(predicate: Callback<T>): AsyncIter<T> {
    checkFunction("filter: predicate", predicate);
    return wrap(adapters.filter(this.#cursor, predicate));
  }

  filterMap<U>(fn: Callback<T, U>): AsyncIter<Exclude<Awaited<U>, undefined>> {
    checkFunction("filterMap: fn", fn);
    return wrap(adapters.filterMap(this.#cursor, fn));
  }

  take(count: number): AsyncIter<T> {
    checkLimit("take: count", count, 0);
    return wrap(adapters.take(this.#cursor, count));
  }

  drop(count: number): AsyncIter<T> {
    checkLimit("drop: count", count, 0);
    return this.filter((_, index) => index >= count);
  }

  takeWhile(predicate: Callback<T>): AsyncIter<T> {
    checkFunction("takeWhile: predicate", predicate);
    return wrap(adapters.takeWhile(this.#cursor, predicate));
  }

  dropWhile(predicate: Callback<T>): AsyncIter<T> {
    checkFunction("dropWhile: predicate", predicate);
    return wrap(adapters.dropWhile(this.#cursor, predicate));
  }

  flatMap<U>(fn: Callback<T>, options: FlatMapOptions = {}): AsyncIter<U> {
    checkFunction("flatMap: fn", fn);
    const concurrency = concurrencyOf("flatMap", options, this.#cursor.abortScope);
    return wrap(flatMap(this.#cursor, fn, concurrency));
  }

  flatten<S>(): AsyncIter<ItemOf<S>> {
    return wrap(flatMap(this.#cursor));
  }

  scan<U>(fn: Reducer<T, U>, ...initial: unknown[]): AsyncIter<U> {
    checkFunction("scan: fn", fn);
    const start = initial.length > 0 ? initial[0] : END;
    return wrap(adapters.scan(this.#cursor, fn as Reducer<T>, start) as AsyncCursor<U>);
  }

  enumerate(): AsyncIter<[number, T]> {
    return wrap(adapters.transform<T, [number, T]>(this.#cursor, (item, index) => [index, item]));
  }

  zip<Row>(...others: AsyncSource<unknown>[]): AsyncIter<Row> {
    const rows = adapters.zip(this.#cursor, this.#open("zip", others));
    return wrap(rows.obey(AsyncPipeline.cursorsOf(others)) as AsyncCursor<Row>);
  }

  chain(...others: AsyncSource<unknown>[]): AsyncIter<T> {
    return wrap(adapters.chain(this.#cursor, this.#open("chain", others)));
  }

  merge(...others: AsyncSource<unknown>[]): AsyncIter<T> {
    const all = interleave([this.#cursor, ...this.#open("merge", others)], this.#cursor.abortScope);
    return wrap(all.obey(AsyncPipeline.cursorsOf(others)));
  }

  #open(call: string, others: unknown[]): AsyncCursor<T>[] {
    return openAll(`${call}: source`, others, this.#cursor.abortScope);
  }

  chunks(size: number, options: ChunksOptions = {}): AsyncIter<T[]> {
    checkInteger("chunks: size", size, 1);
    const maxWait = maxWaitOf(options, this.#cursor.abortScope);
    if (maxWait === undefined) return wrap(adapters.groups(this.#cursor, size, false, true));
    return wrap(timedChunks(this.#cursor, size, maxWait));
  }

  chunkBy(key: Callback<T>): AsyncIter<T[]> {
    checkFunction("chunkBy: key", key);
    return wrap(adapters.chunkBy(this.#cursor, key));
  }

  windows(size: number, undersized?: Undersized): AsyncIter<T[]> {
    checkInteger("windows: size", size, 1);
    return wrap(adapters.groups(this.#cursor, size, true, allowsPartial(undersized)));
  }

  tap(fn: Callback<T>): AsyncIter<T> {
    checkFunction("tap: fn", fn);
    const pass: Callback<T, Awaitable<T>> = (item, index) => after(fn(item, index), () => item);
    return wrap(adapters.transform(this.#cursor, pass));
  }

  unique(key: Callback<T> = (item) => item): AsyncIter<T> {
    checkFunction("unique: key", key);
    return wrap(adapters.unique(this.#cursor, key));
  }

  timeout(ms: number): AsyncIter<T> {
    checkDelay("timeout: ms", ms);
    return wrap(timeout(this.#cursor, ms));
  }

  pipe<S>(fn: (items: this) => S): AsyncIter<ItemOf<S>> {
    checkFunction("pipe: fn", fn);
    return wrap(adapters.pipe(this.#cursor, () => fn(this)));
  }

  byRef(): AsyncIter<T> {
    return wrap(this.#cursor.lend((loan) => this.#cursor.pullFor(loan)));
  }

  peekable(): AsyncPeekable<T> {
    return new AsyncPeekablePipeline(new AsyncLookahead(this.#cursor));
  }

  #fold<U>(fn: Folder<T, U>, initial: U): Promise<U> {
    return this.#cursor.abortable(() => fold(this.#cursor, fn, initial));
  }

  /** The first item that `predicate` accepts. Leaves the iterator closed, whatever happens. */
  #search(predicate: Callback<T>): Promise<Pulled<T>> {
    return this.#fold(searching(this.#cursor, predicate), END);
  }

  /** The first of `results` that is not `undefined`. They must come from this iterator. */
  #firstOf<U>(results: AsyncCursor<U>): Promise<U | undefined> {
    return this.#cursor.abortable(() => wrap(results).find((result) => result !== undefined));
  }

  reduce<U>(fn: Folder<T, U>, ...initial: U[]): Promise<U> {
    checkFunction("reduce: fn", fn);
    if (initial.length > 0) return this.#fold(fn, initial[0] as U);
    return this.#fold<unknown>(
      (accumulator, item, index) => (index > 0 ? fn(accumulator as U, item, index) : item),
      END,
    ).then((result) => (isEnd(result) ? refuseEmpty() : (result as U)));
  }

  forEach(fn: Task<T, unknown>, options?: ForEachOptions): Promise<void> {
    checkFunction("forEach: fn", fn);
    if (options === undefined) {
      // No signal, which `forEach(console.log)` would print.
      const visit: Folder<T, unknown> = (_, item, index) => (fn as Callback<T>)(item, index);
      return this.#fold(visit, undefined).then(ignore);
    }
    const concurrency = concurrencyOf("forEach", options, this.#cursor.abortScope);
    const calls = map(this.#cursor, fn, { concurrency, buffer: 0, ordered: false });
    return this.#cursor.abortable(() => fold(calls, ignore, undefined));
  }

  find(predicate: Callback<T>): Promise<T | undefined> {
    checkFunction("find: predicate", predicate);
    return this.#search(predicate).then(orUndefined<T>);
  }

  findMap<U>(fn: Callback<T, U>): Promise<Awaited<U> | undefined> {
    checkFunction("findMap: fn", fn);
    return this.#firstOf(adapters.filterMap<T, Awaited<U>>(this.#cursor, fn));
  }

  findMapAny<U>(fn: Task<T, U>, options: FindMapAnyOptions = {}): Promise<Awaited<U> | undefined> {
    checkFunction("findMapAny: fn", fn);
    const concurrency = concurrencyOf("findMapAny", options, this.#cursor.abortScope);
    const schedule = { concurrency, buffer: 0, ordered: false };
    return this.#firstOf(mapConcurrently(this.#cursor, fn as Task<T, Awaited<U>>, schedule));
  }

  findIndex(predicate: Callback<T>): Promise<number> {
    checkFunction("findIndex: predicate", predicate);
    let last = -1;
    return this.#search((item, index) => {
      last = index;
      return predicate(item, index);
    }).then((found) => (isEnd(found) ? -1 : last));
  }

  first(): Promise<T | undefined> {
    return this.find(() => true);
  }

  includes(value: T): Promise<boolean> {
    return this.some((item) => isSame(item, value));
  }

  some(predicate: Callback<T>): Promise<boolean> {
    checkFunction("some: predicate", predicate);
    return this.#search(predicate).then((found) => !isEnd(found));
  }

  every(predicate: Callback<T>): Promise<boolean> {
    checkFunction("every: predicate", predicate);
    const rejects: Callback<T> = (item, index) => after(predicate(item, index), (ok) => !ok);
    return this.#search(rejects).then(isEnd);
  }

  toArray(): Promise<T[]> {
    return this.#fold<T[]>((items, item) => {
      items.push(item);
      return items;
    }, []);
  }

  count(): Promise<number> {
    return this.#fold((count) => count + 1, 0);
  }

  countBy<K>(fn: Callback<T, K>): Promise<Map<Awaited<K>, number>> {
    checkFunction("countBy: fn", fn);
    return this.#fold(keyed(fn, countUnder<Awaited<K>>), new Map());
  }

  groupBy<K>(key: Callback<T, K>): Promise<Map<Awaited<K>, T[]>> {
    checkFunction("groupBy: key", key);
    return this.#fold(keyed(key, fileUnder<Awaited<K>, T>), new Map());
  }

  partition<S extends T>(predicate: Callback<T>): Promise<[S[], Exclude<T, S>[]]> {
    checkFunction("partition: predicate", predicate);
    return this.#fold(keyed(predicate, takeSide<T>), [[], []]) as Promise<[S[], Exclude<T, S>[]]>;
  }

  sum(): Promise<number> {
    return this.#fold(add, 0);
  }

  #best(call: "minBy" | "maxBy", key: Callback<T, Awaitable<Comparable>>): Promise<T | undefined> {
    checkFunction(`${call}: key`, key);
    const isRecord = bestSoFar(call);
    const pick = keyed(key, (best: T | undefined, rank, item) => (isRecord(rank) ? item : best));
    return this.#fold(pick, undefined);
  }

  minBy(key: Callback<T, Awaitable<Comparable>>): Promise<T | undefined> {
    return this.#best("minBy", key);
  }

  maxBy(key: Callback<T, Awaitable<Comparable>>): Promise<T | undefined> {
    return this.#best("maxBy", key);
  }

  last(): Promise<T | undefined> {
    return this.#fold<T | undefined>((_, item) => item, undefined);
  }

  join(separator: string = ","): Promise<string> {
    checkString("join: separator", separator);
    return this.#fold(joining(separator), "");
  }
}

/** Gives a stage its public methods. */
export function wrap<T>(cursor: AsyncCursor<T>): AsyncIter<T> {
  return new AsyncPipeline(cursor);
}

/** The signal of the first pipeline among `sources` that has one, for what is made of them. */
export function abortScopeOf(sources: unknown[]): AbortScope | undefined {
  return AsyncPipeline.cursorsOf(sources).find((cursor) => cursor.abortScope)?.abortScope;
}

/** Implements `AsyncPeekable`. It shares this file because each class needs the other. */
class AsyncPeekablePipeline<T> extends AsyncPipeline<T> implements AsyncPeekable<T> {
  readonly #lookahead: AsyncLookahead<T>;
  #failedPeeks: number = 0;

  constructor(lookahead: AsyncLookahead<T>) {
    super(lookahead.cursor);
    this.#lookahead = lookahead;
  }

  get [Symbol.toStringTag](): string {
    return "AsyncPeekable";
  }

  override peekable(): this {
    return this;
  }

  /** Leaves an item that comes after the loan has ended in the queue, where `peek` sees it. */
  override byRef(): AsyncIter<T> {
    return this.peekWhile(() => true);
  }

  #peekAt<U>(n: number, answer: (item: Pulled<T>) => U): Promise<U> {
    const reportsEnd = this.#failedPeeks >= MAX_FAILED_PEEKS;
    return this.#lookahead.cursor
      .abortable(() => this.#lookahead.peekAt(n), "peek")
      .then(answer, (error: unknown) => {
        if (reportsEnd) return answer(END);
        this.#failedPeeks++;
        throw error;
      });
  }

  peek(): Promise<T | undefined> {
    return this.peekAt(0);
  }

  peekAt(n: number): Promise<T | undefined> {
    checkInteger("peekAt: n", n, 0);
    return this.#peekAt(n, orUndefined<T>);
  }

  hasNext(): Promise<boolean> {
    return this.#peekAt(0, (item) => !isEnd(item));
  }

  nextIf(predicate: (item: T) => unknown): Promise<T | undefined> {
    checkFunction("nextIf: predicate", predicate);
    const { cursor } = this.#lookahead;
    return cursor.abortable(() => this.#lookahead.nextIf(predicate)).then(orUndefined<T>);
  }

  putBack(item: T): void {
    this.#lookahead.putBack(item);
  }

  peekWhile(predicate: Callback<T>): AsyncIter<T> {
    checkFunction("peekWhile: predicate", predicate);
    let index = 0;
    const accepts = (item: T): unknown => predicate(item, index++);
    return wrap(this.#lookahead.cursor.lend((run) => this.#lookahead.nextIf(accepts, run)));
  }
}
