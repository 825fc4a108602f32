import {
  checkBoolean,
  checkFunction,
  checkObject,
  checkSynchronous,
  createLike,
  type Exposure,
  expose,
  isThenable,
  liveState,
  refuse,
} from "@borrowkit/common";
import { BorrowError } from "./borrow-error.ts";
import { Guard, type ReadGuard, type Slot, type WriteGuard } from "./guard.ts";
import type { Shared } from "./shared.ts";

/** Options for `new RefCell`. */
export interface RefCellOptions<T> {
  /**
   * Restores an invariant, in place and synchronously, when a write ends: also a failed one, and
   * before anyone else can borrow.
   */
  afterWrite?: ((value: T) => void) | undefined;
  /** Records a stack trace for each borrow, so that a conflict says where the other one began. */
  debug?: boolean | undefined;
}

/**
 * Holds a value for many readers or one writer at a time. Each use is called a borrow, and one that
 * conflicts with another throws a `BorrowError`.
 *
 * @example
 * ```ts
 * import { RefCell } from "@borrowkit/cell";
 *
 * const names = new RefCell(["Ann"]);
 * names.write((list) => list.push("Bob"));
 * names.read((list) => list.join()); // => "Ann,Bob"
 * names.read(() => names.write((list) => list.pop()));
 * // throws BorrowError: RefCell.write: value is already borrowed for reading
 * ```
 */
export class RefCell<T> {
  static #exposure(): Exposure<RefCell<unknown>> {
    return {
      name: "RefCell",
      contents: (cell) => ({ ...cell.#slot, ...(cell.#borrows > 0 && { borrowed: cell.#use() }) }),
      state: liveState((cell) => cell.#slot),
      deepClone(cell, copy): RefCell<unknown> {
        // Copying is a read: halfway through a write, it would keep a broken invariant for good.
        if (cell.#writing) throw cell.#conflict("RefCell[CLONE]");
        const options = { afterWrite: cell.#afterWrite, debug: cell.#origins !== undefined };
        return createLike(cell, RefCell, copy(cell.#slot.value), options);
      },
    };
  }

  readonly #slot: Slot<T>;
  readonly #afterWrite: ((value: T) => unknown) | undefined;
  /** In debug mode, where each open borrow began, oldest first. */
  readonly #origins: Set<Error> | undefined;
  #borrows: number = 0;
  #writing: boolean = false;

  /** Puts `value` in a cell, without running `afterWrite`. */
  constructor(value: T, options: RefCellOptions<T> = {}) {
    checkObject("RefCell: options", options);
    const { afterWrite, debug = false } = options;
    if (afterWrite !== undefined) checkFunction("RefCell: afterWrite", afterWrite);
    checkBoolean("RefCell: debug", debug);
    this.#slot = { value };
    expose(RefCell.prototype, RefCell.#exposure, this as RefCell<unknown>);
    this.#afterWrite = afterWrite;
    this.#origins = debug ? new Set() : undefined;
  }

  /** Shares the value with `fn` until its promise settles. A conflict throws at once. */
  read<Result>(fn: (value: Shared<T>) => PromiseLike<Result>): Promise<Result>;
  /** Shares the value with `fn` until it returns or throws. */
  read<Result>(fn: (value: Shared<T>) => Result): Result;
  read(fn: (value: Shared<T>) => unknown): unknown {
    return this.#hold("RefCell.read", false, fn as (value: T) => unknown);
  }

  /** Lends the value to `fn` alone until its promise settles. A conflict throws at once. */
  write<Result>(fn: (value: T) => PromiseLike<Result>): Promise<Result>;
  /** Lends the value to `fn` alone until it returns or throws. */
  write<Result>(fn: (value: T) => Result): Result;
  write(fn: (value: T) => unknown): unknown {
    return this.#hold("RefCell.write", true, fn);
  }

  /** Starts a shared borrow. Throws a `BorrowError` if there is a writer. */
  borrow(): ReadGuard<T> {
    return this.#guard("RefCell.borrow", false) as ReadGuard<T>;
  }

  /** Starts the sole borrow. Throws a `BorrowError` if there is any other. */
  borrowMut(): WriteGuard<T> {
    return this.#guard("RefCell.borrowMut", true);
  }

  /** Like `borrow`, but returns `undefined` on a conflict. */
  tryBorrow(): ReadGuard<T> | undefined {
    return this.#writing ? undefined : this.borrow();
  }

  /** Like `borrowMut`, but returns `undefined` on a conflict. */
  tryBorrowMut(): WriteGuard<T> | undefined {
    return this.#borrows ? undefined : this.borrowMut();
  }

  /** Stores `value` and hands over the old one, which stays in the cell if `afterWrite` throws. */
  replace(value: T): T {
    const end = this.#begin("RefCell.replace", true);
    const previous = this.#slot.value;
    this.#slot.value = value;
    try {
      end();
    } catch (error) {
      this.#slot.value = previous;
      throw error;
    }
    return previous;
  }

  /** Starts a borrow and returns what ends it, to be called exactly once. */
  #begin(call: string, writing: boolean): () => void {
    if (writing ? this.#borrows : this.#writing) throw this.#conflict(call);
    const origin = this.#origins && new Error();
    this.#origins?.add(origin as Error);
    this.#borrows++;
    this.#writing = writing;
    return () => {
      try {
        const afterWrite = this.#afterWrite;
        if (writing) checkSynchronous("RefCell", "afterWrite", afterWrite?.(this.#slot.value));
      } finally {
        this.#origins?.delete(origin as Error);
        this.#borrows--;
        this.#writing = false;
      }
    };
  }

  #conflict(call: string): BorrowError {
    const other = this.#origins?.values().next().value;
    const frames = other?.stack?.replace(/^Error.*\n/, "");
    // The final line break sets these frames apart from the error's own.
    const where = frames ? `that borrow began\n${frames}\n` : "pass { debug: true } to see where";
    return new BorrowError(`${call}: value is already borrowed for ${this.#use()}; ${where}`);
  }

  #use(): string {
    return this.#writing ? "writing" : "reading";
  }

  #guard(call: string, writing: boolean): Guard<T> {
    return new Guard(this.#slot, writing, this.#begin(call, writing));
  }

  #hold(call: string, writing: boolean, fn: (value: T) => unknown): unknown {
    if (typeof fn !== "function") refuse(`${call}: fn`, "a function", fn);
    const end = this.#begin(call, writing);
    const succeed = (result: unknown): unknown => {
      end();
      return result;
    };
    const fail = (error: unknown): never => {
      try {
        end();
      } catch (second) {
        throw new AggregateError([error, second], `${call}: fn and afterWrite both threw`);
      }
      throw error;
    };
    let result: unknown;
    try {
      result = fn(this.#slot.value);
      // Adopted by a real promise, because a bare thenable may call back twice, or at once.
      if (isThenable(result)) return Promise.resolve(result).then(succeed, fail);
    } catch (error) {
      fail(error);
    }
    return succeed(result);
  }
}
