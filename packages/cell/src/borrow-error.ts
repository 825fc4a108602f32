const brand: symbol = /* @__PURE__ */ Symbol.for("borrowkit.BorrowError");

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
export class BorrowError extends Error {
  /** Always `"BorrowError"`. */
  override readonly name: string = "BorrowError";

  /** Makes an error that describes the conflict. */
  constructor(message: string) {
    super(message);
    Object.defineProperty(this, brand, { value: true });
  }

  /** Lets `instanceof` know an error from another copy of this package, such as the CommonJS one. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // Naming the class here would make bundlers rename it, and `console.log` prints that name.
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this, and must not match all
    if (Object.getPrototypeOf(this) !== Error) return super[Symbol.hasInstance](value);
    return brand in Object(value);
  }
}
