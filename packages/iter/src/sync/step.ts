import type { Callback, Reducer } from "../callbacks.ts";
import { END, type Pulled } from "../end.ts";
import { Cursor, closeAndThrow, refuseReentry, type Sink } from "./cursor.ts";

// The engine. A call that cannot be inlined is the main cost of a shared pipeline, so the stages
// that pass on at most one item for each that they get do not call one another. The stage before
// them pushes into a `Route`, which takes each item through all of them in one loop.

/** What becomes of an item, given the result of a step's callback. */
type Kind = "map" | "filter" | "filterMap" | "takeWhile";

/**
 * A stage that passes on at most one item for each that it gets. It keeps all its own state, so
 * routes can take turns at it: a callback may pull from any stage that is not waiting for it.
 */
export class Step<T> extends Cursor<T> {
  readonly kind: Kind;
  readonly limit: number;
  readonly #fn: Callback<unknown> | undefined;
  #index: number = 0;
  /** The route that `pull` uses, kept because a loop asks for one item at a time. */
  #route: Route<Pulled<T>> | undefined;

  /** Without `fn`, an item is its own result. No more than `limit` items are let in. */
  constructor(source: Cursor<unknown>, kind: Kind, fn?: Callback<never>, limit: number = -1) {
    super(undefined, source);
    this.kind = kind;
    this.limit = limit;
    this.#fn = fn as Callback<unknown> | undefined;
  }

  get isFull(): boolean {
    return this.#index === this.limit;
  }

  resultFor(item: unknown): unknown {
    const fn = this.#fn;
    const index = this.#index++;
    if (fn === undefined) return item;
    this.running = true;
    try {
      const result = fn(item, index);
      this.running = false;
      return result;
    } catch (error) {
      this.running = false;
      throw error;
    }
  }

  override pull(): Pulled<T> {
    this.#route ??= new Route<Pulled<T>>(this);
    return this.#route.run(END, 0);
  }
}

/** A list of steps. V8 walks it faster than an array. */
interface Link {
  readonly step: Step<unknown>;
  readonly next: Link | undefined;
}

/** The steps that lead up to a stage, and the reducer that their items end in. */
class Route<U> implements Sink<unknown> {
  readonly #last: Cursor<unknown>;
  readonly #source: Cursor<unknown>;
  readonly #steps: Link | undefined;
  /** The steps that can end the route: those with a limit, and the first, which any other closes. */
  readonly #gates: Link | undefined;
  readonly #fn: Reducer<never, U> | undefined;
  #value: Pulled<U> = END;
  #index: number = 0;

  /** Without `fn`, a run stops at the first item that gets through, and returns that. */
  constructor(last: Cursor<unknown>, fn?: Reducer<never, U>) {
    let source = last;
    let steps: Link | undefined;
    let gates: Link | undefined;
    while (source instanceof Step) {
      const step: Step<unknown> = source;
      source = step.upstream as Cursor<unknown>;
      steps = { step, next: steps };
      if (step.limit >= 0 || !(source instanceof Step)) gates = { step, next: gates };
    }
    this.#last = last;
    this.#source = source;
    this.#steps = steps;
    this.#gates = gates;
    this.#fn = fn;
  }

  wantsMore(): boolean {
    for (let link = this.#gates; link !== undefined; link = link.next) {
      if (link.step.finished === true || link.step.isFull) return false;
    }
    return true;
  }

  accept(item: unknown): boolean {
    for (let link = this.#steps; link !== undefined; link = link.next) {
      const { step } = link;
      const result = step.resultFor(item);
      const { kind } = step;
      if (kind === "map") item = result;
      else if (kind === "filterMap") {
        if (result === undefined) return this.wantsMore();
        item = result;
      } else if (result !== true && (result === false || !result)) {
        if (kind === "takeWhile") step.close();
        return this.wantsMore();
      }
    }
    const fn = this.#fn;
    if (fn === undefined) {
      this.#value = item as U;
      this.#index = -1;
      return false;
    }
    // Named, so that it is inlined: collecting is the commonest ending, and has no callback.
    if (fn === (append as unknown)) append(this.#value as unknown[], item);
    else this.#value = fn(this.#value as U, item as never, this.#index++);
    return this.wantsMore();
  }

  run(initial: U, index: number): U {
    // Asked first, so that a refusal costs the source no item.
    for (let link = this.#steps; link !== undefined; link = link.next)
      if (link.step.running) refuseReentry("next");
    this.#value = initial;
    this.#index = index;
    try {
      if (this.wantsMore()) this.#source.push(this);
    } catch (error) {
      closeAndThrow(this.#last, error);
    }
    const value = this.#value as U;
    this.#value = END;
    if (this.#index >= 0) this.#last.close();
    return value;
  }
}

/** Reduces what is left of `cursor`, and leaves it closed. */
export function fold<T, U>(cursor: Cursor<T>, fn: Reducer<T, U>, initial: U, index: number = 0): U {
  return new Route(cursor, fn).run(initial, index);
}

function append<T>(items: T[], item: T): T[] {
  items.push(item);
  return items;
}

export function toArray<T>(cursor: Cursor<T>): T[] {
  return fold<T, T[]>(cursor, append, []);
}

/** The next item of `cursor`, which is left closed. */
export function first<T>(cursor: Cursor<T>): Pulled<T> {
  const item = cursor.pull();
  cursor.close();
  return item;
}

export function take<T>(source: Cursor<T>, count: number): Cursor<T> {
  return new Step(source, "map", undefined, count);
}

export function drop<T>(source: Cursor<T>, count: number): Cursor<T> {
  return new Step(source, "filter", (_, index) => index >= count);
}

export function dropWhile<T>(source: Cursor<T>, predicate: Callback<T>): Cursor<T> {
  let started = false;
  return new Step(source, "filter", (item, index) => {
    started ||= !predicate(item, index);
    return started;
  });
}
