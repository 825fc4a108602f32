const brand: symbol = /* @__PURE__ */ Symbol.for("borrowkit.EndOfInputError");

/**
 * A read went past the last byte. Unlike other errors, it may be cured by appending more.
 *
 * @example
 * ```ts
 * import { ByteCursor, EndOfInputError } from "@borrowkit/scan/bytes";
 *
 * let missing = 0;
 * try {
 *   new ByteCursor(Uint8Array.of(1)).u32();
 * } catch (error) {
 *   if (error instanceof EndOfInputError) missing = error.missing;
 * }
 * missing; // => 3
 * ```
 */
export class EndOfInputError extends RangeError {
  /** Always `"EndOfInputError"`. */
  override readonly name: string = "EndOfInputError";
  /** How many more bytes the read needs; for a varint, the least it could need. */
  readonly missing: number;

  /** Makes an error for a read that is `missing` bytes short. */
  constructor(message: string, missing: number) {
    super(message);
    this.missing = missing;
    Object.defineProperty(this, brand, { value: true });
  }

  /** Lets `instanceof` know an error from another copy of this package, such as the CommonJS one. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this, and must not match all
    return this === EndOfInputError ? brand in Object(value) : super[Symbol.hasInstance](value);
  }
}
