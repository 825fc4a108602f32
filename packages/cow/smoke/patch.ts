import { applyPatch, diff } from "@borrowkit/cow/patch";

/** Uses the built entry point as a consumer would, on every runtime. */
export function smoke(equal: (actual: unknown, expected: unknown) => void): void {
  const before = { tags: ["a", "b", "c"], seen: new Set([1, 2]) };
  const after = { tags: ["b", "c", "a"], seen: new Set([2]) };
  equal(diff(before.tags, after.tags, { pointers: true }), [
    { op: "move", from: "/0", path: "/2" },
  ]);
  const undone = applyPatch(after, diff(after, before));
  equal([undone.tags, [...undone.seen]], [before.tags, [1, 2]]);
}
