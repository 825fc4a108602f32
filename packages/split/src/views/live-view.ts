import { checkFunction, type Exposure, expose, liveState, refuse } from "@borrowkit/common";
import { printView } from "./print.ts";
import { resolveIndex } from "./resolve-index.ts";
import { type Frame, placeOf, refuseStale, type Span, type Storage } from "./span.ts";
import type { View as PublicView, Rest } from "./types.ts";

type Callback<T, Result> = (item: T, index: number) => Result;
type Reducer<T, U> = (total: U, item: T, index: number) => U;

/** Both a `View` and a `Rest`. With one class, a call site that meets both stays monomorphic. */
class View<T> implements PublicView<T>, Rest<T> {
  readonly #frame: Frame<T>;

  constructor(frame: Frame<T>) {
    this.#frame = frame;
    expose(View.prototype, View.#exposure, this);
  }

  static #exposure(): Exposure<View<unknown>> {
    return {
      name: "View",
      print: (view, printer) => printView(view, view.#frame, printer),
      state: liveState((view) => view.#frame),
      deepClone: (view, copy) => new View({ ...view.#frame, storage: copy(view.#frame.storage) }),
    };
  }

  get [Symbol.toStringTag](): string {
    // A debugger may ask the prototype, and a test runner its own copy: neither has a frame.
    return #frame in this && this.#frame.isRest ? "Rest" : "View";
  }

  /** Loops read this again after each callback, so that they notice a change of length. */
  get length(): number {
    return this.#checked().length;
  }

  get offset(): number {
    return this.#checked().offset;
  }

  get index(): number {
    return this.#checked().gap;
  }

  // Jest follows every getter of a value that it shows, so these two must not lead on for ever.

  get before(): View<T> {
    const { storage, offset, gap, isRest } = this.#checked();
    return isRest ? viewOf(storage, offset, gap) : this;
  }

  get after(): View<T> {
    const { storage, offset, length, gap, isRest } = this.#checked();
    return isRest || length > 0 ? viewOf(storage, offset + gap + 1, length - gap) : this;
  }

  /** The brand. A computed `Symbol.for` key would stop bundlers from dropping an unused class. */
  "borrowkit.view"(): Span<T> | undefined {
    const { storage, offset, length, isRest } = this.#checked();
    return isRest ? undefined : [storage, offset, length];
  }

  at(index: number): T | undefined {
    const { length } = this;
    if (typeof index !== "number") refuse("View.at: index", "a number", index);
    if (index < -length || index >= length) return undefined;
    return this.#read(resolveIndex("View.at: index", index, length, length - 1));
  }

  sourceIndex(index: number): number {
    const { length, gap } = this.#checked();
    const resolved = resolveIndex("Rest.sourceIndex: index", index, length, length - 1);
    return resolved < gap ? resolved : resolved + 1;
  }

  set(index: number, value: T): void {
    const frame = this.#checked();
    const { storage, length } = frame;
    storage[placeOf(frame, resolveIndex("View.set: index", index, length, length - 1))] = value;
  }

  mapInPlace(fn: Callback<T, T>): void {
    checkFunction("View.mapInPlace: fn", fn);
    for (let index = 0; index < this.length; index++) {
      const value = fn(this.#read(index), index);
      // Checked again first: a write past the end of an array that `fn` shortened would regrow it.
      const frame = this.#checked();
      frame.storage[placeOf(frame, index)] = value;
    }
  }

  forEach(fn: Callback<T, void>): void {
    checkFunction("View.forEach: fn", fn);
    for (let index = 0; index < this.length; index++) fn(this.#read(index), index);
  }

  map<U>(fn: Callback<T, U>): U[] {
    checkFunction("View.map: fn", fn);
    const results: U[] = [];
    for (let index = 0; index < this.length; index++) results.push(fn(this.#read(index), index));
    return results;
  }

  reduce<U>(fn: Reducer<T, U>, ...initial: U[]): U {
    checkFunction("View.reduce: fn", fn);
    const { length } = this;
    const start = initial.length === 0 ? 1 : 0;
    if (length < start) refuse("View.reduce: initial", "given for an empty view", undefined);
    return this.#fold(fn, (start === 0 ? initial[0] : this.#read(0)) as U, start);
  }

  find(predicate: Callback<T, unknown>): T | undefined {
    return this.#search("View.find: predicate", predicate, true)?.[0];
  }

  some(predicate: Callback<T, unknown>): boolean {
    return !!this.#search("View.some: predicate", predicate, true);
  }

  every(predicate: Callback<T, unknown>): boolean {
    return !this.#search("View.every: predicate", predicate, false);
  }

  toArray(): T[] {
    return this.map((item) => item);
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (let index = 0; index < this.length; index++) yield this.#read(index);
  }

  /** The first item that gets `verdict`, boxed because the item itself may be `undefined`. */
  #search(subject: string, predicate: Callback<T, unknown>, verdict: boolean): [T] | undefined {
    checkFunction(subject, predicate);
    for (let index = 0; index < this.length; index++) {
      const item = this.#read(index);
      if (!!predicate(item, index) === verdict) return [item];
    }
    return undefined;
  }

  /**
   * Folds the run before the gap, then the run after it, so that no item pays for a comparison.
   * V8 stores and reloads `total` at each turn of the loop, which costs more than a small `fn`, so
   * a turn takes four items. More would make this too long to be inlined along with `fn`.
   */
  #fold<U>(fn: Reducer<T, U>, total: U, index: number): U {
    const frame = this.#frame;
    const { storage, storageLength, length, gap } = frame;
    while (index < length) {
      const shift = placeOf(frame, index) - index;
      const end = index < gap ? gap : length;
      do {
        total = fn(total, storage[shift + index] as T, index);
        if (storage.length !== storageLength || ++index === end) break;
        total = fn(total, storage[shift + index] as T, index);
        if (storage.length !== storageLength || ++index === end) break;
        total = fn(total, storage[shift + index] as T, index);
        if (storage.length !== storageLength || ++index === end) break;
        total = fn(total, storage[shift + index] as T, index);
      } while (storage.length === storageLength && ++index !== end);
      if (storage.length !== storageLength) refuseStale("View", storageLength, storage);
    }
    return total;
  }

  /** The state, if the array still has the length that it had when split. */
  #checked(): Frame<T> {
    const frame = this.#frame;
    const { storage, storageLength } = frame;
    if (storage.length !== storageLength) refuseStale("View", storageLength, storage);
    return frame;
  }

  #read(index: number): T {
    const frame = this.#frame;
    return frame.storage[placeOf(frame, index)] as T;
  }
}

/** A view of `length` items from `offset` on. With a `gap`, a rest that steps over the item there. */
export function viewOf<T>(
  storage: Storage<T>,
  offset: number,
  length: number,
  gap?: number,
): View<T> {
  return new View({
    storage,
    storageLength: storage.length,
    offset,
    length,
    gap: gap ?? length,
    isRest: gap !== undefined,
  });
}
