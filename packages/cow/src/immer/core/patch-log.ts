import { isObject } from "@borrowkit/common";
import { noteWritten } from "../../draft/own-properties.ts";
import type { State } from "../../draft/state.ts";
import type { Outcome, Patch } from "./dialect.ts";
import { snapshot } from "./snapshot.ts";

/**
 * A path as a chain back to the root, which is `undefined`. An item that has moved has one key
 * `before` the recipe, for the inverse patches, and another `after` it.
 */
export type Place = { readonly parent: Place; before: unknown; after: unknown } | undefined;

/** What differs between the libraries in their patches. */
export interface PatchOptions {
  /** Whether paths can name all that may have changed in a draft. If not, it is replaced whole. */
  isPatchable(state: State): boolean;
  /** Whether it is no change to replace one value by the other. */
  isSame(before: unknown, after: unknown): boolean;
}

/** The patches of one recipe and their inverse, as they are being found. */
export class PatchLog {
  readonly patches: Patch[] = [];
  readonly inverse: Patch[] = [];
  /** The changed drafts that are yet to be patched inside, parents first. */
  readonly queue: [State, Place][] = [];
  /** The changed drafts that have not been met yet, by their copies. */
  readonly versions: Map<unknown, State> = new Map();
  /** Inside another recipe a value may hold drafts, and the patches must outlive those. */
  readonly keep: (value: unknown) => unknown;
  private readonly isSame: PatchOptions["isSame"];

  constructor({ scope, isNested }: Outcome, { isPatchable, isSame }: PatchOptions) {
    this.isSame = isSame;
    for (const state of scope.states) {
      if (!state.isChanged) continue;
      if (state.parent && state.key !== undefined) noteWritten(state.parent, state.key);
      if (isPatchable(state)) this.versions.set(state.copy, state);
    }
    const taken = isNested ? new Map<object, object>() : undefined;
    this.keep = (value) => (taken && isObject(value) ? snapshot(scope.rules, value, taken) : value);
  }

  /**
   * Follows what the recipe did, not what looks alike: an assigned value is replaced whole, and an
   * edited one is patched inside. Programs rely on that when they undo after a later change.
   */
  compare(place: Place, before: unknown, after: unknown): void {
    if (Object.is(before, after)) return;
    const state = this.versions.get(after);
    if (state && state.base === before) {
      // Met again, it is replaced whole, so a cycle ends.
      this.versions.delete(after);
      this.queue.push([state, place]);
      return;
    }
    if (this.isSame(before, after)) return;
    this.patches.push({ op: "replace", path: pathOf(place, "after"), value: this.keep(after) });
    this.inverse.push({ op: "replace", path: pathOf(place, "before"), value: this.keep(before) });
  }

  /** Logs an addition in `list`, which is `patches` or `inverse`. */
  add(list: Patch[], parent: Place, key: unknown, value: unknown): void {
    list.push({ op: "add", path: this.pathIn(list, parent, key), value: this.keep(value) });
  }

  /** Logs a removal in `list`, and returns it. */
  remove(list: Patch[], parent: Place, key: unknown): Patch {
    const patch: Patch = { op: "remove", path: this.pathIn(list, parent, key) };
    list.push(patch);
    return patch;
  }

  private pathIn(list: Patch[], parent: Place, key: unknown): Patch["path"] {
    return pathOf({ parent, before: key, after: key }, list === this.patches ? "after" : "before");
  }
}

function pathOf(place: Place, side: "before" | "after"): Patch["path"] {
  let depth = 0;
  for (let step = place; step; step = step.parent) depth++;
  const path = new Array(depth);
  for (let step = place; step; step = step.parent) path[--depth] = step[side];
  return path;
}
