import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { rejoin, splitAt, splitAtRest } from "../index.ts";

const range = fc.tuple(fc.nat(4), fc.nat(4)).map((ends) => ends.toSorted());

test("joins exactly when b starts where a ends", () => {
  const items = Float64Array.of(0, 1, 2, 3);
  const view = ([start, end]) => splitAt(splitAt(items, end)[0], start)[1];
  const subarray = ([start, end]) => items.subarray(start, end);
  fc.assert(
    fc.property(range, range, fc.constantFrom(view, subarray), (a, b, make) => {
      const joined = rejoin(make(a), make(b));
      expect(joined && [...joined]).toEqual(
        a[1] === b[0] ? [...items.slice(a[0], b[1])] : undefined,
      );
    }),
  );
});

test("equal places in different storage do not join", () => {
  expect(rejoin(splitAt([1, 2], 1)[0], splitAt([1, 2], 1)[1])).toBeUndefined();
  expect(rejoin(new Uint8Array(1), new Uint8Array(2).subarray(1))).toBeUndefined();
});

test("the halves of a rest do not join over the item held", () => {
  const [, rest] = splitAtRest([1, 2, 3], 1);
  expect(rejoin(rest.before, rest.after)).toBeUndefined();
});

test("typed arrays of different kinds do not join", () => {
  const buffer = new ArrayBuffer(2);
  expect(rejoin(new Uint8Array(buffer, 0, 1), new Int8Array(buffer, 1))).toBeUndefined();
});

test.each([Buffer.from([1, 2, 3]), runInNewContext("Uint16Array.of(1, 2, 3)")])(
  "a joined subarray keeps its class and shares its memory (%#)",
  (items) => {
    const joined = rejoin(items.subarray(1, 2), items.subarray(2));
    joined[1] = 9;
    expect(Object.getPrototypeOf(joined)).toBe(Object.getPrototypeOf(items));
    expect([...items]).toEqual([1, 2, 9]);
  },
);

test("takes views from another copy of the package", async () => {
  vi.resetModules();
  const other = await import("../index.ts");
  const items = [1, 2];
  expect(other.splitAt).not.toBe(splitAt);
  expect(rejoin(other.splitAt(items, 1)[0], splitAt(items, 1)[1]).toArray()).toEqual(items);
});

test("refuses arrays, rests and a mixture", () => {
  const [view] = splitAt([1], 0);
  for (const [a, b] of [
    [[1], [2]],
    [view, splitAtRest([1], 0)[1]],
    [new Uint8Array(), view],
  ]) {
    expect(() => rejoin(a, b)).toThrow(
      /^rejoin: a and b must be two views without a gap or two typed arrays, got (array|rest|uint8array)$/,
    );
  }
});

test("a typed array whose class has no species is joined with its constructor", () => {
  class Bytes extends Uint8Array {
    static get [Symbol.species]() {
      return undefined;
    }
  }
  const { buffer } = Uint8Array.of(1, 2, 3);
  expect(rejoin(new Bytes(buffer, 0, 1), new Bytes(buffer, 1))).toStrictEqual(new Bytes(buffer));
});
