import type { Failure } from "@borrowkit/common";
import { END, isEnd, type Pulled } from "../../shared/end.ts";
import { type AsyncCursor, follow } from "../engine/cursor.ts";
import { Notifier } from "../engine/notifier.ts";

type Timer = ReturnType<typeof setTimeout>;

/** Fails if a pull takes more than `ms`. */
export function timeout<T>(source: AsyncCursor<T>, ms: number): AsyncCursor<T> {
  let timer: Timer | undefined;

  function expire(): void {
    const [message, name] = [`timeout: the next item took more than ${ms} ms`, "TimeoutError"];
    cursor.fail(
      typeof DOMException === "function"
        ? new DOMException(message, name)
        : Object.assign(new Error(message), { name }),
    );
  }

  const cursor: AsyncCursor<T> = follow<T>(source, {
    supply(): Promise<Pulled<T>> {
      if (ms !== Infinity) timer = setTimeout(expire, ms);
      return source.pull();
    },
    refine(item: T): T {
      clearTimeout(timer);
      return item;
    },
    close: () => void clearTimeout(timer),
  });
  return cursor.closeOnAbort();
}

/** Chunks that are cut short once their first item has waited `maxWait` milliseconds. */
export function timedChunks<T>(
  source: AsyncCursor<T>,
  size: number,
  maxWait: number,
): AsyncCursor<T[]> {
  const notifier = new Notifier();
  const batch: T[] = [];
  let firstAt = 0;
  let timer: Timer | undefined;
  /** When the batch that is being waited for is due. */
  let deadline = Infinity;
  let due = false;
  /** A pull outlasts a batch that is cut short, and its item starts the next. */
  let pulling = false;
  let ended = false;
  let failure: Failure | undefined;

  async function pull(): Promise<void> {
    pulling = true;
    try {
      const item = await source.pull();
      if (isEnd(item)) ended = true;
      else if (batch.push(item) === 1) firstAt = performance.now();
      // A source that never waits keeps the timer from firing.
      else if (performance.now() > deadline) due = true;
    } catch (error) {
      ended = true;
      failure = { error };
    }
    pulling = false;
    notifier.notify();
  }

  function startTimer(): void {
    const now = performance.now();
    // Even an overdue batch takes what the source has ready, or a slow consumer would get ones.
    const left = Math.max(0, Math.ceil(maxWait - (now - firstAt)));
    deadline = now + left + 1;
    timer = setTimeout(() => {
      due = true;
      notifier.notify();
    }, left);
  }

  function stopTimer(): void {
    clearTimeout(timer);
    timer = undefined;
    deadline = Infinity;
    due = false;
  }

  return follow<T[]>(source, {
    async supply(): Promise<Pulled<T[]>> {
      while (!ended && !due && batch.length < size) {
        if (batch.length > 0 && timer === undefined && maxWait !== Infinity) startTimer();
        if (!pulling) void pull();
        await notifier.wait();
      }
      stopTimer();
      if (batch.length > 0) return batch.splice(0);
      if (failure) throw failure.error;
      return END;
    },
    close(): undefined {
      ended = true;
      stopTimer();
    },
  }).closeOnAbort();
}
