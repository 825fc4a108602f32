import { type Failure, ignore, type Step } from "./channel.ts";
import type { Source } from "./source.ts";

/**
 * A source joined to a signal. An abort closes the source and rejects every wait at once, whatever
 * closing does. The reader listens to the signal until `close` or `release` is called.
 */
export class ChunkReader {
  readonly #source: Source;
  readonly #signal: AbortSignal | undefined;
  /** Each ends one pending wait. */
  readonly #interrupts: Set<() => void> = new Set();
  #closed: boolean = false;

  constructor(source: Source, signal: AbortSignal | undefined) {
    this.#source = source;
    this.#signal = signal;
    if (signal?.aborted) this.#onAbort();
    else signal?.addEventListener("abort", this.#onAbort);
  }

  /** Whether it was closed or aborted. */
  get closed(): boolean {
    return this.#closed;
  }

  /** Throws the signal's reason, if it has one. */
  throwIfAborted(): void {
    if (this.#signal?.aborted) throw this.#signal.reason;
  }

  /** The next chunk, unchecked. A sync source is answered at once, and a closed one is done. */
  read(): Step | Promise<Step> {
    this.throwIfAborted();
    const step = this.#source.read();
    return step instanceof Promise ? this.#until<Step>(step, { done: true }) : step;
  }

  /** Waits for `promise`, but only until the reader is closed. */
  wait<T>(promise: T | PromiseLike<T>): Promise<T | undefined> {
    return this.#until<T | undefined>(promise, undefined);
  }

  /** Closes the source, and fails if that does or if an abort comes first. */
  async close(cause?: Failure): Promise<void> {
    if (this.#closed) return;
    this.#interruptAll();
    try {
      await this.#interruptible(this.#source.close(cause), undefined);
    } finally {
      this.#signal?.removeEventListener("abort", this.#onAbort);
    }
  }

  /** Closes when all was read, or when an error is on its way that nothing may replace. */
  release(): Promise<void> {
    return this.close().catch(ignore);
  }

  readonly #onAbort = (): void => {
    this.#signal?.removeEventListener("abort", this.#onAbort);
    this.#source.close({ error: this.#signal?.reason }).catch(ignore);
    this.#interruptAll();
  };

  #interruptAll(): void {
    this.#closed = true;
    for (const interrupt of this.#interrupts) interrupt();
    this.#interrupts.clear();
  }

  #until<T>(work: T | PromiseLike<T>, ifClosed: T): Promise<T> {
    const waiting = this.#interruptible(work, ifClosed);
    if (this.#closed) this.#interruptAll();
    return waiting;
  }

  // Not `Promise.race`: a promise that never settles would hold on to every chunk raced with it.
  #interruptible<T>(work: T | PromiseLike<T>, ifClosed: T): Promise<T> {
    return new Promise((resolve, reject) => {
      const interrupt = (): void =>
        this.#signal?.aborted ? reject(this.#signal.reason) : resolve(ifClosed);
      this.#interrupts.add(interrupt);
      Promise.resolve(work).then(
        (value) => {
          this.#interrupts.delete(interrupt);
          resolve(value);
        },
        (error) => {
          this.#interrupts.delete(interrupt);
          reject(error);
        },
      );
      // Closing the source may itself have aborted the signal.
      if (this.#closed && this.#signal?.aborted) interrupt();
    });
  }
}
