import {
  checkFunction,
  checkLimit,
  checkObject,
  describe,
  type Exposure,
  expose,
  isObject,
  liveState,
} from "@borrowkit/common";
import { kindOf } from "../values/kind.ts";
import type { DeepReadonly, Draft } from "../values/mutability.ts";
import { deepCopy } from "./clone.ts";

/** Options of `Cow.borrowed` and `Cow.owned`. */
export interface CowOptions<T> {
  /** Makes the deep copy, in place of `clone`. What it returns must share nothing writable. */
  clone?: ((value: T) => T) | undefined;
}

/** Options of `Cow.settle`. */
export interface SettleOptions {
  /** How many rounds may change the value. The default is 1,000. */
  maxRounds?: number | undefined;
}

/** A `derived` value came from `update`: it is not the original, but may share parts with it. */
type Ownership = "borrowed" | "derived" | "exclusive";

/**
 * A value that is borrowed until someone needs to write to it, and copied then.
 *
 * @example
 * ```ts
 * import { Cow } from "@borrowkit/cow";
 *
 * const defaults = { ports: [80] };
 * const config = Cow.borrowed(defaults);
 * config.value === defaults; // => true
 * config.toMut().ports.push(443);
 * config.value; // => { ports: [80, 443] }
 * defaults; // => { ports: [80] }
 * ```
 */
export class Cow<T> {
  readonly #state: { value: T; ownership: Ownership };
  readonly #clone: CowOptions<T>["clone"];

  private constructor(value: T, ownership: Ownership, options: CowOptions<T>) {
    const call = ownership === "borrowed" ? "Cow.borrowed" : "Cow.owned";
    checkObject(`${call}: options`, options);
    const { clone } = options;
    if (clone !== undefined) checkFunction(`${call}: clone`, clone);
    this.#state = { value, ownership };
    this.#clone = clone;
    expose(Cow.prototype, Cow.#exposure, this as Cow<unknown>);
  }

  static #exposure(): Exposure<Cow<unknown>> {
    return {
      name: "Cow",
      contents: (cow) => ({ [cow.isBorrowed ? "borrowed" : "owned"]: cow.value }),
      state: liveState((cow) => cow.#state),
      deepClone(cow, copy): Cow<unknown> {
        const { value, ownership } = cow.#state;
        const clone = cow.#clone;
        return new Cow((clone ?? copy)(value), ownership, { clone });
      },
    };
  }

  /** Wraps a value that belongs to someone else, and must not change. */
  static borrowed<T>(value: T, options: CowOptions<T> = {}): Cow<T> {
    return new Cow(value, "borrowed", options);
  }

  /** Wraps a value that nobody else uses, so `toMut` need not copy it. */
  static owned<T>(value: T, options: CowOptions<T> = {}): Cow<T> {
    return new Cow(value, "exclusive", options);
  }

  /** Whether `value` is still the very value that was borrowed. */
  get isBorrowed(): boolean {
    return this.#state.ownership === "borrowed";
  }

  /** The opposite of `isBorrowed`. */
  get isOwned(): boolean {
    return this.#state.ownership !== "borrowed";
  }

  /** The value, for reading. Never a copy made for the purpose. */
  get value(): DeepReadonly<T> {
    return this.#state.value as DeepReadonly<T>;
  }

  /** The value, for writing: a deep copy the first time, and the same one until it is replaced. */
  toMut(): Draft<T> {
    return this.#own("Cow.toMut");
  }

  /** The value, to keep: it shares nothing with what was borrowed. Copies only if it has to. */
  intoOwned(): Draft<T> {
    return this.#own("Cow.intoOwned");
  }

  /** Replaces the value by `fn(value)`, and returns whether that is another value (`Object.is`). */
  update(fn: (value: DeepReadonly<T>) => T | DeepReadonly<T>): boolean {
    checkFunction("Cow.update: fn", fn);
    return this.#replace(this.#apply("Cow.update", fn, this.#state.value));
  }

  /**
   * Applies `fn` until it returns its argument, and returns whether the value changed. Past
   * `maxRounds` it throws a `RangeError`, and the value stays what it was before the call.
   */
  settle(
    fn: (value: DeepReadonly<T>) => T | DeepReadonly<T>,
    options: SettleOptions = {},
  ): boolean {
    checkFunction("Cow.settle: fn", fn);
    checkObject("Cow.settle: options", options);
    const { maxRounds = 1000 } = options;
    checkLimit("Cow.settle: maxRounds", maxRounds, 1);
    let value = this.#state.value;
    for (let round = 0; round <= maxRounds; round++) {
      const next = this.#apply("Cow.settle", fn, value);
      if (Object.is(next, value)) return this.#replace(value);
      value = next;
    }
    throw new RangeError(
      `Cow.settle: value must stop changing within ${maxRounds} rounds; return it as it is when done, or raise maxRounds`,
    );
  }

  #apply(call: string, fn: (value: DeepReadonly<T>) => unknown, value: T): T {
    const before = this.#state.value;
    const next = fn(value as DeepReadonly<T>) as T;
    // Storing `next` would undo a `toMut` or an `update` that `fn` made.
    if (Object.is(before, this.#state.value)) return next;
    throw new TypeError(`${call}: fn must not change its own Cow; return the new value instead`);
  }

  #replace(next: T): boolean {
    if (Object.is(next, this.#state.value)) return false;
    this.#state.value = next;
    this.#state.ownership = "derived";
    return true;
  }

  #own(call: string): Draft<T> {
    if (this.#state.ownership !== "exclusive") {
      const value = this.#state.value;
      const clone = this.#clone;
      const copy = clone ? clone(value) : deepCopy(call, value);
      const needsCopy = isObject(value) && kindOf(value) !== "shared";
      if (needsCopy && (copy === value || !isObject(copy))) {
        const actual = copy === value ? "the same one" : describe(copy);
        throw new TypeError(`${call}: clone must return a new object, got ${actual}`);
      }
      this.#state.value = copy;
      this.#state.ownership = "exclusive";
    }
    return this.#state.value as Draft<T>;
  }
}
