import {
  CLONE,
  checkFunction,
  INSPECT,
  type InspectArguments,
  isThenable,
  STATE,
  show,
} from "@borrowkit/common";
import { CYCLE, poolOf } from "./pool.ts";
import type { Schedule } from "./schedule.ts";

/** The class behind a `Cycle`. It checks arguments and calls user code; the schedule does the sums. */
export class Rotation<T> {
  readonly #schedule: Schedule<T>;
  readonly [STATE]: Schedule<T>;

  constructor(schedule: Schedule<T>) {
    this.#schedule = this[STATE] = schedule;
  }

  get length(): number {
    return this.#schedule.items.length;
  }

  advance(): T {
    return this.#schedule.advance();
  }

  advanceWhere(predicate: (item: T) => unknown): T | undefined {
    checkFunction("Cycle.advanceWhere: predicate", predicate);
    const schedule = this.#schedule;
    // All are asked before anything moves, so the predicate may throw, or use this rotation.
    const accepted = new Set(schedule.items.filter((_, index) => schedule.weightAt(index) > 0));
    for (const item of accepted) {
      const answer = predicate(item);
      if (isThenable(answer)) {
        throw new TypeError("Cycle.advanceWhere: predicate must be synchronous, got a promise");
      }
      if (!answer) accepted.delete(item);
    }
    return schedule.advanceAmong(accepted);
  }

  peek(): T {
    const { items, position } = this.#schedule;
    return items[position] as T;
  }

  update(items: Iterable<T>, options: { weights?: readonly number[] | undefined } = {}): void {
    this.#schedule.update(poolOf("Cycle.update", items, options));
  }

  reset(): void {
    this.#schedule.reset();
  }

  fork(): Rotation<T> {
    return new Rotation(this.#schedule.copy());
  }

  call<Result>(...args: unknown[]): Result {
    const fn = this.peek();
    checkFunction("Cycle.call: item", fn);
    this.#schedule.advance();
    return (fn as (...args: unknown[]) => Result)(...args);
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

  get [Symbol.toStringTag](): string {
    return "Cycle";
  }

  [INSPECT](...args: InspectArguments): unknown {
    const { items, weights } = this.#schedule.pool;
    return show(this, "Cycle", { next: this.peek(), items, ...(weights && { weights }) }, args);
  }

  [CLONE](copy: <Value>(value: Value) => Value): Rotation<T> {
    return new Rotation(this.#schedule.copy(copy));
  }
}
