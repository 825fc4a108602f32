import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { applyPatch } from "../patch.ts";

// Users keep patches. This file stands for theirs, so it is never rewritten.
const stored = JSON.parse(
  readFileSync(new URL("fixtures/version-1.json", import.meta.url), "utf8"),
);

test.each(["withArrays", "withPointers"])("a stored patch %s still applies", (form) => {
  expect(applyPatch(stored.before, stored[form])).toStrictEqual(stored.after);
});

test("a stored patch still reads a Map by key and a Set by position", () => {
  const base = { map: new Map([["a", 0]]), set: new Set("abc") };
  const { map, set } = applyPatch(base, stored.collections);
  expect([[...map], [...set]]).toEqual([[[1, "one"]], [..."cdab"]]);
});
