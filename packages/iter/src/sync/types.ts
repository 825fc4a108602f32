import type { Comparable } from "../shared/callbacks.ts";

/** Anything that yields items: an iterable, or a bare iterator. A string yields its code points. */
export type Source<T> = Iterable<T> | Iterator<T>;

/** The type of the items that a source yields. */
export type ItemOf<S> = S extends Iterable<infer T> ? T : S extends Iterator<infer T> ? T : never;

/** A lazy, single-pass iterator. Stopping early, or an error in a callback, closes its source. */
export interface Iter<T> {
  /** Returns this same iterator. */
  [Symbol.iterator](): this;
  /** Consumes the next item. */
  next(): IteratorResult<T, undefined>;
  /** Finishes this iterator and closes its source. */
  return(): IteratorResult<T, undefined>;
  /** Does what `return` does. A `using` declaration calls it at the end of its block. */
  [Symbol.dispose](): void;

  /** Yields `fn`'s result for each item. */
  map<U>(fn: (item: T, index: number) => U): Iter<U>;
  /** Keeps the items that a type guard accepts. */
  filter<S extends T>(predicate: (item: T, index: number) => item is S): Iter<S>;
  /** Keeps the items that `predicate` accepts. */
  filter(predicate: (item: T, index: number) => unknown): Iter<T>;
  /** Yields each of `fn`'s results that is not `undefined`. */
  filterMap<U>(fn: (item: T, index: number) => U | undefined): Iter<U>;
  /** Yields the first `count` items, and closes the source when asked for one more. */
  take(count: number): Iter<T>;
  /** Skips the first `count` items. */
  drop(count: number): Iter<T>;
  /** Yields items until a type guard rejects one, which is lost, and then closes the source. */
  takeWhile<S extends T>(predicate: (item: T, index: number) => item is S): Iter<S>;
  /** Yields items until `predicate` rejects one, which is lost, and then closes the source. */
  takeWhile(predicate: (item: T, index: number) => unknown): Iter<T>;
  /** Skips items until `predicate` rejects one, and yields that one and the rest. */
  dropWhile(predicate: (item: T, index: number) => unknown): Iter<T>;
  /** Yields the items of each source that `fn` returns. */
  // `Wanted` is inferred from where the result goes, which lets `[[key, value]]` be a tuple.
  flatMap<S extends Source<Wanted>, Wanted = unknown>(
    fn: (item: T, index: number) => S,
  ): Iter<ItemOf<S> & Wanted>;
  /** Yields the items of each item, one level deep. */
  flatten<S extends Source<unknown>>(this: Iter<S>): Iter<ItemOf<S>>;
  /** Yields each step of a `reduce` that starts from the first item, that item included. */
  scan(fn: (accumulator: T, item: T, index: number) => T): Iter<T>;
  /** Yields each step of a `reduce` that starts from `initial`, which is left out. */
  scan<U>(fn: (accumulator: U, item: T, index: number) => U, initial: U): Iter<U>;
  /** Pairs each item with its index. */
  enumerate(): Iter<[index: number, item: T]>;
  /** Yields rows of one item from each source, until any of them ends. Then closes the rest. */
  zip<S extends Source<unknown>[]>(...others: S): Iter<[T, ...{ [K in keyof S]: ItemOf<S[K]> }]>;
  /** Yields these items, then those of each other source. Closing it closes them all. */
  chain<S extends Source<unknown>[]>(...others: S): Iter<T | ItemOf<S[number]>>;
  /** Groups the items in arrays of `size`. The last may be shorter. */
  chunks(size: number): Iter<T[]>;
  /** Groups neighbours that have the same key in arrays. Keys compare as those of a `Map` do. */
  chunkBy(key: (item: T, index: number) => unknown): Iter<T[]>;
  /**
   * Yields every run of `size` neighbours, each as a new array.
   *
   * @param undersized With `"allow-partial"`, fewer than `size` items make one short window.
   */
  windows(size: number, undersized?: "only-full" | "allow-partial"): Iter<T[]>;
  /** Calls `fn` with each item, and passes the item on. */
  tap(fn: (item: T, index: number) => unknown): Iter<T>;
  /** Keeps the first item for each key, by default the item itself. Remembers every key. */
  unique(key?: (item: T, index: number) => unknown): Iter<T>;
  /**
   * Adds a stage of your own: calls `fn`, usually a generator function, with this iterator and
   * wraps what it returns. When that ends, fails or is closed, this iterator is closed too.
   */
  pipe<U>(fn: (items: this) => Source<U>): Iter<U>;
  /** Lends this iterator: closing the result leaves this one open at the very next item. */
  byRef(): Iter<T>;
  /** Adds lookahead. An iterator that has it already returns itself. */
  peekable(): Peekable<T>;

  /** Folds the items into one, starting from the first. Throws if there is none. */
  reduce(fn: (accumulator: T, item: T, index: number) => T): T;
  /** Folds the items into one value, starting from `initial`. */
  reduce<U>(fn: (accumulator: U, item: T, index: number) => U, initial: U): U;
  /** Calls `fn` with each item. */
  forEach(fn: (item: T, index: number) => unknown): void;
  /** The first item that a type guard accepts. Closes the source. */
  find<S extends T>(predicate: (item: T, index: number) => item is S): S | undefined;
  /** The first item that `predicate` accepts. Closes the source. */
  find(predicate: (item: T, index: number) => unknown): T | undefined;
  /** The first of `fn`'s results that is not `undefined`. Closes the source. */
  findMap<U>(fn: (item: T, index: number) => U | undefined): U | undefined;
  /** The index of the first item that `predicate` accepts, or -1. Closes the source. */
  findIndex(predicate: (item: T, index: number) => unknown): number;
  /** The first item, or `undefined`. Closes the source. */
  first(): T | undefined;
  /** Whether any item is `value`, as an array's `includes` sees it. Closes the source. */
  includes(value: T): boolean;
  /** Whether `predicate` accepts any item. Closes the source at the first. */
  some(predicate: (item: T, index: number) => unknown): boolean;
  /** Whether `predicate` accepts every item. Closes the source at the first that it rejects. */
  every(predicate: (item: T, index: number) => unknown): boolean;
  /** Collects the remaining items. */
  toArray(): T[];
  /** Consumes the items and counts them. */
  count(): number;
  /** Counts the items under each key that `fn` returns, in order of first appearance. */
  countBy<K>(fn: (item: T, index: number) => K): Map<K, number>;
  /** Collects the items under each key, in order of first appearance. */
  groupBy<K>(key: (item: T, index: number) => K): Map<K, T[]>;
  /** Splits the items into those that a type guard accepts and those that it rejects. */
  partition<S extends T>(
    predicate: (item: T, index: number) => item is S,
  ): [accepted: S[], rejected: Exclude<T, S>[]];
  /** Splits the items into those that `predicate` accepts and those that it rejects. */
  partition(predicate: (item: T, index: number) => unknown): [accepted: T[], rejected: T[]];
  /** Adds up the items, starting from 0. Throws a `TypeError` if one is no number. */
  sum(this: Iter<number>): number;
  /** The first item with the least key, or `undefined`. Throws if a key has no order, as `NaN`. */
  minBy(key: (item: T, index: number) => Comparable): T | undefined;
  /** The first item with the greatest key, or `undefined`. Throws if a key has no order. */
  maxBy(key: (item: T, index: number) => Comparable): T | undefined;
  /** Consumes the items and returns the last. */
  last(): T | undefined;
  /** Joins the items as an array's `join` does, with a comma unless told otherwise. */
  join(separator?: string): string;
}

/** An iterator that can look at items before it consumes them. */
export interface Peekable<T> extends Iter<T> {
  /** The next item, left in place, or `undefined` at the end. */
  peek(): T | undefined;
  /** The item `n` places after the next one, left in place. `peekAt(0)` is `peek()`. */
  peekAt(n: number): T | undefined;
  /** Whether there is a next item, even one that is `undefined`. */
  hasNext(): boolean;
  /** Consumes and returns the next item only if a type guard accepts it. */
  nextIf<S extends T>(predicate: (item: T) => item is S): S | undefined;
  /** Consumes and returns the next item only if `predicate` accepts it. */
  nextIf(predicate: (item: T) => unknown): T | undefined;
  /** Makes `item` the next item, even after the end. */
  putBack(item: T): void;
  /** Lazily yields items until a type guard rejects one, which stays. Never closes this iterator. */
  peekWhile<S extends T>(predicate: (item: T, index: number) => item is S): Iter<S>;
  /** Lazily yields items until `predicate` rejects one, which stays. Never closes this iterator. */
  peekWhile(predicate: (item: T, index: number) => unknown): Iter<T>;
}
