import { expose } from "../expose.ts";
import { type Failure, ignore } from "./channel.ts";
import type { ChunkReader } from "./chunk-reader.ts";
import { type AsyncDisposal, disposable } from "./disposable.ts";

/** Items cut from chunks. Those in hand are taken without a promise; only `refill` waits. */
export interface ItemBuffer<T> {
  /** The next item in hand, if there is one. */
  take(): T | undefined;
  /** Reads more, once `take` has run out. Returns `false` at the end. */
  refill(): boolean | Promise<boolean>;
}

/**
 * Iterates over `items`, and closes `reader` however that ends. It prints as `name`. An async
 * generator would be slower, and could not close the source before or during a read.
 */
export function bufferedIterator<T>(
  name: string,
  reader: ChunkReader,
  items: ItemBuffer<T>,
): AsyncIterableIterator<T> & AsyncDisposal {
  let finished = false;
  // Calls that have to wait are answered in order, each after the one before.
  let waiting = 0;
  let queue: Promise<unknown> | undefined;

  async function finishWith(error: unknown): Promise<never> {
    finished = true;
    await reader.release();
    throw error;
  }

  async function nextAfter(earlier: unknown): Promise<IteratorResult<T>> {
    waiting++;
    await earlier;
    try {
      while (!finished) {
        reader.throwIfAborted();
        const value = items.take();
        if (value !== undefined) return { done: false, value };
        if (!(await items.refill())) {
          finished = true;
          await reader.release();
        }
      }
    } catch (error) {
      // After `return`, a failure is only the echo of a read that was cut short.
      if (!finished) await finishWith(error);
    } finally {
      waiting--;
    }
    return { done: true, value: undefined };
  }

  function stop(cause?: Failure): Promise<void> {
    finished = true;
    return reader.close(cause);
  }

  const iterator = {
    [Symbol.asyncIterator]: (): AsyncIterableIterator<T> => iterator,
    next(): Promise<IteratorResult<T>> {
      try {
        const value = waiting || reader.closed ? undefined : items.take();
        if (value !== undefined) return Promise.resolve({ done: false, value });
      } catch (error) {
        return finishWith(error);
      }
      const result = nextAfter(queue);
      queue = result.then(ignore, ignore);
      return result;
    },
    async return(value: unknown): Promise<IteratorResult<T>> {
      await stop();
      return { done: true, value };
    },
  };
  expose(iterator, () => ({ name, contents: () => ({ finished }) }));
  return disposable(iterator, stop);
}
