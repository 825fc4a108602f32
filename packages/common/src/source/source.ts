import { refuse } from "../refuse.ts";
import { isThenable } from "../values.ts";
import { type Channel, type Failure, ignore, type Progress, type Step } from "./channel.ts";

/** Settles as `work` does, or quietly after `milliseconds`. */
function waitAtMost(milliseconds: number, work: unknown): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout>;
  const timeUp = new Promise((resolve) => {
    timer = setTimeout(resolve, milliseconds);
  });
  return Promise.race([work, timeUp]).finally(() => clearTimeout(timer));
}

/** A source that has been taken over. It is read one item at a time, and closed at most once. */
export class Source<T = unknown> {
  readonly #subject: string;
  readonly #channel: Channel;
  #state: Progress | "finished" = "new";

  constructor(subject: string, channel: Channel) {
    this.#subject = subject;
    this.#channel = channel;
  }

  /** The next step. A sync source is answered at once, which saves a promise for each item. */
  read(): Step<T> | Promise<Step<T>> {
    try {
      const step = this.next();
      if (!isThenable(step)) return this.accept(step);
      return Promise.resolve(step).then(this.#accept, this.#rethrow);
    } catch (error) {
      return this.#rethrow(error);
    }
  }

  /**
   * The first half of `read`, for a caller that awaits anyway and cannot afford a second promise.
   * It must then call `accept` with the answer, or `fail`.
   */
  next(): unknown {
    if (this.#state === "finished") return { done: true, value: undefined };
    this.#state = "reading";
    return this.#channel.next();
  }

  /** Checks and returns what `next` answered. */
  accept(answer: unknown): Step<T> {
    if (Object(answer) !== answer) {
      this.fail();
      refuse(`${this.#subject}'s iterator result`, "an object", answer);
    }
    const step = answer as Step<T>;
    if (step.done) this.#finish();
    else if (this.#state === "reading") this.#state = "idle";
    return step;
  }

  /** Notes that `next` failed. As in `for…of`, such a source is not closed. */
  fail(): void {
    this.#finish();
  }

  /** Closes a source that has not ended, and fails if that does. */
  async close(cause?: Failure): Promise<void> {
    const progress = this.#state;
    if (progress === "finished") return;
    this.#state = "finished";
    const channel = this.#channel;
    if (progress === "reading") {
      // Deferred, since the source itself may be the caller, and not awaited, since a generator
      // queues `return` behind a `next` that may never settle.
      Promise.resolve()
        .then(() => channel.cancel(progress, cause))
        .catch(ignore);
      return;
    }
    const closing = channel.cancel(progress, cause);
    await (channel.maxCancelWait ? waitAtMost(channel.maxCancelWait, closing) : closing);
  }

  #finish(): void {
    if (this.#state === "finished") return;
    this.#state = "finished";
    this.#channel.release?.();
  }

  readonly #accept = (answer: unknown): Step<T> => this.accept(answer);

  readonly #rethrow = (error: unknown): never => {
    this.fail();
    throw error;
  };
}
