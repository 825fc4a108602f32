import { type Failure, isThenable } from "@borrowkit/common";
import { END, isEnd, type Pulled } from "../../shared/end.ts";
import type { AbortScope } from "./abort-scope.ts";
import type { Awaitable } from "./awaitable.ts";
import { type Closing, closeAfter, closeQuietly } from "./close.ts";
import { Mutex } from "./mutex.ts";

/** What `refine` returns to drop an item. */
export const SKIP: unique symbol = /* @__PURE__ */ Symbol();

function isSkip(item: unknown): boolean {
  // `typeof` first, for the same reason as in `isEnd`.
  return typeof item === "symbol" && item === SKIP;
}

/** Is told of the items that stages have in hand ahead of their turn. */
export interface Watcher {
  hold(item: unknown): void;
  release(item: unknown): void;
}

/** How a stage makes its items. */
export interface Recipe<T, Raw = T> {
  /** Where the raw items come from: one for one from another stage, or from a function. */
  supply: AsyncCursor<Raw> | (() => Awaitable<Pulled<Raw>>);
  /** Turns a raw item into an item. */
  refine?(raw: Raw): Awaitable<Pulled<T> | typeof SKIP>;
  /** Called when `supply` has thrown, before `close`. */
  fail?(): void;
  /** The stages that this one closes when it finishes. */
  sources?: readonly AsyncCursor<unknown>[];
  /** Closes what must close before `sources`. `refining` says whether `refine` was cut short. */
  close?(cause: Failure | undefined, refining: boolean): Closing;
  /** Shows a new watcher the items that are in hand already. */
  watch?(watcher: Watcher): void;
  /** Whether this stage yields the items of a user's source as they are. */
  isOrigin?: boolean;
}

/** A pull that is under way. */
interface Pull {
  /** The stage that was asked, or `undefined` once closing has answered in its place. */
  asked: AsyncCursor<unknown> | undefined;
  resolve(item: unknown): void;
  reject(error: unknown): void;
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
 * pull ahead of it may never end; that pull then ends at once.
 */
export class AsyncCursor<T> {
  readonly abortScope: AbortScope | undefined;
  readonly isOrigin: boolean;
  /** Whether a read throws what caused the closing, so that this stage does not seem complete. */
  reportsCause: boolean = false;
  watchers: Watcher[] | undefined;
  #state: State = OPEN;
  /** What the pending read, or else the next, throws although the stage is closed. */
  #failure: Failure | undefined;
  /** The pull that waits for this stage's `supply` or `refine`. */
  #waiting: Pull | undefined;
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
    this.isOrigin = recipe.isOrigin === true;
  }

  get finished(): boolean {
    return this.#state >= ABORTED;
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
    }, loan);
  }

  /** Runs `task` after the pulls made so far, unless `loan` is dismissed before its turn. */
  inTurn<U>(task: () => Awaitable<U>, loan?: AsyncCursor<T>): Promise<U> {
    return this.#calledOff ? Promise.resolve().then(task) : this.#mutex.run(task, loan);
  }

  /** A stage that gets its items from `supply`, in this one's turns, and leaves this one open. */
  lend(supply: (loan: AsyncCursor<T>) => Promise<Pulled<T>>): AsyncCursor<T> {
    const loan: AsyncCursor<T> = new AsyncCursor(
      { supply: () => supply(loan), close: () => void this.#mutex.dismiss(loan) },
      this.abortScope,
    );
    return loan;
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
    if (!unclaimed) {
      return new Promise((resolve, reject) => this.#advance({ asked: this, resolve, reject }));
    }
    this.#unclaimed = undefined;
    this.#mutex.release();
    return unclaimed;
  }

  /**
   * Fetches an item at the highest free stage and carries it down to this one, so that a run of
   * stages costs one promise, not one each. It holds the turns from `stage` down to this one.
   */
  async #advance(pull: Pull): Promise<void> {
    let stage: AsyncCursor<unknown> = this;
    let item: unknown = SKIP;
    let failure: Failure | undefined;
    try {
      while (!stage.finished && !isEnd(item)) {
        if (isSkip(item)) {
          stage = stage.#climb();
          stage.#waiting = pull;
          item = await stage.#supply();
          if (!pull.asked) return;
          stage.#waiting = undefined;
        } else if (stage === this) {
          this.#mutex.release();
          return pull.resolve(item);
        } else {
          stage = stage.#descend();
        }
        const refine = stage.#refine;
        if (!refine || stage.#state !== OPEN || isEnd(item)) continue;
        stage.#state = REFINING;
        item = refine(item);
        if (isThenable(item)) {
          stage.#waiting = pull;
          item = await item;
          if (!pull.asked) return;
          stage.#waiting = undefined;
        }
        if (stage.#state === REFINING) stage.#state = OPEN;
      }
    } catch (error) {
      if (!pull.asked) return;
      stage.#waiting = undefined;
      if (stage.#state === OPEN) stage.#recipe.fail?.();
      // Once closed, a failure is only the echo of work that was called off.
      if (!stage.finished) failure = { error };
    }
    this.#finish(pull, stage, failure);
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
  #finish(pull: Pull, highest: AsyncCursor<unknown>, failure?: Failure): void {
    const end = (fallback?: Failure): void => {
      let outcome = failure;
      for (let stage = highest; ; stage = stage.#descend()) {
        outcome ??= stage.#failure;
        stage.#failure = undefined;
        if (stage === this) break;
      }
      this.#mutex.release();
      // As in `for await`, a failure outranks one from closing.
      outcome ??= fallback;
      if (outcome) pull.reject(outcome.error);
      else pull.resolve(END);
    };
    const closing = this.close(failure);
    if (!closing) return void end();
    closing.then(
      () => end(),
      (error: unknown) => end({ error }),
    );
  }

  /** Ends the pull that waits here, whatever it waits for. */
  #interrupt(): void {
    const pull = this.#waiting;
    const asked = pull?.asked;
    if (!asked) return;
    this.#waiting = pull.asked = undefined;
    asked.#finish(pull, this);
  }

  /** Finishes this stage. `cause` is the abort, timeout or error that led to it, if any. */
  close(cause?: Failure): Closing {
    this.#unclaimed = undefined;
    if (this.finished) return undefined;
    const refining = this.#state === REFINING;
    this.#state = this.abortScope?.signal.aborted ? ABORTED : FINISHED;
    if (this.reportsCause && this.#state === FINISHED) this.#failure = cause;
    this.abortScope?.remove(this.#stop);
    // Deferred, since what the pull waits for may be the caller.
    if (this.#waiting) Promise.resolve().then(() => this.#interrupt());
    const { close, sources } = this.#recipe;
    const inner = close?.(cause, refining);
    return sources ? closeAfter(inner, sources, cause) : inner;
  }

  /** Closes without waiting for that, and makes the pending read reject, or else the next. */
  fail(error: unknown): void {
    if (this.finished) return;
    void closeQuietly(this, { error });
    this.#failure = { error };
  }

  /** Closes at the user's wish, after which an earlier abort or failure is of no interest. */
  async leave(): Promise<void> {
    this.#failure = undefined;
    if (!this.abortScope?.signal.aborted)
      return this.abortable(async () => void (await this.close()));
    this.#stop();
    this.#state = FINISHED;
  }

  readonly #stop = (): void => void closeQuietly(this, { error: this.abortScope?.signal.reason });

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

  /** This stage, made to fail as soon as one of `others`, which it reads, meets its own abort. */
  obey(others: AsyncCursor<unknown>[]): AsyncCursor<T> {
    const foreign = others.filter(({ abortScope }) => abortScope && abortScope !== this.abortScope);
    if (foreign.length === 0) return this;
    function stop(): void {
      const aborted = foreign.find(
        (one) => one.#state !== FINISHED && one.abortScope?.signal.aborted,
      );
      if (aborted) stage.fail(aborted.abortScope?.signal.reason);
    }
    function close(): undefined {
      for (const { abortScope } of foreign) abortScope?.remove(stop);
    }
    const stage: AsyncCursor<T> = follow(this, { supply: this, close });
    for (const { abortScope } of foreign) if (!stage.finished) abortScope?.add(stop);
    return stage.closeOnAbort();
  }

  /** Shows `watcher` the items that are in hand here and upstream, now and as more come. */
  watch(watcher: Watcher): void {
    if (this.#state === FINISHED) return;
    this.watchers ??= [];
    this.watchers.push(watcher);
    this.#recipe.watch?.(watcher);
    for (const source of this.#recipe.sources ?? []) source.watch(watcher);
  }

  /** Tells the watchers that `item` has to wait for its turn. */
  hold(item: unknown): void {
    if (this.watchers) for (const watcher of this.watchers) watcher.hold(item);
  }

  /** Tells the watchers that `item`'s turn has come. */
  release(item: unknown): void {
    if (this.watchers) for (const watcher of this.watchers) watcher.release(item);
  }
}

/** Makes a stage that follows `source`: it shares its signal, and by default closes it. */
export function follow<T, Raw = T>(
  source: AsyncCursor<unknown>,
  recipe: Recipe<T, Raw>,
): AsyncCursor<T> {
  recipe.sources ??= [source];
  return new AsyncCursor<T>(recipe, source.abortScope);
}
