import { isThenable } from "@borrowkit/common";
import type { Awaitable } from "../engine/awaitable.ts";

/** A callback that is told, by `signal`, when its result is no longer wanted. */
export type Task<T, U> = (item: T, index: number, signal: AbortSignal) => Awaitable<U>;

/** Makes one call of a task after another, and can abort the latest. */
export interface Caller<T, U> {
  call(item: T, index: number): Awaitable<U>;
  abort(reason: unknown): void;
}

/**
 * A signal costs many times what the rest of an item does, so the next call gets the same one
 * unless `fn` may have used it: it names the signal, it has added a listener, or it names nothing,
 * as a wrapper does, and is async. `fetch` can follow a signal with no listener that could be seen.
 */
export function callerOf<T, U>(fn: Task<T, U>): Caller<T, U> {
  const named = fn.length;
  let controller: AbortController;
  let signal: AbortSignal;
  let spent = true;

  function renew(): void {
    controller = new AbortController();
    signal = controller.signal;
    spent = named > 2;
    if (spent) return;
    const listen = signal.addEventListener.bind(signal);
    signal.addEventListener = (...args: Parameters<typeof listen>): void => {
      spent = true;
      listen(...args);
    };
  }

  return {
    call(item: T, index: number): Awaitable<U> {
      if (spent) renew();
      const result = fn(item, index, signal);
      spent ||= named === 0 && isThenable(result);
      return result;
    },
    abort: (reason) => controller?.abort(reason),
  };
}
