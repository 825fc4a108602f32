import { poolOf } from "./pool.ts";
import { Rotation } from "./rotation.ts";
import { start } from "./schedule.ts";

/** Options for {@link cycle} and for `update`. */
export interface CycleOptions {
  /**
   * One integer per item: its turns in each round, which are spread evenly. An item of weight 0 gets
   * no turns, and at least one weight must be positive.
   */
  weights?: readonly number[] | undefined;
}

/** The parameter lists among `Args` that every function in the union `Fn` accepts. */
type Accepted<Fn, Args> = Args extends unknown[]
  ? [Fn] extends [(...args: Args) => unknown]
    ? Args
    : never
  : never;

/** The arguments that suit whichever function of the union `Fn` is next. */
type SharedArguments<Fn extends (...args: never) => unknown> =
  | ([Fn] extends [(...args: infer Args) => unknown] ? Args : never)
  | Accepted<Fn, Parameters<Fn>>;

/** An endless rotation. It has no `return`, so no consumer can end it for the others. */
export interface Cycle<T> {
  /** The number of items, whatever their weights. */
  readonly length: number;
  /** Returns the next item and moves on. */
  advance(): T;
  /**
   * Returns the next item that `predicate` accepts and moves on, or returns `undefined` if it accepts
   * none. It is asked once about every item whose weight is not 0. Those that it accepts share the
   * turns by their weights, and the others save up none.
   */
  advanceWhere<Kind extends T>(predicate: (item: T) => item is Kind): Kind | undefined;
  /** The same, for a predicate that is not a type guard. */
  advanceWhere(predicate: (item: T) => unknown): T | undefined;
  /**
   * Replaces the items and their weights. An item that stays (compared as a `Map` compares keys)
   * keeps its claim to a turn, and so do the last 1,000 or more that left, should they return.
   * Without `weights`, all items count the same.
   */
  update(items: Iterable<T>, options?: CycleOptions): void;
  /** Returns the next item without moving on. */
  peek(): T;
  /** Goes back to the start of the present items, and forgets those that have left. */
  reset(): void;
  /** Returns an independent copy at the same place. */
  fork(): Cycle<T>;
  /** Moves on and calls the item, for a rotation of functions. */
  call<Fn extends (...args: never) => unknown>(
    this: { peek(): Fn },
    ...args: SharedArguments<Fn>
  ): ReturnType<Fn>;
  /** `advance` in the form of the iterator protocol. It is never done. */
  next(): { done: false; value: T };
  /** Returns this same rotation, so every loop over it shares its place. */
  [Symbol.iterator](): Cycle<T>;
}

/**
 * Returns a rotation that takes turns for ever through a copy of `items`.
 *
 * @param items A finite iterable with at least one item.
 * @throws `RangeError` if there are no items, or if every weight is 0.
 *
 * @example
 * ```ts
 * import { cycle } from "@borrowkit/cycler";
 *
 * const servers = cycle(["a", "b"], { weights: [2, 1] });
 * [servers.advance(), servers.advance(), servers.advance()]; // => ["a", "b", "a"]
 * ```
 */
export function cycle<T>(items: Iterable<T>, options: CycleOptions = {}): Cycle<T> {
  return new Rotation(start(poolOf("cycle", items, options)));
}
