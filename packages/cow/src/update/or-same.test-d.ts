import { expectTypeOf, test } from "vitest";
import { filterOrSame, mapOrSame } from "../index.ts";

declare const frozen: readonly (string | null)[];

test("a read-only array stays read-only, since it may be returned", () => {
  expectTypeOf(mapOrSame([1], (n) => n + 1)).toEqualTypeOf<number[]>();
  expectTypeOf(mapOrSame(frozen, (text) => text ?? "")).toEqualTypeOf<readonly string[]>();
  expectTypeOf(filterOrSame(frozen, (text) => text !== null)).toEqualTypeOf<readonly string[]>();
  // @ts-expect-error: not an array
  mapOrSame(new Set([1]), String);
});
