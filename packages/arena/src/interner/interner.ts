import {
  checkArray,
  checkString,
  createLike,
  detached,
  type Exposure,
  expose,
  liveState,
  refuse,
  refuseNumber,
} from "@borrowkit/common";
import { checkKey } from "../shared/check.ts";
import { printListing } from "../shared/print.ts";
import { checkCount, checkVersion } from "../shared/snapshot.ts";

/** An `Interner` as plain data, made by `snapshot()` and read by `Interner.restore`. */
export interface InternerSnapshot {
  /** The version of this format, which is 1. */
  readonly version: number;
  /** The number of texts. */
  readonly size: number;
  /** Each text, at the index that is its id. */
  readonly texts: readonly string[];
}

/**
 * Gives each distinct string a small id, counting from 0, that never changes.
 *
 * @example
 * ```ts
 * import { Interner } from "@borrowkit/arena";
 *
 * const names = new Interner();
 * ["b", "a", "b"].map((text) => names.intern(text)); // => [0, 1, 0]
 * names.resolve(1); // => "a"
 * ```
 */
export class Interner {
  static #exposure(): Exposure<Interner> {
    return {
      name: "Interner",
      print: (interner, printer) =>
        printListing(
          interner,
          "Interner",
          { items: interner.#texts, size: interner.size },
          printer,
        ),
      state: liveState((interner) => interner.#texts),
      clone(interner): Interner {
        const twin = createLike(interner, Interner);
        for (const text of interner.#texts) twin.#add(text);
        return twin;
      },
    };
  }

  readonly #ids: Map<string, number> = new Map();
  readonly #texts: string[] = [];

  /** Orders ids as `sort()` orders their texts. It is bound: write `ids.sort(names.compare)`. */
  declare readonly compare: (a: number, b: number) => number;

  /** Makes an empty interner. */
  constructor() {
    const compare = (a: number, b: number): number => {
      const first = this.#textToCompare(a);
      const second = this.#textToCompare(b);
      if (a === b) return 0;
      return first < second ? -1 : 1;
    };
    // Were it enumerable, no two interners would be deeply equal.
    Object.defineProperty(this, "compare", { value: compare, writable: true, configurable: true });
    expose(Interner.prototype, Interner.#exposure, this);
  }

  /**
   * Makes an interner from a `snapshot()`, in which every text has the id that it had.
   *
   * @throws A `TypeError` or `RangeError` if the snapshot is damaged or of an unknown version.
   * @example
   * ```ts
   * import { Interner } from "@borrowkit/arena";
   *
   * const names = new Interner();
   * const id = names.intern("Ann");
   * const saved = JSON.stringify(names.snapshot());
   * Interner.restore(JSON.parse(saved)).resolve(id); // => "Ann"
   * ```
   */
  static restore(snapshot: InternerSnapshot): Interner {
    const subject = "Interner.restore: snapshot";
    checkVersion(subject, snapshot);
    const { size, texts } = snapshot;
    checkArray(`${subject}.texts`, texts);
    checkCount(`${subject}.size`, size, texts.length, "texts");
    const bad = texts.findIndex((text) => typeof text !== "string");
    if (bad >= 0) refuse(`${subject}.texts[${bad}]`, "a string", texts[bad]);
    const interner = new Interner();
    texts.forEach((text, id) => {
      if (interner.intern(text) !== id)
        refuse(`${subject}.texts[${id}]`, "unique", text, RangeError);
    });
    return interner;
  }

  /** The number of distinct strings, which is also the next id. */
  get size(): number {
    return this.#texts.length;
  }

  /** Returns the id of `text`, adding it if it is new. */
  intern(text: string): number {
    checkString("Interner.intern: text", text);
    // A text cut from a longer string would keep all of that alive for as long as the interner.
    return this.#ids.get(text) ?? this.#add(detached(text));
  }

  /** Returns the id of `text` without adding it, or `undefined` if it has none. */
  lookup(text: string): number | undefined {
    checkString("Interner.lookup: text", text);
    return this.#ids.get(text);
  }

  /** Returns the text of `id`, or `undefined` if no string has that id. */
  resolve(id: number): string | undefined {
    checkKey("Interner.resolve: id", id);
    return this.#texts[id];
  }

  /** Returns plain data for `Interner.restore`, which survives JSON and `structuredClone`. */
  snapshot(): InternerSnapshot {
    return { version: 1, size: this.#texts.length, texts: this.#texts.slice() };
  }

  #add(text: string): number {
    const id = this.#texts.length;
    // The map goes first, as it is the one that an engine may find full.
    this.#ids.set(text, id);
    this.#texts.push(text);
    return id;
  }

  #textToCompare(id: number): string {
    const text = typeof id === "number" ? this.#texts[id] : undefined;
    return text ?? refuseNumber("Interner.compare: id", "in use", id);
  }
}
