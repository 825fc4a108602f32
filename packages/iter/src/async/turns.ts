import { Deque } from "../deque.ts";

/** Lets overlapping calls through one at a time, in the order they came. */
export class Turns {
  /** How many calls of `pass` it takes to end the current turn. */
  #holds: number = 0;
  /** Made on demand, since most stages never see calls overlap. */
  #waiting: Deque<() => void> | undefined;

  get taken(): boolean {
    return this.#holds > 0;
  }

  /** Takes the turn now and gives `undefined`, or else gives a promise of the turn. */
  take(): Promise<void> | undefined {
    if (this.#holds > 0) return this.#wait();
    this.#holds = 1;
    return undefined;
  }

  #wait(): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting ??= new Deque();
      this.#waiting.push(resolve);
    });
  }

  /** Makes the current turn outlast one `pass`, so that it can be lent to code that passes it. */
  prolong(): void {
    this.#holds++;
  }

  /** Hands the turn straight to the longest waiter, so that no newcomer can slip in between. */
  pass(): void {
    if (this.#holds === 1 && this.#waiting?.length) this.#waiting.shift()();
    else this.#holds--;
  }

  /** Runs `task` in its turn. */
  async run<T>(task: () => T | PromiseLike<T>): Promise<T> {
    const turn = this.take();
    if (turn) await turn;
    try {
      return await task();
    } finally {
      this.pass();
    }
  }
}
