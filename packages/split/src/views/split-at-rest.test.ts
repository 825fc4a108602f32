import fc from "fast-check";
import { expect, test } from "vitest";
import { eachWithRest, splitAt, splitAtRest } from "../index.ts";

test("a negative index counts from the end of the array or view", () => {
  const [item, rest] = splitAtRest([1, 2, 3], -1);
  expect([item, rest.toArray()]).toEqual([3, [1, 2]]);
  expect(splitAtRest(splitAt([1, 2, 3], 2)[0], -1)[0]).toBe(2);
});

test("there must be an item at the index", () => {
  expect(() => splitAtRest([1, 2], 2)).toThrow(
    new RangeError("splitAtRest: index must be an integer in range for length 2, got 2"),
  );
  expect(() => splitAtRest([], 0)).toThrow(RangeError);
  expect(() => splitAtRest([1], [0])).toThrow(
    new TypeError("splitAtRest: index must be a number, got array"),
  );
});

test("every view of eachWithRest stays right when it is kept", () => {
  fc.assert(
    fc.property(fc.array(fc.integer()), (items) => {
      const kept = [...eachWithRest(items)];
      expect(kept.map(([item, rest]) => [item, rest.toArray()])).toEqual(
        items.map((item, index) => [item, items.toSpliced(index, 1)]),
      );
    }),
  );
});

test("eachWithRest reads each item when its turn comes", () => {
  const items = [1, 1, 1];
  for (const [item, rest] of eachWithRest(items)) rest.after.mapInPlace((later) => later + item);
  expect(items).toEqual([1, 2, 4]);
});

test("eachWithRest fails at the call for a bad argument, and when the length changes", () => {
  expect(() => eachWithRest(new Set())).toThrow("eachWithRest: items must be an array");
  const items = [1, 2];
  const each = eachWithRest(items);
  each.next();
  items.pop();
  expect(() => each.next()).toThrow("as when split");
});

test("rest.index counts from the start of what was split", () => {
  expect([...eachWithRest(["a", "a", "a"])].map(([, rest]) => rest.index)).toEqual([0, 1, 2]);
  expect([-1, -0].map((index) => splitAtRest([1, 2, 3], index)[1].index)).toEqual([2, 0]);
  expect(splitAtRest(splitAt([1, 2, 3], 1)[1], 1)[1].index).toBe(1);
});

test("sourceIndex finds each item of a rest in the array or view that was split", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.integer()), fc.nat(), (array, cut) => {
      for (const items of [array, splitAt(array, cut % (array.length + 1))[1]]) {
        for (const [, rest] of eachWithRest(items)) {
          expect(rest.map((_, j) => items.at(rest.sourceIndex(j)))).toEqual(rest.toArray());
          rest.forEach((_, j) => {
            expect(rest.sourceIndex(j - rest.length)).toBe(rest.sourceIndex(j));
          });
        }
      }
    }),
  );
});

test("sourceIndex refuses an index with no item, and an array that changed length", () => {
  const items = [1, 2, 3];
  const [, rest] = splitAtRest(items, 1);
  expect(() => rest.sourceIndex(2)).toThrow(
    new RangeError("Rest.sourceIndex: index must be an integer in range for length 2, got 2"),
  );
  for (const index of [-3, 0.5]) expect(() => rest.sourceIndex(index)).toThrow(RangeError);
  expect(() => rest.sourceIndex("0")).toThrow(TypeError);
  items.pop();
  expect(() => rest.sourceIndex(0)).toThrow("as when split");
});
