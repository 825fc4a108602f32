import { END, isEnd, type Pulled } from "../../shared/end.ts";
import { closeQuietly, type Failure } from "../engine/close.ts";
import { type AsyncCursor, follow } from "../engine/cursor.ts";
import { Notifier } from "../engine/notifier.ts";

type Timer = ReturnType<typeof setTimeout>;

/** Fails if a pull takes more than `ms`. Closing ends a pending pull, even if `source` hangs. */
export function timeout<T>(source: AsyncCursor<T>, ms: number): AsyncCursor<T> {
  let timer: Timer | undefined;
  let giveUp: ((end: typeof END) => void) | undefined;

  function expire(reject: (error: unknown) => void): void {
    reject(new DOMException(`timeout: the next item took more than ${ms} ms`, "TimeoutError"));
    giveUp = undefined;
    // Not awaited: what is too slow to answer may be too slow to close.
    void closeQuietly(source);
  }

  return follow<T>(source, {
    supply: () =>
      new Promise<Pulled<T>>((resolve, reject) => {
        giveUp = resolve;
        if (ms !== Infinity) timer = setTimeout(expire, ms, reject);
        source.pull().then(resolve, reject);
      }),
    refine(item: T): T {
      clearTimeout(timer);
      giveUp = undefined;
      return item;
    },
    close(): Promise<unknown> | undefined {
      clearTimeout(timer);
      giveUp?.(END);
      return source.close();
    },
  }).closeOnAbort();
}

/** `source`, with a pending pull ended by closing, so that code stuck in a read can clean up. */
export function interruptible<T>(source: AsyncCursor<T>): AsyncCursor<T> {
  return timeout(source, Infinity);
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
        if (batch.length > 0 && timer === undefined) startTimer();
        if (!pulling) void pull();
        await notifier.wait();
      }
      stopTimer();
      if (batch.length > 0) return batch.splice(0);
      if (failure) throw failure.error;
      return END;
    },
    close(): Promise<unknown> | undefined {
      ended = true;
      stopTimer();
      notifier.notify();
      return source.close();
    },
  }).closeOnAbort();
}
