/** Any typed array whose items are `T`. */
export interface TypedArray<T> extends Iterable<T> {
  /** The size of one item, in bytes. */
  readonly BYTES_PER_ELEMENT: number;
  /** The memory that holds the items. */
  readonly buffer: ArrayBufferLike;
  /** Where the items start in `buffer`. */
  readonly byteOffset: number;
  /** The size of all the items, in bytes. */
  readonly byteLength: number;
  /** The number of items. */
  readonly length: number;
  /** The item at `index`. */
  [index: number]: T;
  /** The item at `index` (from the end if negative), or `undefined` out of range. */
  at(index: number): T | undefined;
}

/** What every view can do. Indices count from the start of the view, not of its array. */
export interface Reading<T> extends Iterable<T> {
  /** The number of items in the view. */
  readonly length: number;
  /** The item at `index` (from the end if negative), or `undefined` out of range. */
  at(index: number): T | undefined;
  /** Calls `fn` with each item, in order. */
  forEach(fn: (item: T, index: number) => void): void;
  /** A new array of what `fn` returns for each item. */
  map<U>(fn: (item: T, index: number) => U): U[];
  /** Folds the items, starting from the first. An empty view is a `TypeError`. */
  reduce(fn: (total: T, item: T, index: number) => T): T;
  /** Folds the items, starting from `initial`. */
  reduce(fn: (total: T, item: T, index: number) => T, initial: T): T;
  /** Folds the items into a value of another type, starting from `initial`. */
  reduce<U>(fn: (total: U, item: T, index: number) => U, initial: U): U;
  /** The first item that the type guard accepts, or `undefined`. */
  find<U extends T>(predicate: (item: T, index: number) => item is U): U | undefined;
  /** The first item that `predicate` accepts, or `undefined`. */
  find(predicate: (item: T, index: number) => unknown): T | undefined;
  /** Whether `predicate` accepts any item. */
  some(predicate: (item: T, index: number) => unknown): boolean;
  /** Whether `predicate` accepts every item. */
  every(predicate: (item: T, index: number) => unknown): boolean;
  /** Copies the items into a new array. */
  toArray(): T[];
  /** Yields the items in order, reading each when it is reached. */
  [Symbol.iterator](): IterableIterator<T>;
}

/** What a view of a writable array adds. */
export interface Writing<T> {
  /** Writes `value` to the array at the view's `index` (from the end if negative). */
  set(index: number, value: T): void;
  /** Replaces each item with what `fn` returns for it. */
  mapInPlace(fn: (item: T, index: number) => T): void;
}

/** A live, read-only view of neighbouring items. */
export interface ReadonlyView<T> extends Reading<T> {
  /** The index in the underlying array at which the view starts. */
  readonly offset: number;
}

/** A live view of neighbouring items, which writes through to its array. */
export interface View<T> extends ReadonlyView<T>, Writing<T> {}

/** A live, read-only view of all the items but one. */
export interface ReadonlyRest<T> extends Reading<T> {
  /** The index of the item left out, counted from the start of the array or view that was split. */
  readonly index: number;
  /** The items before the one left out. */
  readonly before: ReadonlyView<T>;
  /** The items after the one left out. */
  readonly after: ReadonlyView<T>;
  /**
   * Where the rest's item at `index` (from the end if negative) is in the array or view that was
   * split. Use it to read a second array that runs parallel to the first.
   *
   * @throws A `RangeError` if the rest has no item at `index`.
   * @example
   * ```ts
   * import { splitAtRest } from "@borrowkit/split";
   *
   * const ages = [30, 40, 50];
   * const [, rest] = splitAtRest(["Ann", "Bo", "Cy"], 1);
   * rest.map((name, j) => `${name} ${ages[rest.sourceIndex(j)]}`); // => ["Ann 30", "Cy 50"]
   * ```
   */
  sourceIndex(index: number): number;
}

/** A live view of all the items but one, which writes through to its array. */
export interface Rest<T> extends ReadonlyRest<T>, Writing<T> {
  /** The items before the one left out. */
  readonly before: View<T>;
  /** The items after the one left out. */
  readonly after: View<T>;
}

/** What can be split into writable views: an array, a typed array or a view. */
export type Splittable<T> = T[] | TypedArray<T> | View<T>;

/** What can be split into read-only views. */
export type ReadonlySplittable<T> = readonly T[] | TypedArray<T> | ReadonlyView<T>;
