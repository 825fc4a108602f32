import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { iter, peekable } from "../index.ts";

describe.each([
  ["a source", (source) => iter(source)],
  ["a result of flatMap", (source) => iter([0]).flatMap(() => source)],
])("as %s", (_, open) => {
  test("an array is read as it is at each pull, until its end is seen", () => {
    const array = [1, 2];
    const it = open(array);
    expect(it.map((n) => (n < 4 ? array.push(n + 2) : array.pop()) && n).toArray()).toEqual([
      1, 2, 3, 4,
    ]);
    array.push(9, 9);
    expect(it.next().done).toBe(true);
  });

  test("holes are undefined", () => {
    expect(open(new Array(2)).toArray()).toStrictEqual([undefined, undefined]);
  });

  test("an array's own iterator is respected", () => {
    class Backwards extends Array {
      *[Symbol.iterator]() {
        for (let i = this.length; i-- > 0; ) yield this[i];
      }
    }
    expect(open(Backwards.of(1, 2)).toArray()).toEqual([2, 1]);
    const keyed = Object.assign([7, 8], { [Symbol.iterator]: Array.prototype.keys });
    expect(open(keyed).toArray()).toEqual([0, 1]);
  });

  test("an array from another realm works", () => {
    expect(open(runInNewContext("[1, 2]")).toArray()).toEqual([1, 2]);
  });

  test("a string gives its code points, lone surrogates too", () => {
    const unit = fc.constantFrom("a", "é", "\ud83d", "\ude00", "😀", "\uffff");
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        expect(open(text).toArray()).toEqual([...text]);
      }),
    );
  });

  test("a bare iterator needs neither `return` nor `done`", () => {
    expect(
      open({ next: () => ({ value: 1 }) })
        .take(2)
        .toArray(),
    ).toEqual([1, 1]);
  });
});

test.each([
  [undefined, "undefined"],
  [null, "null"],
  [5, "5"],
  [{ length: 0 }, "object"],
  [{ [Symbol.iterator]: () => 1 }, "object"],
  [(async function* () {})(), "asyncgenerator"],
  [function* () {}, "function"],
])("refuses source %#", (source, got) => {
  const message = `source must be a sync iterable or iterator, got ${got}`;
  expect(() => iter(source)).toThrow(new TypeError(`iter: ${message}`));
  expect(() => peekable(source)).toThrow(new TypeError(`peekable: ${message}`));
});

test("refuses an iterator that breaks the protocol", () => {
  const message = "iter: iterator result must be an object and no promise";
  expect(() => iter({ next: () => 1 }).next()).toThrow(message);
  expect(() => iter({ next: async () => ({ done: true }) }).next()).toThrow(message);
  expect(() => iter({ next() {}, return: () => 1 }).return()).toThrow(message);
});

test("wraps nothing twice", () => {
  const it = peekable([1]);
  expect(iter(it)).toBe(it);
  expect(peekable(it)).toBe(it);
});
