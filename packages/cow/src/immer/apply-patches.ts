import { applyPatchesIn } from "./core/apply-patches.ts";
import type { Patch } from "./core/dialect.ts";
import { defaults } from "./rules.ts";

/**
 * Returns `base` with `patches` applied. A draft is written to, and anything else is left as it is.
 *
 * @throws `TypeError` for a malformed patch, and `RangeError` for a path that leads nowhere.
 * @example
 * ```ts
 * import { applyPatches } from "@borrowkit/cow/immer";
 *
 * applyPatches({ n: 0 }, [{ op: "replace", path: ["n"], value: 1 }]); // => { n: 1 }
 * ```
 */
export function applyPatches<T>(base: T, patches: readonly Patch[]): T {
  return applyPatchesIn(defaults, base, patches) as T;
}
