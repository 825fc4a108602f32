import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { splitAt, splitAtRest } from "../index.ts";

const halves = (items, index) => splitAt(items, index).map((view) => view.toArray());

test("cuts at any place, counted from either end", () => {
  expect(halves([1, 2, 3], -1)).toEqual([[1, 2], [3]]);
  expect(halves([1, 2, 3], -3)).toEqual([[], [1, 2, 3]]);
  expect(halves([1, 2, 3], 3)).toEqual([[1, 2, 3], []]);
  expect(halves([], 0)).toEqual([[], []]);
});

test("offsets count in the underlying array", () => {
  const [, tail] = splitAt([0, 1, 2, 3, 4], 2);
  expect(splitAt(tail, 1).map((view) => view.offset)).toEqual([2, 3]);
});

test("takes arrays and typed arrays from other realms", () => {
  expect(halves(runInNewContext("[1, 2]"), 1)).toEqual([[1], [2]]);
  expect(halves(runInNewContext("BigInt64Array.of(1n, 2n)"), 1)).toEqual([[1n], [2n]]);
});

test.each([3, -3, 1.5, Number.NaN])("refuses the index %s", (index) => {
  expect(() => splitAt([1, 2], index)).toThrow(
    new RangeError(`splitAt: index must be an integer in range for length 2, got ${index}`),
  );
});

test.each([
  ["ab", '"ab"'],
  [null, "null"],
  [undefined, "undefined"],
  [1n, "1n"],
  [Symbol("s"), "Symbol(s)"],
  [() => {}, "function"],
  [Object.create(null), "object"],
  [{ length: 1, 0: "a" }, "object"],
  [new DataView(new ArrayBuffer(1)), "dataview"],
  [splitAtRest([1, 2], 1)[1], "rest"],
])("refuses what is not a list (%#)", (items, shown) => {
  expect(() => splitAt(items, 0)).toThrow(
    new TypeError(
      `splitAt: items must be an array, a typed array or a view without a gap, got ${shown}`,
    ),
  );
});
