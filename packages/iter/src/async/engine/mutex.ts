import { Deque } from "../../shared/deque.ts";

/** Lets overlapping calls through one at a time, in the order they came. */
export class Mutex {
  /** How many calls of `release` it takes to end the current turn. */
  #holds: number = 0;
  /** Made on demand, since most stages never see calls overlap. */
  #waiting: Deque<() => void> | undefined;

  get locked(): boolean {
    return this.#holds > 0;
  }

  /** Takes the turn now and gives `undefined`, or else gives a promise of the turn. */
  acquire(): Promise<void> | undefined {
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

  /** Makes the current turn outlast one `release`, to lend it to code that releases it. */
  retain(): void {
    this.#holds++;
  }

  /** Hands the turn straight to the longest waiter, so that no newcomer can slip in between. */
  release(): void {
    if (this.#holds === 1 && this.#waiting?.length) this.#waiting.shift()();
    else this.#holds--;
  }

  /** Runs `task` in its turn. */
  async run<T>(task: () => T | PromiseLike<T>): Promise<T> {
    const turn = this.acquire();
    if (turn) await turn;
    try {
      return await task();
    } finally {
      this.release();
    }
  }
}
