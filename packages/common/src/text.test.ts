import { expect, test } from "vitest";
import { characterAt, detached } from "./index.ts";

test("reads whole code points, and a lone surrogate alone", () => {
  expect([0, 1, 2].map((position) => characterAt("a😀", position))).toEqual(["a", "😀", "\ude00"]);
});

test("a detached string is equal, lone surrogates included", () => {
  expect(detached('"\ud83d\n')).toBe('"\ud83d\n');
});
