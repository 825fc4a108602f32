import { expectTypeOf, test } from "vitest";
import { applyPatch, diff, type Operation } from "../patch.ts";

test("the paths' type follows the pointers option", () => {
  expectTypeOf(diff(1, 2)).toEqualTypeOf<Operation[]>();
  expectTypeOf(diff(1, 2, { pointers: true })).toEqualTypeOf<Operation<string>[]>();
});

test("applyPatch keeps the type, and takes either form", () => {
  expectTypeOf(applyPatch({ n: 1 }, diff(1, 2))).toEqualTypeOf<{ n: number }>();
  applyPatch({}, diff(1, 2, { pointers: true }));
  applyPatch({}, [{ op: "copy", from: ["a", 0], path: "/b" }] as const);
  // @ts-expect-error: there is no such operation
  applyPatch({}, [{ op: "delete", path: [] }]);
  // @ts-expect-error: a move needs `from`
  applyPatch({}, [{ op: "move", path: [] }]);
});
