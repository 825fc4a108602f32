import fc from "fast-check";
import { expect, test } from "vitest";
import { splitFirst, splitInt, splitOnce, splitPrefix } from "../index.ts";

const text = fc.string({ unit: fc.constantFrom("a", "b", ".", "😀", "\ud83d") });

test("splitPrefix takes whole code points up to the first refusal", () => {
  fc.assert(
    fc.property(text, (value) => {
      const end = `${value}b`.indexOf("b");
      expect(splitPrefix(value, (character) => character !== "b")).toEqual(
        end === 0 ? undefined : [value.slice(0, end), value.slice(end)],
      );
    }),
  );
  const calls = [];
  splitPrefix("😀a!b", (...call) => calls.push(call) < 3);
  expect(calls).toEqual([
    ["😀", 0],
    ["a", 2],
    ["!", 3],
  ]);
});

test("splitOnce cuts at the first separator, which is plain text", () => {
  fc.assert(
    fc.property(text, fc.constantFrom(".", "ab", "😀"), (value, separator) => {
      const [head, ...others] = value.split(separator);
      expect(splitOnce(value, separator)).toEqual(
        others.length === 0 ? undefined : [head, others.join(separator)],
      );
    }),
  );
  expect(splitOnce("ab", "")).toEqual(["", "ab"]);
});

test("splitFirst takes one code point", () => {
  fc.assert(
    fc.property(text, (value) => {
      const [head, ...others] = value;
      expect(splitFirst(value)).toEqual(head && [head, others.join("")]);
    }),
  );
});

test("splitInt reads back every safe integer", () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), text, (value, rest) => {
      expect(splitInt(`${value}${rest}`)).toEqual([value, rest]);
    }),
  );
});

test.each([
  ["+7", [7, ""]],
  ["-0", [0, ""]],
  [`${"0".repeat(400)}7`, [7, ""]],
  ["1.5", [1, ".5"]],
  ["1e3", [1, "e3"]],
  ["0x1f", [0, "x1f"]],
  ["", undefined],
  ["-", undefined],
  [" 1", undefined],
  ["a\n1", undefined],
  ["٣", undefined],
])("splitInt reads a sign and ASCII digits only (%#)", (value, expected) => {
  expect(splitInt(value)).toEqual(expected);
});

test("splitInt refuses what may not be exact", () => {
  const start = "splitInt: the leading number must be a safe integer, got";
  expect(() => splitInt("9007199254740992")).toThrow(new RangeError(`${start} "9007199254740992"`));
  expect(() => splitInt("-9007199254740993")).toThrow(RangeError);
  expect(() => splitInt("9".repeat(400))).toThrow(
    new RangeError(`${start} "${"9".repeat(40)}..."`),
  );
});

test("arguments of the wrong type are refused", () => {
  for (const split of [splitPrefix, splitOnce, splitFirst, splitInt]) {
    expect(() => split(12)).toThrow(new TypeError(`${split.name}: text must be a string, got 12`));
  }
  expect(() => splitOnce("a", /a/)).toThrow("splitOnce: separator must be a string, got regexp");
  expect(() => splitPrefix("", "a")).toThrow('splitPrefix: predicate must be a function, got "a"');
});
