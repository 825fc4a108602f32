import { describe, isObject, tagOf } from "@borrowkit/common";
import { isKnownDense } from "../../values/dense-arrays.ts";
import { containerOf, entriesOf } from "../container.ts";
import type { Operation } from "../operation.ts";
import { toPointer } from "../pointer.ts";
import type { Change } from "./changes-inside.ts";
import { type LinkedPath, pathOf } from "./linked-path.ts";

function refuseAt(place: LinkedPath, actual: string): never {
  const pointer = JSON.stringify(toPointer(pathOf(place)));
  throw new TypeError(`diff: with pointers, the value at ${pointer} must be JSON, got ${actual}`);
}

function checkStep(place: NonNullable<LinkedPath>): void {
  if (place.kind === "map" || place.kind === "set") refuseAt(place.parent, place.kind);
  if (typeof place.key === "symbol") refuseAt(place.parent, `the key ${describe(place.key)}`);
}

function pointerTo(place: LinkedPath): string {
  for (let step = place; step; step = step.parent) checkStep(step);
  return toPointer(pathOf(place));
}

function isJsonLeaf(value: unknown): boolean {
  return (
    value === null ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    Number.isFinite(value)
  );
}

/** Whether `JSON.stringify` leaves out a property with this value. */
function isOmitted(value: unknown): boolean {
  return value === undefined || typeof value === "function" || typeof value === "symbol";
}

function nameOf(value: unknown): string {
  if (Array.isArray(value)) return "an array with holes, named keys or a class";
  return isObject(value) && tagOf(value) === "Object" ? "an instance of a class" : describe(value);
}

/** Refuses a value that would not come back from JSON as it is. */
function checkJson(root: unknown, rootPlace: LinkedPath): void {
  const isFinished = new Map<unknown, boolean>();
  const tasks: ([unknown, LinkedPath] | (() => void))[] = [[root, rootPlace]];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    if (typeof task === "function") {
      task();
      continue;
    }
    const [value, parent] = task;
    if (isJsonLeaf(value) || isFinished.get(value)) continue;
    if (isFinished.has(value)) refuseAt(parent, "a cycle");
    const kind = containerOf(value);
    if (kind !== "object" && !(kind === "array" && isKnownDense(value as unknown[]))) {
      refuseAt(parent, nameOf(value));
    }
    isFinished.set(value, false);
    tasks.push(() => isFinished.set(value, true));
    for (const [key, child] of entriesOf(value as object, kind)) {
      const place = { parent, kind, key };
      checkStep(place);
      tasks.push([child, place]);
    }
  }
}

/** Spells a change as RFC 6902 does, for a receiver that holds the old value as JSON. */
export function toJsonOperation({ op, place, from, before, after }: Change): Operation<string> {
  const path = pointerTo(place);
  if (op === "move") return { op, from: pointerTo(from), path };
  const isAbsent = place?.kind === "object" && isOmitted(before);
  if (op === "remove") return isAbsent ? refuseAt(place, describe(before)) : { op, path };
  checkJson(after, place);
  // `add` sets a property whether or not it is there.
  return { op: isAbsent ? "add" : op, path, value: after };
}
