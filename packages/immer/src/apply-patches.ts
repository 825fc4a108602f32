import { defaults } from "./drafts/dialect.ts";
import { containerOf } from "./drafts/draftable.ts";
import { applyPatchesIn, currentOf, type Dialect, stateOf } from "./engine.ts";
import type { Objectish, Patch } from "./types.ts";

/**
 * Returns `base` with `patches` applied. A draft is written to, and anything else is left as it is.
 *
 * @throws `TypeError` for a malformed patch, and `RangeError` for a path that leads nowhere.
 * @example
 * ```ts
 * import { applyPatches } from "@borrowkit/immer";
 *
 * applyPatches({ n: 0 }, [{ op: "replace", path: ["n"], value: 1 }]); // => { n: 1 }
 * ```
 */
export function applyPatches<T extends Objectish>(base: T, patches: readonly Patch[]): T {
  return applyCopies(defaults, base, patches) as T;
}

/** Stores a copy of each value, which later patches can write to and the result can freeze. */
export function applyCopies(dialect: Dialect, base: unknown, patches: readonly Patch[]): unknown {
  const { handlerOf } = dialect.rules;
  function copyOf(value: unknown, above: Map<unknown, object>): unknown {
    if (!containerOf(value)) return value;
    const known = above.get(value);
    if (known) return known;
    const source = stateOf(value) ? currentOf(value) : (value as object);
    const handler = handlerOf(source);
    const copy = handler?.copyToRead(source) as object;
    // Only a cycle leads back to the same copy: a value in two places is patched in one at a time.
    above.set(value, copy);
    const keys = new Set(copy instanceof Map ? copy.keys() : undefined);
    handler?.replaceParts(
      copy,
      (part) => (keys.has(part) ? part : copyOf(part, above)),
      "applyPatches",
    );
    above.delete(value);
    return copy;
  }
  return applyPatchesIn(dialect, base, patches, (value) => copyOf(value, new Map()));
}
