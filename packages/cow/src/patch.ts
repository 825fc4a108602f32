export { applyPatch } from "./patch/apply-patch.ts";
export { type DiffOptions, diff } from "./patch/diff.ts";
export type { AnyOperation, Operation, Path } from "./patch/operation.ts";
