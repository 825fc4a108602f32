import { expose, type InspectArguments, STATE, show } from "@borrowkit/common";
import { type Frame, placeOf } from "./span.ts";

interface Framed {
  readonly [STATE]: Frame<unknown>;
}

/** Lets printers, Vue and cow handle the instances of `View`, and returns it. */
export function withTools<Class extends new (frame: Frame<unknown>) => Framed>(View: Class): Class {
  Object.defineProperty(View.prototype, Symbol.toStringTag, { get: name });
  expose<Framed>(View, "View", {
    print,
    clone: (view, copy) => new View({ ...view[STATE], storage: copy(view[STATE].storage) }),
  });
  return View;
}

function name(this: Partial<Framed>): string {
  // A debugger may ask the prototype, which has no state.
  return this[STATE]?.isRest ? "Rest" : "View";
}

function print(view: Framed, printer: InspectArguments): unknown {
  const frame = view[STATE];
  const { storage, storageLength, length } = frame;
  if (storage.length !== storageLength) return `${name.call(view)} <the array has changed length>`;
  // Reads the items that will be shown, and one more, by which Node decides how to align them.
  // The array's length then makes the printer count the others.
  const { maxArrayLength = 100 }: { maxArrayLength?: number | null } = printer[1] ?? {};
  const shown = { length: Math.min(length, (maxArrayLength ?? length) + 1) };
  const items = Array.from(shown, (_, index) => storage[placeOf(frame, index)]);
  items.length = length;
  return show(view, `${name.call(view)}(${length})`, items, printer);
}
