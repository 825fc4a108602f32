import { checkArray, describe, isObject, refuse } from "@borrowkit/common";
import { stateOf } from "../../draft/state.ts";
import type { Classify } from "../../patch/container.ts";
import { type Properties, put } from "../../values/properties.ts";
import type { Dialect, Patch } from "./dialect.ts";
import { produceIn } from "./produce.ts";
import { nothing } from "./symbols.ts";

/**
 * `applyPatches`.
 *
 * @param take - Gives what is stored for the value of a patch.
 */
export function applyPatchesIn(
  dialect: Dialect,
  base: unknown,
  patches: readonly Patch[],
  take: (value: unknown) => unknown = (value) => value,
): unknown {
  checkArray("applyPatches: patches", patches);
  patches.forEach(checkPatch);
  // What comes before the last replacement of the whole value has no effect.
  const last = patches.map(({ path }) => path.length).lastIndexOf(0);
  const replacement = patches[last]?.value;
  const start = last < 0 ? base : replacement === nothing ? undefined : replacement;
  const apply = (draft: unknown): void => {
    for (let index = last + 1; index < patches.length; index++) {
      const { op, path, value } = patches[index] as Patch;
      const patch = { op, path, value: op === "remove" ? value : take(value) };
      applyOne(dialect.containerOf, draft, patch, index);
    }
  };
  if (!stateOf(start)) return produceIn(dialect, start, apply);
  apply(start);
  return start;
}

function checkPatch(patch: Patch, index: number): void {
  const subject = (part: string): string => `applyPatches: patches[${index}]${part}`;
  if (!isObject(patch)) refuse(subject(""), "an object", patch);
  const { op, path } = patch;
  if (!Array.isArray(path)) refuse(subject(".path"), "an array", path);
  if (op !== "add" && op !== "remove" && op !== "replace") {
    refuse(subject(".op"), "add, remove or replace", op);
  }
}

/**
 * As in Immer, the last key need not exist. Undoing an optimistic update relies on that when the
 * data has been fetched again in between.
 */
function applyOne(containerOf: Classify, root: unknown, patch: Patch, index: number): void {
  const { op, path, value } = patch;
  const holder = path.slice(0, -1).reduce((at, step) => childAt(containerOf, at, step), root);
  const key = path[path.length - 1] as string | number;
  const kind = containerOf(holder);
  const badPath = (problem: string): RangeError =>
    new RangeError(`applyPatches: patches[${index}] at [${path.map(describe)}] must ${problem}`);
  if (!kind) throw badPath(`lead into a draftable value, got ${describe(holder)}`);

  if (kind === "map") {
    if (op === "remove") (holder as Map<unknown, unknown>).delete(key);
    else (holder as Map<unknown, unknown>).set(key, value);
  } else if (kind === "set") {
    if (op === "replace") throw badPath("add to a Set or remove from it, got replace");
    (holder as Set<unknown>)[op === "add" ? "add" : "delete"](value);
  } else if (kind === "array" && op !== "replace") {
    const array = holder as unknown[];
    const position = key === "-" && op === "add" ? array.length : Number(key);
    if (!Number.isInteger(position) || position < 0) throw badPath("end in an index");
    if (op === "add") array.splice(position, 0, value);
    else array.splice(position, 1);
  } else if (op === "remove") delete (holder as Properties)[key];
  // A draft takes `__proto__` for an ordinary key, but what an earlier patch added may be no draft.
  else if (stateOf(holder)) (holder as Properties)[key] = value;
  else put(holder as object, key, value);
}

/** Only own properties, so that no path reaches a prototype. */
function childAt(containerOf: Classify, holder: unknown, key: string | number): unknown {
  const kind = containerOf(holder);
  if (!kind) return undefined;
  if (kind === "map") return (holder as Map<unknown, unknown>).get(key);
  return Object.hasOwn(holder as object, key) ? (holder as Properties)[key] : undefined;
}
