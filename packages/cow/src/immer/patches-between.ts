import { isObject } from "@borrowkit/common";
import { originalOf, type Scope } from "../draft/state.ts";
import type { Container } from "../patch/container.ts";
import { changesBetween } from "../patch/diff/changes.ts";
import type { DiffOptions } from "../patch/diff/changes-inside.ts";
import { toOperation } from "../patch/diff/diff.ts";
import { numbering } from "../patch/diff/list/content-hashes.ts";
import { snapshot } from "./current.ts";
import { containerKindOf } from "./draftable.ts";
import type { Patch } from "./types.ts";

/** The patches from `base` to `result`, which the recipe of `scope` made, and back. */
export function patchesBetween(
  base: unknown,
  result: unknown,
  scope: Scope | undefined,
  isNested: boolean,
): [Patch[], Patch[]] {
  const snapshots = new Map<object, object>();
  const [before, after] = [base, result].map((value) =>
    // Inside another recipe either may hold drafts, and the patches must outlive those.
    isNested && isObject(value) ? snapshot(value, snapshots) : value,
  );
  const sources = new Map<unknown, unknown>();
  for (const state of scope?.states ?? []) {
    if (state.copy) sources.set(state.copy, originalOf(state.base));
  }
  for (const [value, copy] of snapshots) sources.set(copy, sources.get(value) ?? originalOf(value));

  const options = diffOptionsOf((value) => sources.get(value) ?? value);
  const patches = (from: unknown, to: unknown): Patch[] =>
    changesBetween(from, to, options).map(toOperation) as Patch[];
  return [patches(before, after), patches(after, before)];
}

/**
 * Follows what the recipe did, not what looks alike: an assigned value is replaced whole, and an
 * edited one is patched inside. Programs rely on that when they undo after the data has changed again.
 *
 * @param sourceOf - Returns the object that a value is a copy of, or else the value.
 */
function diffOptionsOf(sourceOf: (value: unknown) => unknown): DiffOptions {
  return {
    classify,
    compact: false,
    areVersions: (before, after) => sourceOf(before) === sourceOf(after),
    identify(before, after): [Int32Array, Int32Array] {
      const numberOf = numbering();
      // A primitive has no source, so in a list that keeps its length it is known by its position.
      const keyOf = (item: unknown, index: number): number =>
        isObject(item) || before.length !== after.length ? numberOf(sourceOf(item)) : ~index;
      return [Int32Array.from(before, keyOf), Int32Array.from(after, keyOf)];
    },
  };
}

/** A `Set` is replaced whole: Immer applies a change to one by value, where a diff gives a position. */
function classify(value: unknown): Container | undefined {
  const kind = containerKindOf(value);
  return kind === "set" ? undefined : kind;
}
