import type { Comparable } from "../shared/callbacks.ts";
import type { Awaitable } from "./engine/awaitable.ts";
import type {
  ChunksOptions,
  FindMapAnyOptions,
  FlatMapOptions,
  ForEachOptions,
  MapOptions,
} from "./options.ts";

/** Anything that yields items, now or later. An item that is a promise is awaited. */
export type AsyncSource<T> =
  | AsyncIterable<T>
  | AsyncIterator<T>
  | ReadableStream<T>
  | Iterable<T | PromiseLike<T>>
  | Iterator<T | PromiseLike<T>>;

/** The type of the items that a source yields. */
export type ItemOf<S> = Awaited<
  S extends ReadableStream<infer T>
    ? T
    : S extends AsyncIterable<infer T>
      ? T
      : S extends Iterable<infer T>
        ? T
        : S extends AsyncIterator<infer T>
          ? T
          : S extends Iterator<infer T>
            ? T
            : never
>;

/**
 * A lazy, single-pass async iterator, whose callbacks may be async. Stopping early, an error in a
 * callback or an abort closes its source.
 */
export interface AsyncIter<T> {
  /** Returns this same iterator. */
  [Symbol.asyncIterator](): this;
  /** Consumes the next item. Overlapping calls are answered in order. */
  next(): Promise<IteratorResult<T, undefined>>;
  /** Finishes this iterator and closes its source. A read that is pending ends at once. */
  return(): Promise<IteratorResult<T, undefined>>;
  /** Does what `return` does. An `await using` declaration calls it at the end of its block. */
  [Symbol.asyncDispose](): Promise<void>;

  /** Yields `fn`'s result for each item. `signal` aborts when that result is no longer wanted. */
  map<U>(
    fn: (item: T, index: number, signal: AbortSignal) => U,
    options?: MapOptions,
  ): AsyncIter<Awaited<U>>;
  /** Keeps the items that a type guard accepts. */
  filter<S extends T>(predicate: (item: T, index: number) => item is S): AsyncIter<S>;
  /** Keeps the items that `predicate` accepts. */
  filter(predicate: (item: T, index: number) => unknown): AsyncIter<T>;
  /** Yields each of `fn`'s results that is not `undefined`. */
  filterMap<U>(fn: (item: T, index: number) => U): AsyncIter<Exclude<Awaited<U>, undefined>>;
  /** Yields the first `count` items, and closes the source when asked for one more. */
  take(count: number): AsyncIter<T>;
  /** Skips the first `count` items. */
  drop(count: number): AsyncIter<T>;
  /** Yields items until a type guard rejects one, which is lost, and then closes the source. */
  takeWhile<S extends T>(predicate: (item: T, index: number) => item is S): AsyncIter<S>;
  /** Yields items until `predicate` rejects one, which is lost, and then closes the source. */
  takeWhile(predicate: (item: T, index: number) => unknown): AsyncIter<T>;
  /** Skips items until `predicate` rejects one, and yields that one and the rest. */
  dropWhile(predicate: (item: T, index: number) => unknown): AsyncIter<T>;
  /** Yields the items of each array or other sync iterable that `fn` returns. */
  flatMap<U, S extends Iterable<U>>(
    fn: (item: T, index: number) => Awaitable<S & Iterable<U> & { [Symbol.asyncIterator]?: never }>,
    options?: FlatMapOptions,
  ): AsyncIter<Awaited<U>>;
  /** Yields the items of each source that `fn` returns: with `concurrency`, as they come. */
  flatMap<S extends AsyncSource<unknown>>(
    fn: (item: T, index: number) => Awaitable<S>,
    options?: FlatMapOptions,
  ): AsyncIter<ItemOf<S>>;
  /** Yields the items of each item, one level deep. Closes the streams that it does not reach. */
  flatten<S extends AsyncSource<unknown>>(this: AsyncIter<S>): AsyncIter<ItemOf<S>>;
  /** Yields each step of a `reduce` that starts from the first item, that item included. */
  scan(fn: (accumulator: T, item: T, index: number) => Awaitable<T>): AsyncIter<T>;
  /** Yields each step of a `reduce` that starts from `initial`, which is left out. */
  scan<U>(fn: (accumulator: U, item: T, index: number) => Awaitable<U>, initial: U): AsyncIter<U>;
  /** Pairs each item with its index. */
  enumerate(): AsyncIter<[index: number, item: T]>;
  /** Yields rows of one item from each source, until any of them ends. Then closes the rest. */
  zip<S extends AsyncSource<unknown>[]>(
    ...others: S
  ): AsyncIter<[T, ...{ [K in keyof S]: ItemOf<S[K]> }]>;
  /** Yields these items, then those of each other source. Closing it closes them all. */
  chain<S extends AsyncSource<unknown>[]>(...others: S): AsyncIter<T | ItemOf<S[number]>>;
  /** Yields these items and those of each other source as they come. A failure closes them all. */
  merge<S extends AsyncSource<unknown>[]>(...others: S): AsyncIter<T | ItemOf<S[number]>>;
  /** Groups the items in arrays of `size`. The last may be shorter, and with `maxWait` any may. */
  chunks(size: number, options?: ChunksOptions): AsyncIter<T[]>;
  /** Groups neighbours that have the same key in arrays. Keys compare as those of a `Map` do. */
  chunkBy(key: (item: T, index: number) => unknown): AsyncIter<T[]>;
  /**
   * Yields every run of `size` neighbours, each as a new array.
   *
   * @param undersized With `"allow-partial"`, fewer than `size` items make one short window.
   */
  windows(size: number, undersized?: "only-full" | "allow-partial"): AsyncIter<T[]>;
  /** Calls `fn` with each item, waits for it, and passes the item on. */
  tap(fn: (item: T, index: number) => unknown): AsyncIter<T>;
  /** Keeps the first item for each key, by default the item itself. Remembers every key. */
  unique(key?: (item: T, index: number) => unknown): AsyncIter<T>;
  /**
   * Limits the wait for each item, counted from when it is asked for. A read that takes more than
   * `ms` milliseconds closes the source and rejects with a `DOMException` named `TimeoutError`.
   */
  timeout(ms: number): AsyncIter<T>;
  /**
   * Adds a stage of your own: calls `fn`, usually an async generator function, with this iterator
   * and wraps what it returns. When that ends, fails or is closed, this iterator is closed too.
   */
  pipe<S extends AsyncSource<unknown>>(fn: (items: this) => S): AsyncIter<ItemOf<S>>;
  /** Lends this iterator: closing the result leaves this one open at the very next item. */
  byRef(): AsyncIter<T>;
  /** Adds lookahead. An iterator that has it already returns itself. */
  peekable(): AsyncPeekable<T>;

  /** Folds the items into one, starting from the first. Rejects if there is none. */
  reduce(fn: (accumulator: T, item: T, index: number) => Awaitable<T>): Promise<T>;
  /** Folds the items into one value, starting from `initial`. */
  reduce<U>(fn: (accumulator: U, item: T, index: number) => Awaitable<U>, initial: U): Promise<U>;
  /** Calls `fn` with each item, one call at a time. */
  forEach(fn: (item: T, index: number) => unknown): Promise<void>;
  /** Runs up to `concurrency` calls at once. A failure rejects, and aborts the others' signals. */
  forEach(
    fn: (item: T, index: number, signal: AbortSignal) => unknown,
    options: ForEachOptions,
  ): Promise<void>;
  /** The first item that a type guard accepts. Closes the source. */
  find<S extends T>(predicate: (item: T, index: number) => item is S): Promise<S | undefined>;
  /** The first item that `predicate` accepts. Closes the source. */
  find(predicate: (item: T, index: number) => unknown): Promise<T | undefined>;
  /** The first of `fn`'s results that is not `undefined`. Closes the source. */
  findMap<U>(fn: (item: T, index: number) => U): Promise<Awaited<U> | undefined>;
  /** The first result to arrive that is not `undefined`. The other calls' signals then abort. */
  findMapAny<U>(
    fn: (item: T, index: number, signal: AbortSignal) => U,
    options?: FindMapAnyOptions,
  ): Promise<Awaited<U> | undefined>;
  /** The index of the first item that `predicate` accepts, or -1. Closes the source. */
  findIndex(predicate: (item: T, index: number) => unknown): Promise<number>;
  /** The first item, or `undefined`. Closes the source. */
  first(): Promise<T | undefined>;
  /** Whether any item is `value`, as an array's `includes` sees it. Closes the source. */
  includes(value: T): Promise<boolean>;
  /** Whether `predicate` accepts any item. Closes the source at the first. */
  some(predicate: (item: T, index: number) => unknown): Promise<boolean>;
  /** Whether `predicate` accepts every item. Closes the source at the first that it rejects. */
  every(predicate: (item: T, index: number) => unknown): Promise<boolean>;
  /** Collects the remaining items. */
  toArray(): Promise<T[]>;
  /** Consumes the items and counts them. */
  count(): Promise<number>;
  /** Counts the items under each key that `fn` returns, in order of first appearance. */
  countBy<K>(fn: (item: T, index: number) => K): Promise<Map<Awaited<K>, number>>;
  /** Collects the items under each key, in order of first appearance. */
  groupBy<K>(key: (item: T, index: number) => K): Promise<Map<Awaited<K>, T[]>>;
  /** Splits the items into those that a type guard accepts and those that it rejects. */
  partition<S extends T>(
    predicate: (item: T, index: number) => item is S,
  ): Promise<[accepted: S[], rejected: Exclude<T, S>[]]>;
  /** Splits the items into those that `predicate` accepts and those that it rejects. */
  partition(
    predicate: (item: T, index: number) => unknown,
  ): Promise<[accepted: T[], rejected: T[]]>;
  /** Adds up the items, starting from 0. Rejects with a `TypeError` if one is no number. */
  sum(this: AsyncIter<number>): Promise<number>;
  /** The first item with the least key, or `undefined`. Rejects if a key has no order, as `NaN`. */
  minBy(key: (item: T, index: number) => Awaitable<Comparable>): Promise<T | undefined>;
  /** The first item with the greatest key, or `undefined`. Rejects if a key has no order. */
  maxBy(key: (item: T, index: number) => Awaitable<Comparable>): Promise<T | undefined>;
  /** Consumes the items and returns the last. */
  last(): Promise<T | undefined>;
  /** Joins the items as an array's `join` does, with a comma unless told otherwise. */
  join(separator?: string): Promise<string>;
}

/**
 * An async iterator that can look at items before it consumes them. Calls are answered in order,
 * except that a peek made while a predicate is pending does not wait for that predicate.
 */
export interface AsyncPeekable<T> extends AsyncIter<T> {
  /** The next item, left in place, or `undefined` at the end. */
  peek(): Promise<T | undefined>;
  /** The item `n` places after the next one, left in place. `peekAt(0)` is `peek()`. */
  peekAt(n: number): Promise<T | undefined>;
  /** Whether there is a next item, even one that is `undefined`. */
  hasNext(): Promise<boolean>;
  /** Consumes and returns the next item only if a type guard accepts it. */
  nextIf<S extends T>(predicate: (item: T) => item is S): Promise<S | undefined>;
  /** Consumes and returns the next item only if `predicate` accepts it. */
  nextIf(predicate: (item: T) => unknown): Promise<T | undefined>;
  /** Makes `item` the next item, even after the end, once earlier calls are answered. */
  putBack(item: T): void;
  /** Lazily yields items until a type guard rejects one, which stays. Never closes this iterator. */
  peekWhile<S extends T>(predicate: (item: T, index: number) => item is S): AsyncIter<S>;
  /** Lazily yields items until `predicate` rejects one, which stays. Never closes this iterator. */
  peekWhile(predicate: (item: T, index: number) => unknown): AsyncIter<T>;
}
