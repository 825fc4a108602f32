import {
  checkFunction,
  checkSynchronous,
  computedState,
  type Exposure,
  expose,
} from "@borrowkit/common";
import type { Claim } from "./claims.ts";
import { CYCLE, type Pool, poolOf } from "./pool.ts";
import { advanceAmong, advanceWeighted, changePool, type Schedule, start } from "./schedule.ts";

/** The class behind a `Cycle`. It keeps its schedule unpacked, which makes a turn quicker. */
export class Rotation<T> {
  #pool: Pool<T>;
  #items: readonly T[];
  #weights: readonly number[] | undefined;
  #credits: number[];
  #position = 0;
  /** The claims of items that have left, latest first. Comparisons do not see them. */
  #absent: readonly Claim[];

  static #exposure(): Exposure<Rotation<unknown>> {
    return {
      name: "Cycle",
      contents(rotation): object {
        const { items, weights } = rotation.#pool;
        return { next: rotation.peek(), items, ...(weights && { weights }) };
      },
      state: computedState((rotation) => rotation.#schedule),
      clone: (rotation) => rotation.fork(),
      deepClone: (rotation, copy) => new Rotation(copy(rotation.#schedule), rotation.#absent),
    };
  }

  constructor({ pool, items, credits, position }: Schedule<T>, absent: readonly Claim[] = []) {
    this.#absent = absent;
    this.#pool = pool;
    this.#items = items;
    this.#weights = pool.weights;
    this.#credits = credits;
    this.#position = position;
    expose(Rotation.prototype, Rotation.#exposure, this);
  }

  get length(): number {
    return this.#items.length;
  }

  advance(): T {
    const position = this.#position;
    const items = this.#items;
    const weights = this.#weights;
    if (weights)
      this.#position = advanceWeighted(this.#credits, weights, this.#pool.total, position);
    else this.#position = position + 1 === items.length ? 0 : position + 1;
    return items[position] as T;
  }

  advanceWhere(predicate: (item: T) => unknown): T | undefined {
    checkFunction("Cycle.advanceWhere: predicate", predicate);
    // All are asked before anything moves, so the predicate may throw, or use this rotation.
    const accepted = new Set(this.#items.filter((_, index) => this.#weights?.[index] !== 0));
    for (const item of accepted) {
      const answer = predicate(item);
      checkSynchronous("Cycle.advanceWhere", "predicate", answer);
      if (!answer) accepted.delete(item);
    }
    const turn = advanceAmong(this.#schedule, accepted);
    if (turn) this.#schedule = turn.after;
    return turn?.item;
  }

  peek(): T {
    return this.#items[this.#position] as T;
  }

  update(items: Iterable<T>, options: { weights?: readonly number[] | undefined } = {}): void {
    const pool = poolOf("Cycle.update", items, options);
    const { after, absent } = changePool(this.#schedule, this.#absent, pool);
    this.#schedule = after;
    this.#absent = absent;
  }

  reset(): void {
    this.#schedule = start(this.#pool);
    this.#absent = [];
  }

  fork(): Rotation<T> {
    return new Rotation({ ...this.#schedule, credits: this.#credits.slice() }, this.#absent);
  }

  call<Result>(...args: unknown[]): Result {
    checkFunction("Cycle.call: item", this.peek());
    return (this.advance() as (...args: unknown[]) => Result)(...args);
  }

  next(): { done: false; value: T } {
    return { done: false, value: this.advance() };
  }

  [Symbol.iterator](): this {
    return this;
  }

  get [CYCLE](): true {
    return true;
  }

  get #schedule(): Schedule<T> {
    return {
      pool: this.#pool,
      items: this.#items,
      credits: this.#credits,
      position: this.#position,
    };
  }

  set #schedule({ pool, items, credits, position }: Schedule<T>) {
    this.#pool = pool;
    this.#items = items;
    this.#weights = pool.weights;
    this.#credits = credits;
    this.#position = position;
  }
}
