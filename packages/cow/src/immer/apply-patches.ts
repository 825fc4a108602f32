import { checkArray, describe, isObject, refuse } from "@borrowkit/common";
import { isDraft } from "../draft/inspect.ts";
import type { Properties } from "../values/properties.ts";
import { containerKindOf } from "./draftable.ts";
import { produce } from "./produce.ts";
import { nothing, type Patch } from "./types.ts";

/**
 * Returns `base` with `patches` applied. A draft is written to, and anything else is left as it is.
 *
 * @throws `TypeError` for a malformed patch, and `RangeError` for a path that leads nowhere.
 * @example
 * ```ts
 * import { applyPatches } from "@borrowkit/cow/immer";
 *
 * applyPatches({ n: 0 }, [{ op: "replace", path: ["n"], value: 1 }]); // => { n: 1 }
 * ```
 */
export function applyPatches<T>(base: T, patches: readonly Patch[]): T {
  checkArray("applyPatches: patches", patches);
  patches.forEach(checkPatch);
  // What comes before the last replacement of the whole value has no effect.
  const last = patches.findLastIndex(({ path }) => path.length === 0);
  const replacement = patches[last]?.value;
  const start = last < 0 ? base : replacement === nothing ? undefined : replacement;
  const apply = (draft: unknown): void => {
    for (let index = last + 1; index < patches.length; index++) {
      applyOne(draft, patches[index] as Patch, index);
    }
  };
  if (!isDraft(start)) return produce(start, apply) as T;
  apply(start);
  return start as T;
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
function applyOne(root: unknown, { op, path, value }: Patch, index: number): void {
  const holder = path.slice(0, -1).reduce(childAt, root);
  const key = path.at(-1) as string | number;
  const kind = isDraft(holder) ? containerKindOf(holder) : undefined;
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
  else (holder as Properties)[key] = value;
}

/** Only own properties, so that no path reaches a prototype. */
function childAt(holder: unknown, key: string | number): unknown {
  if (!isDraft(holder)) return undefined;
  if (containerKindOf(holder) === "map") return (holder as Map<unknown, unknown>).get(key);
  return Object.hasOwn(holder as object, key) ? (holder as Properties)[key] : undefined;
}
