/**
 * Watches a signal for a whole pipeline with one listener, which is there only while something
 * would have to stop, so that a long-lived signal keeps no finished pipeline alive.
 */
export class AbortScope {
  readonly signal: AbortSignal;
  readonly #stops: Set<() => void> = new Set();

  constructor(signal: AbortSignal) {
    this.signal = signal;
  }

  /** Newest first, which is downstream first: inner iterators are closed before their sources. */
  readonly #stopAll = (): void => {
    for (const stop of Array.from(this.#stops).reverse()) {
      this.remove(stop);
      stop();
    }
  };

  /** Calls `stop` on abort, or now if that has happened. */
  add(stop: () => void): void {
    if (this.signal.aborted) {
      stop();
      return;
    }
    if (this.#stops.size === 0) this.signal.addEventListener("abort", this.#stopAll);
    this.#stops.add(stop);
  }

  remove(stop: () => void): void {
    if (this.#stops.delete(stop) && this.#stops.size === 0) {
      this.signal.removeEventListener("abort", this.#stopAll);
    }
  }
}
