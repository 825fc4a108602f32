import { isThenable } from "@borrowkit/common";
import { END, isEnd, type Pulled } from "../../shared/end.ts";
import type { PendingStreams } from "../pending-streams/pending-streams.ts";
import type { AbortScope } from "./abort-scope.ts";
import type { Awaitable } from "./awaitable.ts";
import { closeQuietly, type Failure } from "./close.ts";
import { Mutex } from "./mutex.ts";

/** What `refine` returns to drop an item. */
export const SKIP: unique symbol = /* @__PURE__ */ Symbol();

function isSkip(item: unknown): boolean {
  // `typeof` first, for the same reason as in `isEnd`.
  return typeof item === "symbol" && item === SKIP;
}

/** How a stage makes its items. */
export interface Recipe<T, Raw = T> {
  /** Where the raw items come from: one for one from another stage, or from a function. */
  supply: AsyncCursor<Raw> | (() => Awaitable<Pulled<Raw>>);
  /** Turns a raw item into an item. */
  refine?(raw: Raw): Awaitable<Pulled<T> | typeof SKIP>;
  /** Called when `supply` has thrown, before `close`. */
  fail?(): void;
  /**
   * Called once, however the stage finishes; `refining` says whether that cut `refine` short. It
   * may reject, but must not throw.
   */
  close?(refining: boolean): Promise<unknown> | undefined;
  /** Shows `pending` the items that are in hand here and upstream, now and as more come. */
  reportPending?(pending: PendingStreams): void;
  /** Whether this stage yields the items of a user's source as they are. */
  isOrigin?: boolean;
}

// The states of a stage, in the order it passes them. Numbers, as each item checks them often.
const OPEN = 0;
/** Open, with `refine` at work on an item. */
const REFINING = 1;
/** Closed by the signal, and no read has rejected with that yet. */
const ABORTED = 2;
const FINISHED = 3;

type State = typeof OPEN | typeof REFINING | typeof ABORTED | typeof FINISHED;

/**
 * One stage of an async pipeline, and the one home of its guarantees: pulls are answered in order,
 * it stays finished, and it closes its upstream once. Closing does not wait its turn, because the
 * pull ahead of it may never end; that pull then returns `END`.
 */
export class AsyncCursor<T> {
  readonly abortScope: AbortScope | undefined;
  #state: State = OPEN;
  readonly #mutex: Mutex = new Mutex();
  /** The answer to a pull whose loan had ended by then, item or failure. The next pull gets it. */
  #unclaimed: Promise<Pulled<T>> | undefined;
  readonly #recipe: Recipe<T, unknown>;
  readonly #supply: () => unknown;
  readonly #refine: ((raw: unknown) => unknown) | undefined;
  readonly #above: AsyncCursor<unknown> | undefined;
  /** The stage that climbed to this one. */
  #below: AsyncCursor<unknown> | undefined;

  constructor(recipe: Recipe<T, unknown>, abortScope?: AbortScope) {
    const { supply } = recipe;
    this.#recipe = recipe;
    this.#supply = typeof supply === "function" ? supply : () => supply.pull();
    this.#refine = recipe.refine;
    this.#above = typeof supply === "function" ? undefined : supply;
    this.abortScope = abortScope;
  }

  get finished(): boolean {
    return this.#state >= ABORTED;
  }

  get isOrigin(): boolean {
    return this.#recipe.isOrigin === true;
  }

  /** After an abort no call waits for its turn, which a source that hangs may hold for ever. */
  get #calledOff(): boolean {
    return this.abortScope !== undefined && this.finished && this.abortScope.signal.aborted;
  }

  /** The next item. */
  pull(): Promise<Pulled<T>> {
    if (this.#calledOff) return Promise.resolve(END);
    return this.#mutex.acquire()?.then(this.#answer.bind(this)) ?? this.#answer();
  }

  /** Pulls for `loan`. If that ends in the meantime, the answer is kept for the next pull. */
  pullFor(loan: AsyncCursor<T>): Promise<Pulled<T>> {
    return this.inTurn(async () => {
      if (loan.finished) return END;
      this.#mutex.retain();
      const answer = this.#answer();
      try {
        const item = await answer;
        if (loan.finished && !this.finished) this.#unclaimed = answer;
        return item;
      } catch (error) {
        if (loan.finished) this.#unclaimed = answer;
        throw error;
      }
    });
  }

  /** Runs `task` after the pulls made so far, and before any later one. */
  inTurn<U>(task: () => Awaitable<U>): Promise<U> {
    return this.#calledOff ? Promise.resolve().then(task) : this.#mutex.run(task);
  }

  /** Lets `restock` add items, even after the end, once the pulls made so far are answered. */
  reopen(restock: () => void): void {
    const reopen = (): void => {
      restock();
      this.#state = OPEN;
    };
    if (this.#mutex.locked) void this.inTurn(reopen);
    else reopen();
  }

  /** Answers the pull whose turn it is, and passes the turn on. */
  #answer(): Promise<Pulled<T>> {
    const unclaimed = this.#unclaimed;
    if (!unclaimed) return this.#advance();
    this.#unclaimed = undefined;
    this.#mutex.release();
    return unclaimed;
  }

  /**
   * Fetches an item at the highest free stage and carries it down to this one, so that a run of
   * stages costs one promise, not one each. It holds the turns from `stage` down to this one.
   */
  async #advance(): Promise<Pulled<T>> {
    let stage: AsyncCursor<unknown> = this;
    let item: unknown = SKIP;
    let failure: Failure | undefined;
    try {
      while (!stage.finished && !isEnd(item)) {
        if (isSkip(item)) {
          stage = stage.#climb();
          item = await stage.#supply();
        } else if (stage === this) {
          this.#mutex.release();
          return item as T;
        } else {
          stage = stage.#descend();
        }
        const refine = stage.#refine;
        if (!refine || stage.#state !== OPEN || isEnd(item)) continue;
        stage.#state = REFINING;
        item = refine(item);
        if (isThenable(item)) item = await item;
        if (stage.#state === REFINING) stage.#state = OPEN;
      }
    } catch (error) {
      if (stage.#state === OPEN) stage.#recipe.fail?.();
      // Once closed, a failure is only the echo of work that was called off.
      if (!stage.finished) failure = { error };
    }
    return this.#finish(stage, failure);
  }

  /** Takes the turns of the free stages above, and returns the highest. */
  #climb(): AsyncCursor<unknown> {
    let stage: AsyncCursor<unknown> = this;
    for (
      let above = this.#above;
      above && !above.finished && !above.#mutex.locked && !above.#unclaimed;
      above = above.#above
    ) {
      above.#mutex.acquire();
      above.#below = stage;
      stage = above;
    }
    return stage;
  }

  /** Undoes one step of `#climb`. */
  #descend(): AsyncCursor<unknown> {
    this.#mutex.release();
    return this.#below as AsyncCursor<unknown>;
  }

  /** Ends a pull that found no item, having got as far as `highest`. */
  #finish(highest: AsyncCursor<unknown>, failure?: Failure): Awaitable<typeof END> {
    const end = (outcome: Failure | undefined): typeof END => {
      for (let stage = highest; stage !== this; ) stage = stage.#descend();
      this.#mutex.release();
      if (outcome) throw outcome.error;
      return END;
    };
    // As in `for await`, a failure outranks one from closing.
    return (
      this.close()?.then(
        () => end(failure),
        (error: unknown) => end(failure ?? { error }),
      ) ?? end(failure)
    );
  }

  /** Finishes this stage. Returns a promise if there is something to wait for. */
  close(): Promise<unknown> | undefined {
    this.#unclaimed = undefined;
    if (this.finished) return undefined;
    const refining = this.#state === REFINING;
    this.#state = this.abortScope?.signal.aborted ? ABORTED : FINISHED;
    this.abortScope?.remove(this.#stop);
    return this.#recipe.close?.(refining);
  }

  /** Closes at the user's wish, after which an earlier abort is of no interest. */
  async leave(): Promise<void> {
    if (!this.abortScope?.signal.aborted)
      return this.abortable(async () => void (await this.close()));
    this.#stop();
    this.#state = FINISHED;
  }

  readonly #stop = (): void => void closeQuietly(this);

  /** Closes on abort even while nobody is pulling: for a stage that holds something open. */
  closeOnAbort(): this {
    this.abortScope?.add(this.#stop);
    return this;
  }

  /**
   * Runs a user's call on this stage. An abort rejects it at once, whatever it is waiting for.
   * A peek may have been given up, so it leaves the abort for a read to report as well.
   */
  abortable<U>(call: () => Promise<U>, kind: "read" | "peek" = "read"): Promise<U> {
    const { abortScope } = this;
    if (!abortScope || (abortScope.signal.aborted && this.#state === FINISHED)) return call();
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        this.#stop();
        if (kind === "read") this.#state = FINISHED;
        reject(abortScope.signal.reason);
      };
      abortScope.add(stop);
      if (abortScope.signal.aborted) return;
      call()
        .finally(() => abortScope.remove(stop))
        .then(resolve, reject);
    });
  }

  /** Puts the streams among the coming items in the care of `pending`. */
  reportPending(pending: PendingStreams): void {
    if (this.#state !== FINISHED) this.#recipe.reportPending?.(pending);
  }
}

/** Makes a stage that follows `source`: it shares its signal, and by default closes it. */
export function follow<T, Raw = T>(
  source: AsyncCursor<unknown>,
  recipe: Recipe<T, Raw>,
): AsyncCursor<T> {
  recipe.close ??= () => source.close();
  recipe.reportPending ??= (pending) => source.reportPending(pending);
  return new AsyncCursor<T>(recipe, source.abortScope);
}

/** The `reportPending` of a stage whose items come from several sources. */
export function reportingAll(sources: AsyncCursor<unknown>[]): (pending: PendingStreams) => void {
  return (pending) => {
    for (const source of sources) source.reportPending(pending);
  };
}
