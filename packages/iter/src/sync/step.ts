import type { Callback, Reducer } from "../callbacks.ts";
import { END, isEnd, type Pulled } from "../end.ts";
import { Cursor, checkIdle, closeAndThrow, type Sink } from "./cursor.ts";

// The engine. A call that cannot be inlined is the main cost of a shared pipeline, so the stages
// that pass on at most one item for each that they get do not call one another. The stage before
// them pushes into a `Route`, which takes each item through all of them in one loop.

/** What a step makes of its callback's result. */
type Kind = "map" | "filter" | "filterMap" | "takeWhile";

/**
 * A stage that passes on at most one item for each that it gets. It keeps all its own state, so
 * routes can take turns at it: a callback may pull from any stage that is not waiting for it.
 */
export class Step<T> extends Cursor<T> {
  readonly #kind: Kind;
  readonly #fn: Callback<unknown> | undefined;
  readonly #limit: number;
  #index: number = 0;
  /** The route that `pull` uses, kept because a loop asks for one item at a time. */
  #route: Route<Pulled<T>> | undefined;

  /** Without `fn`, items pass as they are. No more than `limit` are let in. */
  constructor(source: Cursor<unknown>, kind: Kind, fn?: Callback<never>, limit: number = -1) {
    super(nothing, source);
    this.#kind = kind;
    this.#fn = fn as Callback<unknown> | undefined;
    this.#limit = limit;
  }

  get isLimited(): boolean {
    return this.#limit >= 0;
  }

  get isFull(): boolean {
    return this.#index === this.#limit;
  }

  /** What to push onward for `item`. `END` means nothing this time. */
  pass(item: unknown): unknown {
    const fn = this.#fn;
    const index = this.#index++;
    if (fn === undefined) return item;
    let result: unknown;
    this.running = true;
    try {
      result = fn(item, index);
    } finally {
      this.running = false;
    }
    const kind = this.#kind;
    if (kind === "map") return result;
    if (kind === "filterMap") return result === undefined ? END : result;
    if (result) return item;
    if (kind === "takeWhile") this.close();
    return END;
  }

  override pull(): Pulled<T> {
    this.#route ??= new Route<Pulled<T>>(this);
    return this.#route.run(END, 0);
  }
}

const nothing = (): typeof END => END;

/** The steps that lead up to a stage, and the reducer that their items end in. */
class Route<U> implements Sink<unknown> {
  readonly #last: Cursor<unknown>;
  readonly #source: Cursor<unknown>;
  /** Closing any step closes this one, so it speaks for them all. */
  readonly #first: Cursor<unknown>;
  /** Last first. */
  readonly #steps: Step<unknown>[] = [];
  readonly #limited: Step<unknown>[] = [];
  readonly #fn: Reducer<never, U> | undefined;
  #value: Pulled<U> = END;
  #index: number = 0;
  #satisfied: boolean = false;

  /** Without `fn`, a run stops at the first item that gets through, and returns that. */
  constructor(last: Cursor<unknown>, fn?: Reducer<never, U>) {
    let source = last;
    for (; source instanceof Step; source = source.upstream as Cursor<unknown>) {
      this.#steps.push(source);
      if (source.isLimited) this.#limited.push(source);
    }
    this.#last = last;
    this.#source = source;
    this.#first = this.#steps.at(-1) ?? last;
    this.#fn = fn;
  }

  wantsMore(): boolean {
    if (this.#satisfied || this.#first.finished) return false;
    const limited = this.#limited;
    for (let i = 0; i < limited.length; i++) if ((limited[i] as Step<unknown>).isFull) return false;
    return true;
  }

  accept(item: unknown): void {
    const steps = this.#steps;
    for (let i = steps.length - 1; i >= 0; i--) {
      item = (steps[i] as Step<unknown>).pass(item);
      if (isEnd(item)) return;
    }
    const fn = this.#fn;
    this.#satisfied = fn === undefined;
    this.#value =
      fn === undefined ? (item as U) : fn(this.#value as U, item as never, this.#index++);
  }

  run(initial: U, index: number): U {
    const steps = this.#steps;
    // Asked first, so that a refusal costs the source no item.
    for (let i = 0; i < steps.length; i++) checkIdle("next", steps[i] as Step<unknown>);
    this.#value = initial;
    this.#index = index;
    try {
      this.#source.push(this);
    } catch (error) {
      closeAndThrow(this.#last, error);
    }
    const value = this.#value as U;
    this.#value = END;
    if (this.#satisfied) this.#satisfied = false;
    else this.#last.close();
    return value;
  }
}

/** Reduces what is left of `cursor`, and leaves it closed. */
export function fold<T, U>(cursor: Cursor<T>, fn: Reducer<T, U>, initial: U, index: number = 0): U {
  return new Route(cursor, fn).run(initial, index);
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
