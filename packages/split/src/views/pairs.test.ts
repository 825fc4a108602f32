import fc from "fast-check";
import { expect, test } from "vitest";
import { forEachPair, pairs, splitAt } from "../index.ts";

test("yields each unordered pair once, in order", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(3)), (items) => {
      const expected = items.flatMap((a, index) => items.slice(index + 1).map((b) => [a, b]));
      expect([...pairs(items)]).toEqual(expected);
      expect([...pairs(splitAt(Uint8Array.of(9, ...items), 1)[1])]).toEqual(expected);
    }),
  );
});

test("sees writes made along the way", () => {
  const items = [1, 2, 3];
  const each = pairs(items);
  each.next();
  items[0] = 9;
  expect(each.next().value).toEqual([9, 3]);
});

test("fails at the call for a bad argument, and when the length changes", () => {
  expect(() => pairs("abc")).toThrow("pairs: items must be an array");
  const items = [1, 2];
  const each = pairs(items);
  items.push(3);
  expect(() => each.next()).toThrow("as when split");
});

test("forEachPair passes each pair with its indices, which count within a view", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(3)), (items) => {
      const expected = [...pairs([...items.keys()])].map(([i, j]) => [items[i], items[j], i, j]);
      const view = splitAt(splitAt(Uint8Array.of(9, ...items, 9), 1)[1], -1)[0];
      for (const source of [items, view]) {
        const calls = [];
        forEachPair(source, (...args) => calls.push(args));
        expect(calls).toEqual(expected);
      }
    }),
  );
});

test("forEachPair sees writes made along the way", () => {
  const items = [3, 1, 4, 2];
  forEachPair(items, (a, b, i, j) => {
    if (a > b) [items[i], items[j]] = [b, a];
  });
  expect(items).toEqual([1, 2, 3, 4]);
});

test("forEachPair refuses bad arguments, and stops when the length changes", () => {
  expect(() => forEachPair("ab", () => {})).toThrow("forEachPair: items must be an array");
  expect(() => forEachPair([])).toThrow("forEachPair: fn must be a function, got undefined");
  const items = [1, 2, 3];
  expect(() => forEachPair(items, () => items.pop())).toThrow(
    new TypeError("forEachPair: the array's length must be 3 as when split, got 2"),
  );
});
