import { brandedError } from "@borrowkit/common";

const BrandedError: ErrorConstructor = /* @__PURE__ */ brandedError(Error, "BorrowError");

/**
 * Thrown when a borrow of a `RefCell` conflicts with one that is still held.
 *
 * @example
 * ```ts
 * import { BorrowError, RefCell } from "@borrowkit/cell";
 *
 * const count = new RefCell(0);
 * try {
 *   count.read(() => count.replace(1));
 * } catch (error) {
 *   error instanceof BorrowError; // => true
 * }
 * ```
 */
export class BorrowError extends BrandedError {
  /** Always `"BorrowError"`. */
  override readonly name: string = "BorrowError";

  /** Makes an error that describes the conflict. */
  constructor(message: string) {
    super(message);
  }
}
