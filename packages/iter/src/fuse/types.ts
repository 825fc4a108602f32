import type { ItemOf, Source } from "../sync/types.ts";

/** The function that a definition ends in. It needs `value` if a type was declared for that. */
export type Fused<Input, Value, Result> = (
  source: Source<Input>,
  ...rest: unknown extends Value
    ? [value: Value]
    : [Value] extends [undefined]
      ? []
      : [value: Value]
) => Result;

/**
 * A pipeline without a source. `Input` is what the source will yield, `T` what the stages so far
 * make of that, and `Value` what each callback gets last. A stage returns a new definition and
 * leaves this one as it is. An ending returns the function that runs the pipeline.
 */
export interface Fusion<Input, T = Input, Value = undefined> {
  /** Yields `fn`'s result for each item. */
  map<U>(fn: (item: T, index: number, value: Value) => U): Fusion<Input, U, Value>;
  /** Keeps the items that a type guard accepts. */
  filter<S extends T>(
    predicate: (item: T, index: number, value: Value) => item is S,
  ): Fusion<Input, S, Value>;
  /** Keeps the items that `predicate` accepts. */
  filter(predicate: (item: T, index: number, value: Value) => unknown): Fusion<Input, T, Value>;
  /** Yields each of `fn`'s results that is not `undefined`. */
  filterMap<U>(
    fn: (item: T, index: number, value: Value) => U | undefined,
  ): Fusion<Input, U, Value>;
  /** Yields the items of each source that `fn` returns. */
  flatMap<S extends Source<unknown>>(
    fn: (item: T, index: number, value: Value) => S,
  ): Fusion<Input, ItemOf<S>, Value>;
  /** Yields the first `count` items, and then closes the source. */
  take(count: number): Fusion<Input, T, Value>;
  /** Skips the first `count` items. */
  drop(count: number): Fusion<Input, T, Value>;
  /** Yields items until a type guard rejects one, and then closes the source. */
  takeWhile<S extends T>(
    predicate: (item: T, index: number, value: Value) => item is S,
  ): Fusion<Input, S, Value>;
  /** Yields items until `predicate` rejects one, and then closes the source. */
  takeWhile(predicate: (item: T, index: number, value: Value) => unknown): Fusion<Input, T, Value>;
  /** Skips items until `predicate` rejects one, and yields that one and the rest. */
  dropWhile(predicate: (item: T, index: number, value: Value) => unknown): Fusion<Input, T, Value>;

  /** Ends in a function that collects the items. */
  toArray(): Fused<Input, Value, T[]>;
  /**
   * Ends in a function that folds the items into one value.
   *
   * @param makeInitial Called at the start of each run, so that runs share nothing. If it takes
   * the value, write out that parameter's type: otherwise the accumulator's cannot be inferred.
   */
  reduce<U>(
    fn: (accumulator: U, item: T, index: number, value: Value) => U,
    makeInitial: (value: Value) => U,
  ): Fused<Input, Value, U>;
  /** Ends in a function that adds up the items, and throws a `TypeError` if one is no number. */
  sum(this: Fusion<Input, number, Value>): Fused<Input, Value, number>;
  /** Ends in a function that counts the items. */
  count(): Fused<Input, Value, number>;
  /** Ends in a function that returns the first item that a type guard accepts. */
  find<S extends T>(
    predicate: (item: T, index: number, value: Value) => item is S,
  ): Fused<Input, Value, S | undefined>;
  /** Ends in a function that returns the first item that `predicate` accepts. */
  find(
    predicate: (item: T, index: number, value: Value) => unknown,
  ): Fused<Input, Value, T | undefined>;
  /** Ends in a function that says whether `predicate` accepts any item. */
  some(predicate: (item: T, index: number, value: Value) => unknown): Fused<Input, Value, boolean>;
  /** Ends in a function that says whether `predicate` accepts every item. */
  every(predicate: (item: T, index: number, value: Value) => unknown): Fused<Input, Value, boolean>;
  /** Ends in a function that calls `fn` with each item. */
  forEach(fn: (item: T, index: number, value: Value) => unknown): Fused<Input, Value, void>;
}
