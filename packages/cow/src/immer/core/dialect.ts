import type { DraftRules, Scope } from "../../draft/state.ts";
import type { Classify } from "../../patch/container.ts";

/** One change, as `produceWithPatches` returns it and `applyPatches` takes it. */
export interface Patch {
  op: "add" | "remove" | "replace";
  path: (string | number)[];
  value?: unknown;
}

/** Receives the patches that make a change, and those that undo it. */
export type PatchListener = (patches: Patch[], inversePatches: Patch[]) => void;

/** What a recipe has done. */
export interface Outcome {
  readonly scope: Scope;
  readonly base: unknown;
  readonly result: unknown;
  /** Whether `base` and `result` may hold the drafts of an enclosing recipe. */
  readonly isNested: boolean;
}

/** Makes the patches from the base to the result, and back. */
export type PatchMaker = (outcome: Outcome) => [Patch[], Patch[]];

/** What differs between the libraries that have Immer's API, and between instances of `Immer`. */
export interface Dialect {
  readonly rules: DraftRules;
  /** What a draftable value counts as. */
  readonly containerOf: Classify;
  /** What it counts as when it is frozen. */
  readonly freezingKindOf: Classify;
  /** Whether a recipe may return a promise, and its base must be draftable or a primitive. */
  readonly followsImmer: boolean;
  /** Throws if patches have to be enabled, and have not been. */
  patchMaker(call: string): PatchMaker;
  autoFreeze: boolean;
}
