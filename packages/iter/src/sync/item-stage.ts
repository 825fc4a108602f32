import type { Callback, Reducer } from "../shared/callbacks.ts";
import { END, isEnd, type Pulled } from "../shared/end.ts";
import { Cursor, closeAndThrow, refuseReentry } from "./cursor.ts";

/** What becomes of an item, given the result of a step's callback. */
type Kind = "map" | "filter" | "filterMap" | "takeWhile";

/** A list of steps. V8 walks it faster than an array. */
interface Link {
  readonly step: ItemStage<unknown>;
  readonly next: Link | undefined;
}

/** The way that items take to a step: from the nearest stage that is none, through those between. */
interface Route {
  readonly source: Cursor<unknown>;
  readonly steps: Link | undefined;
  /** The steps that can end the route: those with a limit, and the first, which any other closes. */
  readonly gates: Link | undefined;
}

/**
 * A stage that passes on at most one item for each that it gets.
 *
 * Calls that cannot be inlined are most of a pipeline's cost, so neighbouring steps do not call one
 * another: the last pushes each item through them all in one loop. Each keeps its own state, so a
 * callback may still pull from any that is not waiting for it. The loop compares with `true` and
 * `false` because V8 does that faster than it tests whether a value is truthy.
 */
export class ItemStage<T> extends Cursor<T> {
  readonly limit: number;
  readonly #kind: Kind;
  readonly #fn: Callback<unknown> | undefined;
  #index: number = 0;
  #route: Route | undefined;

  /** Without `fn`, items pass as they are. No more than `limit` are let in, unless it is -1. */
  constructor(source: Cursor<unknown>, kind: Kind, fn?: Callback<never>, limit: number = -1) {
    super(undefined, source);
    this.#kind = kind;
    this.#fn = fn as Callback<unknown> | undefined;
    this.limit = limit;
  }

  override pull(): Pulled<T> {
    const item = this.push<Pulled<T>>(undefined, END, 0);
    if (isEnd(item)) this.close();
    return item;
  }

  /** Without `fn`, stops at the first item that gets through, and returns that. */
  override push<U>(fn: Reducer<T, U> | undefined, initial: U, start: number): U {
    this.#route ??= routeTo(this);
    const { source, steps, gates } = this.#route;
    // Asked first, so that a refusal costs the source no item.
    for (let link = steps; link !== undefined; link = link.next) {
      if (link.step.running === true) refuseReentry("next");
    }
    let value = initial;
    let index = start;
    try {
      items: for (;;) {
        for (let link = gates; link !== undefined; link = link.next) {
          const { step } = link;
          if (step.finished === true || step.#index === step.limit) return value;
        }
        let item = source.pull();
        if (isEnd(item)) return value;
        for (let link = steps; link !== undefined; link = link.next) {
          const { step } = link;
          const callback = step.#fn;
          const place = step.#index++;
          if (callback === undefined) continue;
          step.running = true;
          const kind = step.#kind;
          // A call of its own, which V8 can inline for as long as it has seen one function there.
          if (kind === "map") {
            item = callback(item, place);
            step.running = false;
            continue;
          }
          const result = callback(item, place);
          step.running = false;
          if (kind === "filterMap") {
            if (result === undefined) continue items;
            item = result;
          } else if (result !== true && (result === false || !result)) {
            if (kind === "takeWhile") step.close();
            continue items;
          }
        }
        if (fn === undefined) return item as U;
        value = fn(value, item as T, index++);
      }
    } catch (error) {
      for (let link = steps; link !== undefined; link = link.next) link.step.running = false;
      closeAndThrow(this, error);
    }
  }
}

function routeTo(last: ItemStage<unknown>): Route {
  let source: Cursor<unknown> = last;
  let steps: Link | undefined;
  let gates: Link | undefined;
  while (source instanceof ItemStage) {
    const step: ItemStage<unknown> = source;
    source = step.upstream as Cursor<unknown>;
    steps = { step, next: steps };
    if (step.limit >= 0 || !(source instanceof ItemStage)) gates = { step, next: gates };
  }
  return { source, steps, gates };
}

export function take<T>(source: Cursor<T>, count: number): Cursor<T> {
  return new ItemStage(source, "map", undefined, count);
}

export function drop<T>(source: Cursor<T>, count: number): Cursor<T> {
  return new ItemStage(source, "filter", (_, index) => index >= count);
}

export function dropWhile<T>(source: Cursor<T>, predicate: Callback<T>): Cursor<T> {
  let started = false;
  return new ItemStage(source, "filter", (item, index) => {
    started ||= !predicate(item, index);
    return started;
  });
}
