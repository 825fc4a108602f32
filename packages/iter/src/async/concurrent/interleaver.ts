import { ignore } from "@borrowkit/common";
import { Deque } from "../../shared/deque.ts";
import { END, isEnd, type Pulled } from "../../shared/end.ts";
import type { AbortScope } from "../engine/abort-scope.ts";
import { type Closable, closeAll, closeQuietly, type Failure } from "../engine/close.ts";
import { AsyncCursor, reportingAll } from "../engine/cursor.ts";
import { Notifier } from "../engine/notifier.ts";

/** The clock is read once in this many items, since it costs a good part of what an item does. */
const ITEMS_PER_LOOK = 16;
/** How many milliseconds the sources that are always ready may keep the event loop from turning. */
const MAX_BUSY = 5;

/** Lets the event loop turn. A timer would do, but a hidden tab delays those by a second. */
function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel !== "function") return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** An item that waits to be handed over, and how to let its source read on. */
interface Arrival<T> {
  readonly item: T;
  readonly resume: () => void;
}

/**
 * Reads several sources at once and hands their items over as they come. A source reads
 * on only once its last item has been handed over, so a fast one cannot crowd out the others.
 */
export class Interleaver<T> {
  readonly #upstream: readonly Closable[];
  readonly #open: Set<AsyncCursor<T>> = new Set();
  readonly #notifier: Notifier = new Notifier();
  #arrivals: Deque<Arrival<T>> = new Deque();
  /** What to set going at the next pull: at first everything, and then the source served last. */
  #resume: () => void;
  #tasks: number = 0;
  #failure: Failure | undefined;
  #closing: Promise<void> | undefined;
  #stopped: boolean = false;
  #served: number = 0;
  #busySince: number = 0;

  /** `start` is called at the first pull. `upstream` is closed after the sources. */
  constructor(upstream: readonly Closable[], start: () => void) {
    this.#upstream = upstream;
    this.#resume = start;
  }

  get stopped(): boolean {
    return this.#stopped;
  }

  /** Runs `task` in the background. The items end when all tasks have, or when one fails. */
  async spawn(task: () => Promise<void>): Promise<void> {
    this.#tasks++;
    try {
      await task();
    } catch (error) {
      if (!this.#stopped) {
        this.#failure = { error };
        this.#closing = this.#closeAll().catch(ignore);
      }
    }
    this.#tasks--;
    this.#notifier.notify();
  }

  /** Hands over all of `source`'s items. For a task to call. */
  async drain(source: AsyncCursor<T>): Promise<void> {
    if (this.#stopped) return closeQuietly(source);
    this.#open.add(source);
    for (;;) {
      const item = await source.pull();
      if (isEnd(item) || this.#stopped) break;
      await new Promise<void>((resume) => {
        this.#arrivals.push({ item, resume });
        this.#notifier.notify();
      });
    }
    this.#open.delete(source);
  }

  async next(): Promise<Pulled<T>> {
    this.#resume();
    // Promises alone never let a timer or a socket deliver, so a source on those would starve.
    if (++this.#served % ITEMS_PER_LOOK === 0 && this.#isHogging()) {
      await yieldToEventLoop();
      this.#busySince = performance.now();
    }
    while (this.#arrivals.length === 0) {
      if (this.#failure) throw this.#failure.error;
      if (this.#stopped || this.#tasks === 0) return END;
      await this.#notifier.wait();
    }
    const { item, resume } = this.#arrivals.shift();
    this.#resume = resume;
    return item;
  }

  #isHogging(): boolean {
    if (this.#served === ITEMS_PER_LOOK) this.#busySince = performance.now();
    return this.#tasks > 1 && performance.now() - this.#busySince > MAX_BUSY;
  }

  #closeAll(): Promise<void> {
    this.#stopped = true;
    return closeAll([...this.#upstream, ...this.#open]);
  }

  close(): Promise<void> {
    this.#arrivals = new Deque();
    this.#notifier.notify();
    return this.#closing ?? this.#closeAll();
  }
}

/** The items of all `sources`, as they come. */
export function interleave<T>(sources: AsyncCursor<T>[], abortScope?: AbortScope): AsyncCursor<T> {
  const interleaver: Interleaver<T> = new Interleaver(sources, () => {
    for (const source of sources) void interleaver.spawn(() => interleaver.drain(source));
  });
  return new AsyncCursor<T>(
    {
      supply: () => interleaver.next(),
      close: () => interleaver.close(),
      reportPending: reportingAll(sources),
    },
    abortScope,
  ).closeOnAbort();
}
