/** The type of `_`. */
export type Gap = symbol & { readonly "~gap": true };

/**
 * Leaves a gap among the arguments of `partial`, for the caller to fill.
 *
 * @example
 * ```ts
 * import { _, partial } from "@borrowkit/partial";
 *
 * partial(Math.pow, _, 2)(3); // => 9
 * ```
 */
export const _: Gap = /* @__PURE__ */ Symbol.for("borrowkit.partial.gap") as Gap;

/** Refuses `_` where it would be taken for a value. */
export function checkNoGap(call: string, args: unknown[]): void {
  if (args.includes(_)) {
    throw new TypeError(`${call}: args must be values, got _; leave gaps with partial`);
  }
}
