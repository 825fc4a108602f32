import fc from "fast-check";
import { expect, test } from "vitest";
import { replace } from "./index.ts";

test("hands over the old value and stores the new one", () => {
  fc.assert(
    fc.property(fc.anything(), fc.anything(), (before, after) => {
      const owner = { slot: before };
      expect(replace(owner, "slot", after)).toBe(before);
      expect(owner.slot).toBe(after);
    }),
  );
});

test("refuses an inherited key", () => {
  expect(() => replace({}, "__proto__", null)).toThrow(RangeError);
});

test("refuses an owner that is no object", () => {
  expect(() => replace("text", "length", 0)).toThrow(
    'replace: owner must be an object, got "text"',
  );
});
