import { refuse } from "@borrowkit/common";

/**
 * Turns an index that may count from the end into one that counts from the start. `last` is the
 * highest allowed: `length - 1` for an item, `length` for a place between items.
 */
export function resolveIndex(subject: string, index: number, length: number, last: number): number {
  if (typeof index !== "number") refuse(subject, "a number", index);
  if (!Number.isInteger(index) || index < -length || index > last) {
    refuse(subject, `an integer in range for length ${length}`, index, RangeError);
  }
  // Adding 0 turns -0 into 0, since a rest shows its index.
  return index + (index < 0 ? length : 0);
}
