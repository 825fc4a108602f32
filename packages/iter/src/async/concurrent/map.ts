import { isThenable } from "@borrowkit/common";
import { Deque } from "../../shared/deque.ts";
import { END, isEnd, type Pulled } from "../../shared/end.ts";
import type { Awaitable } from "../engine/awaitable.ts";
import { closeQuietly, type Failure } from "../engine/close.ts";
import { type AsyncCursor, follow } from "../engine/cursor.ts";
import { Notifier } from "../engine/notifier.ts";
import type { PendingStreams } from "../pending-streams/pending-streams.ts";

/** A callback that is told, by `signal`, when its result is no longer wanted. */
export type Task<T, U> = (item: T, index: number, signal: AbortSignal) => Awaitable<U>;

/** How many milliseconds a wrapper's calls may share a signal. Work that can be aborted takes more. */
const MAX_SHARING = 0.1;

/** Calls `notify` when a listener is added to `signal`. */
function onListener(signal: AbortSignal, notify: () => void): void {
  const { addEventListener } = signal;
  signal.addEventListener = (...args: Parameters<typeof addEventListener>): void => {
    notify();
    addEventListener.apply(signal, args);
  };
}

/** Maps one item at a time, and only when asked. */
export function mapInTurn<T, U>(source: AsyncCursor<T>, fn: Task<T, U>): AsyncCursor<U> {
  // A signal costs many times what the rest of an item does, so only a callback that names it gets
  // a new one each time. Any other may still pass it on, so it is renewed once it has a listener.
  // One that names nothing is most likely a wrapper, and there the clock renews it as well: a
  // native `fetch` and `AbortSignal.any` follow a signal without a listener that could be seen.
  const named = fn.length;
  let controller: AbortController | undefined;
  let signal: AbortSignal;
  let spent = true;
  /** Whether `fn` is a wrapper that has returned a promise. A sync call is never cut short. */
  let waits = false;
  let expiry = 0;
  let index = 0;

  function renew(): void {
    controller = new AbortController();
    signal = controller.signal;
    spent = named > 2;
    if (spent) return;
    if (named === 0) expiry = performance.now() + MAX_SHARING;
    onListener(signal, () => {
      spent = true;
    });
  }

  return follow<U, T>(source, {
    supply: source,
    refine(item: T): Awaitable<U> {
      if (spent || (waits && performance.now() > expiry)) renew();
      const result = fn(item, index++, signal);
      waits ||= named === 0 && isThenable(result);
      return result;
    },
    close(refining: boolean): Promise<unknown> | undefined {
      if (refining) controller?.abort(source.abortScope?.signal.reason);
      return source.close();
    },
  }).closeOnAbort();
}

/** One call of the callback, from its start until its outcome is handed over. */
interface Call<U> {
  readonly index: number;
  readonly controller: AbortController;
  outcome?: { value: U } | Failure;
}

/** How `mapConcurrently` schedules its calls. */
export interface Schedule {
  /** How many calls may run at once. */
  readonly concurrency: number;
  /** How many more than that may be running or waiting to be handed over. */
  readonly buffer: number;
  readonly ordered: boolean;
}

/** Maps several items at a time, ahead of the consumer. */
export function mapConcurrently<T, U>(
  source: AsyncCursor<T>,
  fn: Task<T, U>,
  { concurrency, buffer, ordered }: Schedule,
): AsyncCursor<U> {
  const held = new Set<Call<U>>();
  /** The order of handing over: a call joins when it starts if `ordered`, else when it settles. */
  const queue = new Deque<Call<U>>();
  const trackers: PendingStreams[] = [];
  const notifier = new Notifier();
  let nextIndex = 0;
  let running = 0;
  let pumping = false;
  let stopped = false;
  let closing: Promise<void> | undefined;

  function callOff(isUnwanted: (call: Call<U>) => boolean): void {
    stopped = true;
    for (const call of held) {
      if (isUnwanted(call)) call.controller.abort(source.abortScope?.signal.reason);
    }
  }

  async function start(work: (index: number, signal: AbortSignal) => Awaitable<U>): Promise<void> {
    const call: Call<U> = { index: nextIndex++, controller: new AbortController() };
    const { signal } = call.controller;
    held.add(call);
    if (ordered) queue.push(call);
    running++;
    try {
      const value = await work(call.index, signal);
      call.outcome = { value };
      for (const pending of trackers) pending.hold(value);
    } catch (error) {
      if (signal.aborted) return;
      call.outcome = { error };
      // Whatever is ahead of the failure in the queue is still handed over.
      callOff((other) => (ordered ? other.index > call.index : !other.outcome));
      closing ??= closeQuietly(source);
    }
    running--;
    if (!ordered) queue.push(call);
    notifier.notify();
    if (buffer > 0 && !pumping) void pump();
  }

  async function pump(): Promise<void> {
    pumping = true;
    try {
      while (!stopped && running < concurrency && held.size < concurrency + buffer) {
        const item = await source.pull();
        if (isEnd(item)) stopped = true;
        else if (!stopped) void start((index, signal) => fn(item, index, signal));
        else for (const pending of trackers) pending.hold(item);
      }
    } catch (error) {
      // The source's failure takes the place of the item that it did not yield.
      void start(() => {
        throw error;
      });
    }
    pumping = false;
    if (stopped) notifier.notify();
  }

  const cursor: AsyncCursor<U> = follow<U>(source, {
    async supply(): Promise<Pulled<U>> {
      if (!pumping) void pump();
      while (queue.length === 0 || !queue.at(0).outcome) {
        if (cursor.finished || (stopped && held.size === 0)) return END;
        await notifier.wait();
      }
      const call = queue.shift();
      const outcome = call.outcome as NonNullable<Call<U>["outcome"]>;
      held.delete(call);
      if ("error" in outcome) throw outcome.error;
      for (const pending of trackers) pending.release(outcome.value);
      return outcome.value;
    },
    close(): Promise<unknown> | undefined {
      callOff(() => true);
      notifier.notify();
      return closing ?? source.close();
    },
    reportPending(pending: PendingStreams): void {
      trackers.push(pending);
      source.reportPending(pending);
    },
  });
  return cursor.closeOnAbort();
}

/** Maps as `schedule` says, by the cheaper way where nothing runs ahead. */
export function map<T, U>(
  source: AsyncCursor<T>,
  fn: Task<T, U>,
  schedule: Schedule,
): AsyncCursor<U> {
  return schedule.concurrency + schedule.buffer === 1
    ? mapInTurn(source, fn)
    : mapConcurrently(source, fn, schedule);
}
