import { expect, test, vi } from "vitest";
import { EndOfInputError } from "../bytes.ts";

test("is a RangeError that another copy of the package recognises", async () => {
  vi.resetModules();
  const other = await import("../bytes.ts");
  const error = new other.EndOfInputError("short", 2);
  expect(other.EndOfInputError).not.toBe(EndOfInputError);
  expect([error instanceof EndOfInputError, error instanceof RangeError]).toEqual([true, true]);
  expect([String(error), error.missing]).toEqual(["EndOfInputError: short", 2]);
});

test("claims nothing else, and neither does a subclass", () => {
  class Truncated extends EndOfInputError {}
  const values = [null, new RangeError(""), new EndOfInputError("", 1), new Truncated("", 1)];
  expect(values.map((value) => value instanceof EndOfInputError)).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(values.map((value) => value instanceof Truncated)).toEqual([false, false, false, true]);
});
