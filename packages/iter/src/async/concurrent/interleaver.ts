import { type Failure, ignore } from "@borrowkit/common";
import { Deque } from "../../shared/deque.ts";
import { END, type Pulled } from "../../shared/end.ts";
import type { AbortScope } from "../engine/abort-scope.ts";
import { type Closing, closeAfter, closeAll } from "../engine/close.ts";
import { AsyncCursor, SKIP } from "../engine/cursor.ts";
import { Notifier } from "../engine/notifier.ts";
import { transform } from "../operators/adapters.ts";

/** The clock is read once in this many items, since it costs a good part of what an item does. */
const ITEMS_PER_LOOK = 16;
/** How many milliseconds the sources that are always ready may keep the event loop from turning. */
const MAX_BUSY = 5;
/** How many items they may give in that time, since some hosts' clocks stand still until it turns. */
const MAX_BUSY_ITEMS = 4096;

/** Waits for a message, and says whether that let the event loop turn. */
async function turnByMessage(): Promise<boolean> {
  try {
    const { port1, port2 } = new MessageChannel();
    const message = new Promise((resolve) => {
      port1.onmessage = resolve;
    });
    port2.postMessage(0);
    // workerd delivers it among the promise jobs.
    const isEarly = await Promise.race([message, Promise.resolve().then().then().then().then()]);
    await message;
    port1.close();
    return !isEarly;
  } catch {
    return false;
  }
}

/** Lets a source read on. */
type Resume = (skip: typeof SKIP) => void;

/**
 * Reads several sources at once and hands their items over as they come. A source reads
 * on only once its last item has been handed over, so a fast one cannot crowd out the others.
 */
export class Interleaver<T> {
  stopped: boolean = false;
  readonly #upstream: readonly AsyncCursor<unknown>[];
  readonly #open: Set<AsyncCursor<T>> = new Set();
  readonly #notifier: Notifier = new Notifier();
  #arrivals: Deque<{ item: T; resume: Resume }> = new Deque();
  /** What to set going at the next pull: at first everything, and then the source served last. */
  #resume: Resume;
  #tasks: number = 0;
  #failure: Failure | undefined;
  #closing: Closing;
  /** How many items were served since the event loop last turned, and since when. */
  #served: number = 0;
  #busySince: number = 0;

  /** `start` is called at the first pull. `upstream` is closed after the sources. */
  constructor(upstream: readonly AsyncCursor<unknown>[], start: () => void) {
    this.#upstream = upstream;
    this.#resume = start;
  }

  /** Runs `task` in the background. The items end when all tasks have, or when one fails. */
  async spawn(task: () => Promise<void>): Promise<void> {
    this.#tasks++;
    await task().catch((error: unknown) => this.fail(error));
    this.#tasks--;
    this.#notifier.notify();
  }

  /** Closes the sources, and throws `error` after the items that have arrived. */
  fail(error: unknown): void {
    if (this.stopped) return;
    this.#failure = { error };
    this.#closing = this.#stop(this.#failure)?.catch(ignore);
  }

  /** Hands over all of `source`'s items. For a task to call. */
  async drain(source: AsyncCursor<T>): Promise<void> {
    if (this.stopped) return void (await source.close());
    const offer = (item: T): Promise<typeof SKIP> =>
      new Promise((resume) => {
        if (!this.stopped) this.#arrivals.push({ item, resume });
        this.#notifier.notify();
      });
    this.#open.add(source);
    await transform<T, never>(source, offer).pull();
    this.#open.delete(source);
  }

  async next(): Promise<Pulled<T>> {
    if (++this.#served % ITEMS_PER_LOOK === 0 && this.#isHogging()) await this.#letLoopTurn();
    this.#resume(SKIP);
    while (this.#arrivals.length === 0) {
      if (this.#failure) throw this.#failure.error;
      if (this.stopped || this.#tasks === 0) return END;
      await this.#notifier.wait();
    }
    const { item, resume } = this.#arrivals.shift();
    this.#resume = resume;
    return item;
  }

  /** Promises alone never let a timer or a socket deliver, so a source on those would starve. */
  #isHogging(): boolean {
    if (this.#served === ITEMS_PER_LOOK) this.#busySince = Date.now();
    const isLong = this.#served > MAX_BUSY_ITEMS || Date.now() - this.#busySince > MAX_BUSY;
    return isLong && this.#tasks > 1;
  }

  /** A timer is the last resort: a hidden tab delays it by a second, and a fake one never fires. */
  async #letLoopTurn(): Promise<void> {
    this.#served = 0;
    let turned = await turnByMessage();
    const timer = setTimeout(() => {
      turned = true;
      this.#notifier.notify();
    });
    // Only while a source owes an answer. The one that was served last has not been asked yet.
    while (!turned && !this.stopped && this.#tasks > this.#arrivals.length + 1) {
      await this.#notifier.wait();
    }
    clearTimeout(timer);
  }

  #stop(cause?: Failure): Closing {
    this.stopped = true;
    this.#notifier.notify();
    return closeAfter(closeAll(this.#open, cause), this.#upstream, cause);
  }

  close(cause?: Failure): Closing {
    this.#arrivals = new Deque();
    return this.#closing ?? this.#stop(cause);
  }
}

/** The items of all `sources`, as they come. */
export function interleave<T>(sources: AsyncCursor<T>[], abortScope?: AbortScope): AsyncCursor<T> {
  const interleaver: Interleaver<T> = new Interleaver(sources, () => {
    for (const source of sources) void interleaver.spawn(() => interleaver.drain(source));
  });
  return new AsyncCursor<T>(
    { supply: () => interleaver.next(), close: (cause) => interleaver.close(cause), sources },
    abortScope,
  ).closeOnAbort();
}
