import { Deque } from "../../shared/deque.ts";
import { END, type Pulled } from "../../shared/end.ts";
import type { Awaitable } from "../engine/awaitable.ts";
import { type Closing, closeQuietly } from "../engine/close.ts";
import { type AsyncCursor, follow, SKIP } from "../engine/cursor.ts";
import { Notifier } from "../engine/notifier.ts";
import { transform } from "../operators/adapters.ts";
import type { Schedule } from "../options.ts";
import { type Caller, callerOf, type Task } from "./caller.ts";

/** Maps as `plan` says. Where nothing is to run ahead, that is one item at a time, when asked. */
export function map<T, U>(source: AsyncCursor<T>, fn: Task<T, U>, plan: Schedule): AsyncCursor<U> {
  if (plan.concurrency + plan.buffer > 1) return mapConcurrently(source, fn, plan);
  const { call, abort } = callerOf(fn);
  let index = 0;
  return follow<U, T>(source, {
    supply: source,
    refine: (item) => call(item, index++),
    close(_, refining: boolean): undefined {
      if (refining) abort(source.abortScope?.signal.reason);
    },
  }).closeOnAbort();
}

/** Holds a call from its start until its outcome is handed over, and then serves the next. */
interface Slot<T, U> {
  readonly caller: Caller<T, U>;
  state: "free" | "running" | "fulfilled" | "rejected";
  index: number;
  outcome: unknown;
  fulfil(value: U): void;
  reject(error: unknown): void;
}

/** Maps several items at a time, ahead of the consumer. */
export function mapConcurrently<T, U>(
  source: AsyncCursor<T>,
  fn: Task<T, U>,
  { concurrency, buffer, ordered }: Schedule,
): AsyncCursor<U> {
  const slots: Slot<T, U>[] = [];
  const free: Slot<T, U>[] = [];
  /** The order of handing over: a call joins when it starts if `ordered`, else when it settles. */
  const queue = new Deque<Slot<T, U>>();
  const notifier = new Notifier();
  let nextIndex = 0;
  let running = 0;
  /** Lets the reading of the source begin, or go on after a pause. */
  let resume: ((skip: typeof SKIP) => void) | undefined = feed;
  let stopped = false;
  let closing: Closing;

  function callOff(isUnwanted: (slot: Slot<T, U>) => boolean): void {
    stopped = true;
    for (const slot of slots)
      if (isUnwanted(slot)) slot.caller.abort(source.abortScope?.signal.reason);
  }

  function settle(slot: Slot<T, U>, state: "fulfilled" | "rejected", outcome: unknown): void {
    slot.state = state;
    slot.outcome = outcome;
    if (state === "fulfilled") cursor.hold(outcome);
    running--;
    if (!ordered) queue.push(slot);
    notifier.notify();
    if (buffer > 0) refill();
  }

  function addSlot(): Slot<T, U> {
    const slot: Slot<T, U> = {
      caller: callerOf(fn),
      state: "free",
      index: 0,
      outcome: undefined,
      fulfil: (value) => settle(slot, "fulfilled", value),
      reject(error: unknown): void {
        // Whatever is ahead of the failure in the queue is still handed over.
        callOff((other) =>
          ordered ? other.index > slot.index : other !== slot && other.state === "running",
        );
        closing ??= closeQuietly(source, { error });
        settle(slot, "rejected", error);
      },
    };
    slots.push(slot);
    return slot;
  }

  function occupy(): Slot<T, U> {
    const slot = free.pop() ?? addSlot();
    slot.state = "running";
    slot.index = nextIndex++;
    running++;
    if (ordered) queue.push(slot);
    return slot;
  }

  const hasRoom = (): boolean =>
    running < concurrency && slots.length - free.length < concurrency + buffer;

  function start(item: T): Awaitable<typeof SKIP> {
    if (stopped) cursor.hold(item);
    else {
      const slot = occupy();
      try {
        Promise.resolve(slot.caller.call(item, slot.index)).then(slot.fulfil, slot.reject);
      } catch (error) {
        slot.reject(error);
      }
    }
    return hasRoom()
      ? SKIP
      : new Promise((resolve) => {
          resume = resolve;
        });
  }

  /** Reads the whole source in one pull, which saves two promises for each item. */
  async function feed(): Promise<void> {
    try {
      await transform<T, never>(source, start).pull();
    } catch (error) {
      // The source's failure takes the place of the item that it did not yield.
      occupy().reject(error);
    }
    stopped = true;
    notifier.notify();
  }

  function refill(): void {
    const paused = resume;
    if (!paused || !hasRoom()) return;
    resume = undefined;
    paused(SKIP);
  }

  const isReady = (): boolean => queue.length > 0 && queue.at(0).state !== "running";

  async function handOverLater(): Promise<Pulled<U>> {
    while (!isReady()) {
      if (stopped && running === 0) return END;
      await notifier.wait();
    }
    return cursor.finished ? END : handOver();
  }

  function handOver(): U {
    const slot = queue.shift();
    const { state, outcome } = slot;
    slot.state = "free";
    slot.outcome = undefined;
    free.push(slot);
    if (state === "rejected") throw outcome;
    cursor.release(outcome);
    return outcome as U;
  }

  const cursor: AsyncCursor<U> = follow<U>(source, {
    supply(): Awaitable<Pulled<U>> {
      refill();
      return isReady() ? handOver() : handOverLater();
    },
    close(): Closing {
      callOff(({ state }) => state !== "free");
      return closing;
    },
  });
  return cursor.closeOnAbort();
}
