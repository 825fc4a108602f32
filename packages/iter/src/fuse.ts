export { type FuseOptions, fuse } from "./fuse/fuse.ts";
export type { Fused, Fusion } from "./fuse/types.ts";
