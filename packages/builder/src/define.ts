import { type BuilderClass, type Layout, makeClass } from "./builder-class.ts";
import { Definition, type Finish } from "./definition.ts";
import type { Slot } from "./slots.ts";

/**
 * The class for each layout. Definitions with the same setters share one, since a strict
 * comparison fails for instances of two classes. It is held weakly, as names may come from data.
 */
const classes: Map<string, WeakRef<BuilderClass>> = /* @__PURE__ */ new Map();

let collected: FinalizationRegistry<string> | undefined;

function forget(names: string): void {
  // A new class may have taken the entry since.
  if (!classes.get(names)?.deref()) classes.delete(names);
}

function classFor(slots: readonly Slot[]): BuilderClass {
  const layout: Layout = slots.map(({ setter, nesting }) => [setter, nesting !== undefined]);
  // Hermes and workerd may lack these. Sharing serves only tests, and is not worth a leak.
  if (typeof WeakRef !== "function" || typeof FinalizationRegistry !== "function") {
    return makeClass(layout);
  }
  const names = JSON.stringify(layout);
  const known = classes.get(names)?.deref();
  if (known) return known;
  const made = makeClass(layout);
  classes.set(names, new WeakRef(made));
  collected ??= new FinalizationRegistry(forget);
  collected.register(made, names);
  return made;
}

/** Makes the first builder of a definition. `initial` holds the values of its first fields. */
export function define(
  slots: readonly Slot[],
  finish: Finish | undefined,
  initial: readonly unknown[],
): object {
  const definition = new Definition(slots, finish);
  const Builder = classFor(slots);
  return new Builder([...slots.map(({ index }) => initial[index]), definition]);
}
