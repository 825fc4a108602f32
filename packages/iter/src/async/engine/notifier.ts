/** Wakes the one pull that waits for work going on in the background. */
export class Notifier {
  #wake: (() => void) | undefined;

  /** Resolves at the next `notify`. Whoever waits must then look again at what it waits for. */
  wait(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  notify(): void {
    const wake = this.#wake;
    // Dropped, since resolving a promise a second time is slow in Node.
    this.#wake = undefined;
    wake?.();
  }
}
