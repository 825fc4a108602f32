import type { Reducer } from "../shared/callbacks.ts";
import { END, isEnd, type Pulled } from "../shared/end.ts";

/** Anything that a stage must close when it finishes. */
export interface Closable {
  readonly running?: boolean;
  readonly upstream?: Closable | undefined;
  close(): void;
}

/**
 * One stage of a pipeline, and the one home of its guarantees: it stays finished, it is not
 * re-entered, and however it finishes it closes its upstream once. An upstream that has ended or
 * failed is already finished and ignores that.
 */
export class Cursor<T> implements Closable {
  finished: boolean = false;
  running: boolean = false;
  /** Items to hand out from `position` on, before `produce` is asked for more. */
  array: readonly T[] | undefined;
  position: number = 0;
  readonly upstream: Closable | undefined;
  readonly #produce: (() => Pulled<T>) | undefined;

  constructor(produce?: () => Pulled<T>, upstream?: Closable) {
    this.#produce = produce;
    this.upstream = upstream;
  }

  /** Makes the next item. The busiest stages override this, since a method can be inlined. */
  protected produce(): Pulled<T> {
    return this.#produce ? this.#produce() : END;
  }

  /** The next item. It is `END` exactly when the stage is finished afterwards. */
  pull(): Pulled<T> {
    const { array } = this;
    // Once `array[i]` has seen arrays of several kinds, V8 converts each to the most general.
    if (array !== undefined && this.position < array.length) return array.at(this.position++) as T;
    return this.make();
  }

  private make(): Pulled<T> {
    this.array = undefined;
    if (this.finished === true) return END;
    if (this.running === true) refuseReentry("next");
    this.running = true;
    let item: Pulled<T>;
    try {
      item = this.produce();
    } catch (error) {
      this.running = false;
      closeAndThrow(this, error);
    }
    this.running = false;
    if (isEnd(item)) this.close();
    return item;
  }

  /** Pushes each item that is left to `fn`, which folds them. If `fn` throws, the stage closes. */
  push<U>(fn: Reducer<T, U>, initial: U, start: number): U {
    let value = initial;
    let index = start;
    try {
      for (let item = this.pull(); !isEnd(item); item = this.pull())
        value = fn(value, item, index++);
    } catch (error) {
      closeAndThrow(this, error);
    }
    return value;
  }

  close(): void {
    if (this.finished) return;
    // Asked first, so that a refusal cannot leave this stage finished and its source open.
    for (let stage: Closable | undefined = this; stage; stage = stage.upstream) {
      if (stage.running) refuseReentry("return");
    }
    this.finished = true;
    this.array = undefined;
    this.upstream?.close();
  }
}

/** Refuses a callback's attempt to move the very stage that is waiting for it. */
export function refuseReentry(call: string): never {
  throw new TypeError(`${call}: the iterator is already running`);
}

/** Closes after a failure. As in `for…of`, that failure outranks one from closing. */
export function closeAndThrow(closable: Closable, error: unknown): never {
  try {
    closable.close();
  } catch {}
  throw error;
}

/** Closes each, last first, even if some throw. The first failure is the one reported. */
export function together(closables: readonly Closable[]): Closable {
  return {
    // The pipeline goes on through the first, so that is where to look for a running stage.
    upstream: closables[0],
    close(): void {
      const failures: unknown[] = [];
      for (const closable of [...closables].reverse()) {
        try {
          closable.close();
        } catch (error) {
          failures.push(error);
        }
      }
      if (failures.length > 0) throw failures[0];
    },
  };
}
