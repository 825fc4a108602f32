import {
  checkFunction,
  checkInteger,
  checkLimit,
  checkString,
  type Exposure,
  expose,
} from "@borrowkit/common";
import type { Callback, Comparable, Reducer } from "../shared/callbacks.ts";
import { allowsPartial, refuseEmpty, type Undersized } from "../shared/check.ts";
import { END, isEnd, orUndefined, toResult } from "../shared/end.ts";
import { isSame } from "../shared/same.ts";
import { add } from "../shared/tally.ts";
import { chain, chunkBy, flatMap, groups, pipe, zip } from "./adapters.ts";
import { best, countBy, find, first, fold, groupBy, join, partition, toArray } from "./collect.ts";
import { Cursor } from "./cursor.ts";
import { drop, dropWhile, ItemStage, take } from "./item-stage.ts";
import { Lookahead } from "./lookahead.ts";
import { open } from "./open.ts";
import type { ItemOf, Iter, Peekable, Source } from "./types.ts";

/** The fallback is the key that compilers use when they lower `using` for a runtime without it. */
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/** Implements `Iter`, where each method is documented: checks arguments and wires up cursors. */
export class Pipeline<T> implements Iter<T> {
  readonly #cursor: Cursor<T>;

  constructor(cursor: Cursor<T>) {
    this.#cursor = cursor;
    expose(Pipeline.prototype, Pipeline.#exposure);
  }

  static #exposure(): Exposure<Pipeline<unknown>> {
    return { name: "Iter", contents: ({ cursor }) => ({ done: cursor.finished }) };
  }

  /** A getter, so that a subclass can put off making it. */
  protected get cursor(): Cursor<T> {
    return this.#cursor;
  }

  [Symbol.iterator](): this {
    return this;
  }

  [DISPOSE](): void {
    this.cursor.close();
  }

  next(): IteratorResult<T, undefined> {
    return toResult(this.cursor.pull());
  }

  return(): IteratorResult<T, undefined> {
    this.cursor.close();
    return toResult<T>(END);
  }

  map<U>(fn: Callback<T, U>): Iter<U> {
    checkFunction("map: fn", fn);
    return new Pipeline(new ItemStage<U>(this.cursor, "map", fn));
  }

  filter(predicate: Callback<T>): Iter<T> {
    checkFunction("filter: predicate", predicate);
    return new Pipeline(new ItemStage<T>(this.cursor, "filter", predicate));
  }

  filterMap<U>(fn: Callback<T, U | undefined>): Iter<U> {
    checkFunction("filterMap: fn", fn);
    return new Pipeline(new ItemStage<U>(this.cursor, "filterMap", fn));
  }

  take(count: number): Iter<T> {
    checkLimit("take: count", count, 0);
    return new Pipeline(take(this.cursor, count));
  }

  drop(count: number): Iter<T> {
    checkLimit("drop: count", count, 0);
    return new Pipeline(drop(this.cursor, count));
  }

  takeWhile(predicate: Callback<T>): Iter<T> {
    checkFunction("takeWhile: predicate", predicate);
    return new Pipeline(new ItemStage<T>(this.cursor, "takeWhile", predicate));
  }

  dropWhile(predicate: Callback<T>): Iter<T> {
    checkFunction("dropWhile: predicate", predicate);
    return new Pipeline(dropWhile(this.cursor, predicate));
  }

  flatMap<U>(fn: Callback<T, Source<unknown>>): Iter<U> {
    checkFunction("flatMap: fn", fn);
    return new Pipeline(flatMap("flatMap", "fn's result", this.cursor, fn) as Cursor<U>);
  }

  flatten<S extends Source<unknown>>(): Iter<ItemOf<S>> {
    const itself = (item: T): Source<ItemOf<S>> => item as Source<ItemOf<S>>;
    return new Pipeline(flatMap("flatten", "item", this.cursor, itself));
  }

  scan<U>(fn: Reducer<T, U>, ...initial: U[]): Iter<U> {
    checkFunction("scan: fn", fn);
    let accumulator = initial.length > 0 ? (initial[0] as U) : END;
    return this.map((item, index) => {
      accumulator = isEnd(accumulator) ? (item as unknown as U) : fn(accumulator, item, index);
      return accumulator;
    });
  }

  enumerate(): Iter<[number, T]> {
    return this.map((item, index) => [index, item]);
  }

  zip<Row>(...others: Source<unknown>[]): Iter<Row> {
    const rows = zip([this.cursor, ...others.map((other) => open("zip", other))]);
    return new Pipeline(rows as Cursor<Row>);
  }

  chain<U>(...others: Source<unknown>[]): Iter<U> {
    const items = chain([this.cursor, ...others.map((other) => open("chain", other))]);
    return new Pipeline(items as Cursor<U>);
  }

  chunks(size: number): Iter<T[]> {
    checkInteger("chunks: size", size, 1);
    return new Pipeline(groups(this.cursor, size, false, true));
  }

  chunkBy(key: Callback<T>): Iter<T[]> {
    checkFunction("chunkBy: key", key);
    return new Pipeline(chunkBy(this.cursor, key));
  }

  windows(size: number, undersized?: Undersized): Iter<T[]> {
    checkInteger("windows: size", size, 1);
    return new Pipeline(groups(this.cursor, size, true, allowsPartial(undersized)));
  }

  tap(fn: Callback<T>): Iter<T> {
    checkFunction("tap: fn", fn);
    return this.map((item, index) => {
      fn(item, index);
      return item;
    });
  }

  unique(key: Callback<T> = (item) => item): Iter<T> {
    checkFunction("unique: key", key);
    const seen = new Set<unknown>();
    // One look-up for each item, where `has` and then `add` would take two.
    return this.filter((item, index) => seen.size < seen.add(key(item, index)).size);
  }

  pipe<U>(fn: (items: this) => Source<U>): Iter<U> {
    checkFunction("pipe: fn", fn);
    return new Pipeline(pipe(this.cursor, () => fn(this)));
  }

  byRef(): Iter<T> {
    return new Pipeline(new Cursor(() => this.cursor.pull()));
  }

  peekable(): Peekable<T> {
    return new PeekablePipeline(new Lookahead(this.cursor));
  }

  reduce<U>(fn: Reducer<T, U>, ...initial: U[]): U {
    checkFunction("reduce: fn", fn);
    if (initial.length > 0) return fold(this.cursor, fn, initial[0] as U);
    const item = this.cursor.pull();
    return isEnd(item) ? refuseEmpty() : fold(this.cursor, fn, item as unknown as U, 1);
  }

  forEach(fn: Callback<T>): void {
    checkFunction("forEach: fn", fn);
    fold(this.cursor, (_, item, index) => void fn(item, index), undefined);
  }

  find(predicate: Callback<T>): T | undefined {
    checkFunction("find: predicate", predicate);
    return orUndefined(find(this.cursor, predicate));
  }

  findMap<U>(fn: Callback<T, U | undefined>): U | undefined {
    checkFunction("findMap: fn", fn);
    return this.filterMap(fn).first();
  }

  findIndex(predicate: Callback<T>): number {
    checkFunction("findIndex: predicate", predicate);
    return this.findMap((item, index) => (predicate(item, index) ? index : undefined)) ?? -1;
  }

  first(): T | undefined {
    return orUndefined(first(this.cursor));
  }

  includes(value: T): boolean {
    return this.some((item) => isSame(item, value));
  }

  some(predicate: Callback<T>): boolean {
    checkFunction("some: predicate", predicate);
    return !isEnd(find(this.cursor, predicate));
  }

  every(predicate: Callback<T>): boolean {
    checkFunction("every: predicate", predicate);
    return !this.some((item, index) => !predicate(item, index));
  }

  toArray(): T[] {
    return toArray(this.cursor);
  }

  count(): number {
    return fold(this.cursor, (count) => count + 1, 0);
  }

  countBy<K>(fn: Callback<T, K>): Map<K, number> {
    checkFunction("countBy: fn", fn);
    return countBy(this.cursor, fn);
  }

  groupBy<K>(key: Callback<T, K>): Map<K, T[]> {
    checkFunction("groupBy: key", key);
    return groupBy(this.cursor, key);
  }

  partition<S extends T>(predicate: (item: T, index: number) => item is S): [S[], Exclude<T, S>[]];
  partition(predicate: Callback<T>): [T[], T[]];
  partition(predicate: Callback<T>): [T[], T[]] {
    checkFunction("partition: predicate", predicate);
    return partition(this.cursor, predicate);
  }

  sum(): number {
    return fold(this.cursor, add, 0);
  }

  minBy(key: Callback<T, Comparable>): T | undefined {
    checkFunction("minBy: key", key);
    return best("minBy", this.cursor, key);
  }

  maxBy(key: Callback<T, Comparable>): T | undefined {
    checkFunction("maxBy: key", key);
    return best("maxBy", this.cursor, key);
  }

  last(): T | undefined {
    return fold<T, T | undefined>(this.cursor, (_, item) => item, undefined);
  }

  join(separator: string = ","): string {
    checkString("join: separator", separator);
    return join(this.cursor, separator);
  }
}

/** Implements `Peekable`. It shares this file because each class needs the other. */
export class PeekablePipeline<T> extends Pipeline<T> implements Peekable<T> {
  readonly #lookahead: Lookahead<T>;

  constructor(lookahead: Lookahead<T>) {
    super(lookahead.cursor);
    this.#lookahead = lookahead;
  }

  get [Symbol.toStringTag](): string {
    return "Peekable";
  }

  override peekable(): this {
    return this;
  }

  peek(): T | undefined {
    return orUndefined(this.#lookahead.peek());
  }

  peekAt(n: number): T | undefined {
    checkInteger("peekAt: n", n, 0);
    return orUndefined(this.#lookahead.peekAt(n));
  }

  hasNext(): boolean {
    return !isEnd(this.#lookahead.peek());
  }

  nextIf(predicate: (item: T) => unknown): T | undefined {
    checkFunction("nextIf: predicate", predicate);
    return orUndefined(this.#lookahead.nextIf("nextIf", predicate, 0));
  }

  putBack(item: T): void {
    this.#lookahead.putBack(item);
  }

  peekWhile(predicate: Callback<T>): Iter<T> {
    checkFunction("peekWhile: predicate", predicate);
    return new Pipeline(this.#lookahead.peekWhile(predicate));
  }
}
