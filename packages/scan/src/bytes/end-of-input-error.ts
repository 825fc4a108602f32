import { brandedError } from "@borrowkit/common";

const BrandedRangeError: RangeErrorConstructor = /* @__PURE__ */ brandedError(
  RangeError,
  "EndOfInputError",
);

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
export class EndOfInputError extends BrandedRangeError {
  /** Always `"EndOfInputError"`. */
  override readonly name: string = "EndOfInputError";
  /** How many more bytes the read needs; for a varint, the least it could need. */
  readonly missing: number;

  /** Makes an error for a read that is `missing` bytes short. */
  constructor(message: string, missing: number) {
    super(message);
    this.missing = missing;
  }
}
