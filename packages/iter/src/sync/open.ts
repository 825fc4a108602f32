import { characterAt, isObject, refuse } from "@borrowkit/common";
import { END, type Pulled } from "../shared/end.ts";
import { Cursor } from "./cursor.ts";
import type { Source } from "./types.ts";

/** Whether walking `source` by index gives just what its own iterator would. */
export function isPlainArray<T>(source: Source<T>): source is T[] {
  return Array.isArray(source) && source[Symbol.iterator] === Array.prototype.values;
}

function openArray<T>(array: readonly T[]): Cursor<T> {
  const cursor = new Cursor<T>();
  cursor.array = array;
  return cursor;
}

/** Walks the code points of a string. It keeps its place in `position`, where a slice can move it. */
export class TextCursor extends Cursor<string> {
  readonly #text: string;

  constructor(text: string) {
    super();
    this.#text = text;
  }

  protected override produce(): Pulled<string> {
    if (this.position >= this.#text.length) return END;
    const character = characterAt(this.#text, this.position);
    this.position += character.length;
    return character;
  }
}

/** Refuses what is no result of a sync iterator. `call` is for the error message. */
export function checkResult(call: string, result: IteratorResult<unknown>): void {
  // A promise has no `done`, so it would pass for an endless run of `undefined`.
  const canHoldKeys = isObject(result) || typeof result === "function";
  if (!canHoldKeys || (result.done === undefined && "then" in result)) {
    refuse(`${call}: iterator result`, "an object and no promise", result);
  }
}

/** Tells an iterator that no more items are wanted. */
export function closeIterator(call: string, iterator: Iterator<unknown>): void {
  if (iterator.return) checkResult(call, iterator.return());
}

/** The iterator of any source. `call` and `name` are for the error message. */
export function iteratorOf<T>(call: string, source: Source<T>, name: string): Iterator<T> {
  const iterate = (source as Iterable<T> | undefined)?.[Symbol.iterator];
  const iterator = (typeof iterate === "function" ? iterate.call(source) : source) as Iterator<T>;
  if (typeof iterator?.next !== "function" || (!iterate && Symbol.asyncIterator in iterator)) {
    refuse(`${call}: ${name}`, "a sync iterable or iterator", source);
  }
  return iterator;
}

const setNext: unknown = /* @__PURE__ */ (() => new Set().values().next)();
const mapNext: unknown = /* @__PURE__ */ (() => new Map().values().next)();

class IteratorCursor<T> extends Cursor<T> {
  readonly #call: string;
  readonly #iterator: Iterator<T>;
  readonly #next: () => IteratorResult<T>;
  /** False once the iterator has ended, thrown or been closed, after which it is left alone. */
  #live: boolean = true;

  constructor(call: string, iterator: Iterator<T>) {
    super();
    this.#call = call;
    this.#iterator = iterator;
    this.#next = iterator.next;
  }

  protected override produce(): Pulled<T> {
    const iterator = this.#iterator;
    const next = this.#next;
    this.#live = false;
    let item: T;
    // V8 inlines a collection's `next`, and makes no result, at a call that sees no other kind.
    if (next === setNext) {
      const result = iterator.next();
      if (result.done) return END;
      item = result.value;
    } else if (next === mapNext) {
      const result = iterator.next();
      if (result.done) return END;
      item = result.value;
    } else {
      const result = next.call(iterator);
      if (result?.done !== false) {
        checkResult(this.#call, result);
        if (result.done) return END;
      }
      item = result.value;
    }
    this.#live = true;
    return item;
  }

  override close(): void {
    super.close();
    if (!this.#live) return;
    this.#live = false;
    closeIterator(this.#call, this.#iterator);
  }
}

/** Starts on any source, pulling nothing yet. `call` and `name` are for error messages. */
export function open<T>(call: string, source: Source<T>, name: string = "source"): Cursor<T> {
  if (typeof source === "string") return new TextCursor(source) as Cursor<unknown> as Cursor<T>;
  if (isPlainArray(source)) return openArray(source);
  return new IteratorCursor(call, iteratorOf(call, source, name));
}
