import { type Exposure, expose, liveState } from "@borrowkit/common";
import type { Shared } from "./shared.ts";

/** A shared borrow of a `RefCell`, held until it is released or its `using` block ends. */
export interface ReadGuard<T> extends Disposable {
  /** The cell's value. Throws a `TypeError` once the guard is released. */
  readonly value: Shared<T>;
  /** Ends the borrow. Releasing again does nothing. */
  release(): void;
}

/** The sole borrow of a `RefCell`, held until it is released or its `using` block ends. */
export interface WriteGuard<T> extends Disposable {
  /** The cell's value, to change or assign. Throws a `TypeError` once the guard is released. */
  value: T;
  /** Runs `afterWrite` and ends the borrow. Releasing again does nothing. */
  release(): void;
  /** Exists only in the types. Without it a `ReadGuard` would fit, `readonly` notwithstanding. */
  readonly "~writable": true;
}

/** Where a cell keeps its value. */
export interface Slot<T> {
  value: T;
}

/** Both kinds of guard. */
export class Guard<T> implements WriteGuard<T> {
  static #exposure(): Exposure<Guard<unknown>> {
    return {
      name: "Guard",
      contents: (guard) => ({ ...(guard.#borrow.slot ?? { released: true }) }),
      state: liveState((guard) => guard.#borrow),
      shared: true,
    };
  }

  /** The slot and `#end` are dropped on release, so that a forgotten guard keeps nothing alive. */
  readonly #borrow: { readonly writable: boolean; slot: Slot<T> | undefined };
  #end: (() => void) | undefined;
  #release: (() => void) | undefined;
  declare readonly "~writable": true;
  declare [Symbol.dispose]: () => void;

  constructor(slot: Slot<T>, writable: boolean, end: () => void) {
    this.#borrow = { writable, slot };
    this.#end = end;
    expose(Guard.prototype, Guard.#exposure, this);
    // Looked up late, so that a polyfill may load after this module. The fallback is the key that
    // compilers use when they lower `using` for a runtime without the symbol.
    const dispose: symbol = Symbol.dispose ?? Symbol.for("Symbol.dispose");
    if (!(dispose in this)) {
      const release = Object.getOwnPropertyDescriptor(Guard.prototype, "release");
      Object.defineProperty(Guard.prototype, dispose, release as PropertyDescriptor);
    }
  }

  get [Symbol.toStringTag](): string {
    // A test runner also asks its own copy of a guard, which has no private fields.
    if (!(#borrow in this)) return "Guard";
    return this.#borrow.writable ? "WriteGuard" : "ReadGuard";
  }

  get value(): T {
    return this.#slot().value;
  }

  set value(value: T) {
    const slot = this.#slot();
    if (!this.#borrow.writable)
      throw new TypeError("ReadGuard.value: guard is read-only; use borrowMut");
    slot.value = value;
  }

  /**
   * Bound, so that `promise.finally(guard.release)` works. As an own property, it would make any two
   * guards unequal.
   */
  get release(): () => void {
    this.#release ??= () => {
      const end = this.#end;
      this.#end = undefined;
      this.#borrow.slot = undefined;
      end?.();
    };
    return this.#release;
  }

  /** Lets a test put a spy in its place. */
  set release(release: () => void) {
    this.#release = release;
  }

  #slot(): Slot<T> {
    if (this.#borrow.slot) return this.#borrow.slot;
    throw new TypeError(`${this[Symbol.toStringTag]}.value: guard was released`);
  }
}
