import { handlers } from "../draft/handlers/index.ts";
import { protectiveRules } from "../draft/protective-rules.ts";
import type { DraftRules, State } from "../draft/state.ts";
import { isSameLeaf } from "../patch/container.ts";
import { isKnownDense } from "../values/dense-arrays.ts";
import type { Dialect, PatchMaker } from "./core/dialect.ts";
import { recordedPatches } from "./core/patches.ts";
import { containerKindOf, freezingKindOf, immerKindOf } from "./draftable.ts";

const rules: DraftRules = /* @__PURE__ */ protectiveRules(
  "produce",
  (value) => handlers[immerKindOf(value)],
  true,
);

const patchesOf: PatchMaker = (outcome) =>
  recordedPatches(outcome, { isPatchable, isSame: isSameLeaf });

/** Immer's API with the promise of `edit`. */
export function createDialect(): Dialect {
  return {
    rules,
    containerOf: containerKindOf,
    freezingKindOf,
    followsImmer: false,
    patchMaker: () => patchesOf,
    autoFreeze: true,
  };
}

/** The settings of the functions that belong to no instance of `Immer`. */
export const defaults: Dialect = /* @__PURE__ */ createDialect();

/** A `Set` is replaced whole, and so is an array with holes or named keys, which no path names. */
function isPatchable({ handler: { kind }, base, copy }: State): boolean {
  if (kind === "array") return isKnownDense(base as unknown[]) && isKnownDense(copy as unknown[]);
  return kind === "object" || kind === "record" || kind === "map";
}
