export { applyPatch } from "./patch/apply/apply-patch.ts";
export { type DiffOptions, diff } from "./patch/diff/diff.ts";
export type { AnyOperation, Operation, Path } from "./patch/operation.ts";
