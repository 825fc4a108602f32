import type { Slot } from "./slots.ts";

/** Makes a builder's result from its validated values. */
export type Finish = (values: object) => unknown;

/**
 * What the builders made from one call of `builder` or `extend` share. A deep comparison sees only
 * the names: the rest holds functions, which differ between two runs of the same code.
 */
export class Definition {
  /** Lets a comparison that ignores classes tell `{ a: 1 }` from `{ b: 1 }`. */
  readonly keys: readonly string[];
  readonly #slots: readonly Slot[];
  readonly #slotsByKey: ReadonlyMap<string, Slot>;
  readonly #finish: Finish | undefined;

  constructor(slots: readonly Slot[], finish: Finish | undefined) {
    this.keys = slots.map(({ key }) => key);
    this.#slots = slots;
    this.#slotsByKey = new Map(slots.map((slot) => [slot.key, slot]));
    this.#finish = finish;
  }

  get slots(): readonly Slot[] {
    return this.#slots;
  }

  get finish(): Finish | undefined {
    return this.#finish;
  }

  slotOf(key: string): Slot | undefined {
    return this.#slotsByKey.get(key);
  }
}
