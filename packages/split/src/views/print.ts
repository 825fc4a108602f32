import { type InspectArguments, show } from "@borrowkit/common";
import { type Frame, placeOf } from "./span.ts";

/** What `console.log` prints of a view: its items, as it would an array's. */
export function printView(view: object, frame: Frame<unknown>, printer: InspectArguments): unknown {
  const { storage, storageLength, length } = frame;
  const name = frame.isRest ? "Rest" : "View";
  if (storage.length !== storageLength) return `${name} <the array has changed length>`;
  // Reads the items that will be shown, and one more, by which Node decides how to align them.
  // The array's length then makes the printer count the others.
  const { maxArrayLength = 100 }: { maxArrayLength?: number | null } = printer[1] ?? {};
  const shown = { length: Math.min(length, (maxArrayLength ?? length) + 1) };
  const items = Array.from(shown, (_, index) => storage[placeOf(frame, index)]);
  items.length = length;
  return show(view, `${name}(${length})`, items, printer);
}
