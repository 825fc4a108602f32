import { checkFunction, type Exposure, expose, liveState } from "@borrowkit/common";

/** The one owner of a value. Once the value has moved on, every use throws a `TypeError`. */
export interface Owned<T> {
  /** The value, which stays with this owner. */
  readonly value: T;
  /** Hands the value to a new owner. */
  move(): Owned<T>;
  /** Hands the value to `fn`, for good even if it throws, and returns an owner of its result. */
  into<Result>(fn: (value: T) => Result): Owned<Result>;
  /** Hands the bare value to the caller. */
  take(): T;
}

/** Takes the place of a value that has moved on. `undefined` would not do, as it can be owned. */
const moved: unique symbol = /* @__PURE__ */ Symbol("moved");

interface Box<T> {
  value: T | typeof moved;
}

class Owner<T> implements Owned<T> {
  static #exposure(): Exposure<Owner<unknown>> {
    return {
      name: "Owned",
      contents: (owner) => (owner.#box.value === moved ? { moved: true } : { ...owner.#box }),
      state: liveState((owner) => owner.#box),
      deepClone: (owner, copy) => new Owner(copy(owner.#box.value)),
    };
  }

  /** Read only through this private field, which is how cow knows to run a method on a copy. */
  readonly #box: Box<T>;

  constructor(value: T) {
    this.#box = { value };
    expose(Owner.prototype, Owner.#exposure, this);
  }

  get value(): T {
    return peek("value", this.#box);
  }

  /** Without a setter, sloppy-mode code would lose the assignment silently. */
  set value(_: T) {
    throw new TypeError("Owned.value: value is read-only; use into");
  }

  move(): Owned<T> {
    return new Owner(give("move", this.#box));
  }

  into<Result>(fn: (value: T) => Result): Owned<Result> {
    checkFunction("Owned.into: fn", fn);
    return new Owner(fn(give("into", this.#box)));
  }

  take(): T {
    return give("take", this.#box);
  }
}

function peek<T>(call: string, { value }: Box<T>): T {
  // Testing the type first spares V8 a slow comparison of values of any type.
  if (typeof value === "symbol" && value === moved)
    throw new TypeError(`Owned.${call}: value was moved`);
  return value as T;
}

function give<T>(call: string, box: Box<T>): T {
  const value = peek(call, box);
  box.value = moved;
  return value;
}

/**
 * Gives `value` one owner, so that using it after a hand-over is an error.
 *
 * @example
 * ```ts
 * import { own } from "@borrowkit/cell";
 *
 * const ticket = own({ seat: 12 });
 * const passedOn = ticket.move();
 * passedOn.value; // => { seat: 12 }
 * ticket.value; // throws TypeError: Owned.value: value was moved
 * ```
 */
export function own<T>(value: T): Owned<T> {
  return new Owner(value);
}
