import { isEnumerable, type Properties, put } from "../../values/properties.ts";
import type { Container } from "../container.ts";
import { CountedBTree } from "./counted-b-tree.ts";
import { refuseOperation } from "./operation-error.ts";

/** One container, as a patch reads and writes it. Only a fresh copy may be written to. */
export interface Slots<Key = unknown> {
  /** Checks one step of a path. It must name what is there, unless the step is for an `add`. */
  keyFor(step: unknown, isAdd: boolean): Key;
  get(key: Key): unknown;
  replace(key: Key, value: unknown): void;
  add(key: Key, value: unknown): void;
  remove(key: Key): void;
  /** Brings the container up to date with the writes so far. */
  flush?(): void;
}

function objectSlots(object: Properties): Slots<PropertyKey> {
  return {
    keyFor(step, isAdd): PropertyKey {
      const key = typeof step === "number" ? String(step) : step;
      if (typeof key !== "string" && typeof key !== "symbol") {
        refuseOperation(
          "a key of an object must be a string, a number or a symbol",
          step,
          TypeError,
        );
      }
      return isAdd || isEnumerable(object, key) ? key : refuseOperation("the key must exist", step);
    },
    get: (key) => object[key],
    replace: (key, value) => put(object, key, value),
    add: (key, value) => put(object, key, value),
    remove: (key) => delete object[key],
  };
}

function mapSlots(map: Map<unknown, unknown>): Slots {
  return {
    keyFor: (step, isAdd) =>
      isAdd || map.has(step) ? step : refuseOperation("the key must exist", step),
    get: (key) => map.get(key),
    replace: (key, value) => map.set(key, value),
    add: (key, value) => map.set(key, value),
    remove: (key) => map.delete(key),
  };
}

function listSlots(items: CountedBTree): Slots<number> {
  return {
    keyFor(step, isAdd): number {
      if (isAdd && step === "-") return items.length;
      const index = typeof step === "string" && /^(0|[1-9]\d*)$/.test(step) ? Number(step) : step;
      const end = items.length + (isAdd ? 1 : 0);
      const fits =
        typeof index === "number" && Number.isInteger(index) && index >= 0 && index < end;
      return fits ? index : refuseOperation(`the index must be a whole number below ${end}`, step);
    },
    get: (index) => items.get(index),
    replace: (index, value) => items.set(index, value),
    add: (index, value) => items.insert(index, value),
    remove: (index) => items.remove(index),
    flush: () => items.toArray(),
  };
}

/** The `Set` itself keeps the members up to date, and gets their order when it is flushed. */
function setSlots(set: Set<unknown>): Slots<number> {
  const items = new CountedBTree([...set]);
  const include = (value: unknown): unknown =>
    set.has(value) ? refuseOperation("the value must be new to the Set", value) : set.add(value);
  return {
    ...listSlots(items),
    replace(index, value): void {
      set.delete(items.get(index));
      include(value);
      items.set(index, value);
    },
    add(index, value): void {
      include(value);
      items.insert(index, value);
    },
    remove(index): void {
      set.delete(items.get(index));
      items.remove(index);
    },
    flush(): void {
      set.clear();
      for (const item of items.toArray()) set.add(item);
    },
  };
}

/** Opens a container for a patch. */
export function slotsOf(container: object, kind: Container): Slots {
  switch (kind) {
    case "object":
      return objectSlots(container as Properties);
    case "map":
      return mapSlots(container as Map<unknown, unknown>);
    case "array":
      return listSlots(new CountedBTree(container as unknown[]));
    case "set":
      return setSlots(container as Set<unknown>);
  }
}
