import { isObject } from "@borrowkit/common";
import { changesBetween } from "../patch/changes.ts";
import type { Container } from "../patch/container.ts";
import { toOperation } from "../patch/diff.ts";
import { snapshot } from "./current.ts";
import { containerKindOf } from "./draftable.ts";
import type { Patch } from "./types.ts";

/** The patches from `base` to `result`, and back. */
export function patchesBetween(
  base: unknown,
  result: unknown,
  isNested: boolean,
): [Patch[], Patch[]] {
  const [before, after] = [base, result].map((value) =>
    // Inside another recipe either may hold drafts, and the patches must outlive those.
    isNested && isObject(value) ? snapshot(value) : value,
  );
  return [patchesFrom(before, after), patchesFrom(after, before)];
}

function patchesFrom(before: unknown, after: unknown): Patch[] {
  return changesBetween(before, after, { classify, compact: false }).map(toOperation) as Patch[];
}

/** A `Set` is replaced whole: Immer applies a change to one by value, where a diff gives a position. */
function classify(value: unknown): Container | undefined {
  const kind = containerKindOf(value);
  return kind === "set" ? undefined : kind;
}
