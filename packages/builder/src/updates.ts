import type { Slot } from "./slots.ts";

/** The function given to `update`. */
export type Update = (present: unknown) => unknown;

const waiting: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.builder.updates");

/**
 * The updates that wait for a derived field's default, or `undefined` if there is nothing to wait
 * for. That default exists only during a build, so until then they are held in the value's place.
 */
export function waitingUpdates({ isDerived }: Slot, held: unknown): Update[] | undefined {
  if (!isDerived) return undefined;
  return held === undefined ? [] : (held as { [waiting]?: Update[] } | null)?.[waiting];
}

/** What a field holds after `update(key, fn)`. */
export function updated(slot: Slot, held: unknown, fn: Update): unknown {
  if (slot.nesting) return slot.nesting.update("update", fn, held);
  const earlier = waitingUpdates(slot, held);
  if (earlier) return { [waiting]: [...earlier, fn] };
  const { makeDefault } = slot;
  return fn(held === undefined ? makeDefault?.() : held);
}
