import { checkArray, refuse, refuseNumber } from "@borrowkit/common";
import { checkCount, checkVersion } from "../shared/snapshot.ts";
import { type Handle, maxHandle, slotCount } from "./handle.ts";

/** An `Arena` as plain data, made by `snapshot()` and read by `Arena.restore`. */
export interface ArenaSnapshot<T, Tag = T> {
  /** The version of this format, which is 1. */
  readonly version: number;
  /** The number of slots. Each appears exactly once in `entries`, `free` or `retired`. */
  readonly slots: number;
  /** The items, in order of insertion. An `undefined` item is left out of its pair. */
  readonly entries: readonly (readonly [handle: Handle<Tag>, item: T])[];
  /** The handles that the vacant slots will issue, the last one first. */
  readonly free: readonly number[];
  /** The slots that have issued their last handle. */
  readonly retired: readonly number[];
}

const subject = "Arena.restore: snapshot";

/** Lists the slots that are vacant and will not be reused. */
export function retiredSlots(handles: readonly number[], free: readonly number[]): number[] {
  const reusable = new Uint8Array(handles.length);
  for (const handle of free) reusable[handle & (slotCount - 1)] = 1;
  const retired: number[] = [];
  for (let slot = 0; slot < handles.length; slot++) {
    if (Number.isNaN(handles[slot]) && !reusable[slot]) retired.push(slot);
  }
  return retired;
}

/** Refuses a snapshot that no arena could have made. */
export function checkArenaSnapshot<T, Tag>(snapshot: ArenaSnapshot<T, Tag>): void {
  checkVersion(subject, snapshot);
  const { slots, entries, free, retired } = snapshot;
  checkArray(`${subject}.entries`, entries);
  checkArray(`${subject}.free`, free);
  checkArray(`${subject}.retired`, retired);
  const listed = entries.length + free.length + retired.length;
  checkCount(`${subject}.slots`, slots, listed, "entries, free handles and retired slots");
  if (slots > slotCount) refuseNumber(`${subject}.slots`, `at most ${slotCount}`, slots);

  // A sparse array can claim any length, so nothing is allocated until every slot has been read.
  checkSlots(snapshot, (slot) => slot < slots, `in a slot below ${slots}`);
  const seen = new Uint8Array(slots);
  checkSlots(snapshot, (slot) => (seen[slot] as number)++ === 0, "in a slot of its own");
}

/** Refuses the first number in the snapshot that is out of range, or whose slot fails `accepts`. */
function checkSlots<T, Tag>(
  { entries, free, retired }: ArenaSnapshot<T, Tag>,
  accepts: (slot: number) => boolean,
  expected: string,
): void {
  const check = (list: string, index: number, value: number, min: number, max: number): void => {
    const inRange = Number.isInteger(value) && value >= min && value <= max;
    if (inRange && accepts(value & (slotCount - 1))) return;
    const wanted = inRange ? expected : `an integer from ${min} to ${max}`;
    refuseNumber(`${subject}.${list}[${index}]${list === "entries" ? "[0]" : ""}`, wanted, value);
  };
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index];
    if (!Array.isArray(entry) || entry.length > 2) {
      refuse(`${subject}.entries[${index}]`, "a [handle, item] pair", entry);
    }
    check("entries", index, entry[0], slotCount, maxHandle);
  }
  // A vacant slot has issued a handle already, so its next is of the second generation at least.
  for (let index = 0; index < free.length; index++) {
    check("free", index, free[index] as number, 2 * slotCount, maxHandle);
  }
  for (let index = 0; index < retired.length; index++) {
    check("retired", index, retired[index] as number, 0, slotCount - 1);
  }
}
