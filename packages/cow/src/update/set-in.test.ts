import { expect, test } from "vitest";
import { edit, setIn, updateIn } from "../index.ts";
import { Point, Registry, Vault } from "../testing/classes.ts";

test("copies only the containers on the path", () => {
  const make = () => ({ map: new Map([["a", [new Point(0), {}]]]), rest: {} });
  const base = make();
  const next = updateIn(base, ["map", "a", 0, "x"], (x) => x + 1);
  expect(next.map.get("a")[0]).toStrictEqual(new Point(1));
  expect(next.map.get("a")[1]).toBe(base.map.get("a")[1]);
  expect(next.rest).toBe(base.rest);
  expect(base).toEqual(make());
});

test("returns the base when the value is there already", () => {
  const base = { a: [Number.NaN] };
  expect(setIn(base, ["a", 0], Number.NaN)).toBe(base);
  expect(updateIn(base, ["missing"], (value) => value)).toBe(base);
});

test("adds a last key, appends to an array, sets a byte and replaces the root", () => {
  const bytes = Buffer.from([1]);
  expect(setIn({}, ["a"], undefined)).toStrictEqual({ a: undefined });
  expect(setIn([1], [1], 2)).toEqual([1, 2]);
  expect([setIn(bytes, [0], 2), bytes]).toEqual([Buffer.from([2]), Buffer.from([1])]);
  expect(setIn(1, [], 2)).toBe(2);
});

test("treats __proto__ and constructor as plain keys", () => {
  const next = setIn(setIn({}, ["__proto__"], { a: 1 }), ["__proto__", "a"], 2);
  expect(JSON.stringify(next)).toBe('{"__proto__":{"a":2}}');
  expect(Object.getPrototypeOf(next)).toBe(Object.prototype);
  for (const key of ["__proto__", "constructor"]) {
    expect(() => setIn({}, [key, "polluted"], 1)).toThrow(/path\[1\] .* got undefined/);
  }
});

test("follows a path 100,000 long", () => {
  const path = new Array(100_000).fill(0);
  const next = setIn(
    path.reduce((inner) => [inner], "old"),
    path,
    "new",
  );
  expect(path.reduce((outer) => outer[0], next)).toBe("new");
});

test("on a draft, leaves that draft and its base alone", () => {
  const base = { a: { n: 0 }, rest: {} };
  const next = edit(base, (d) => setIn(d, ["a", "n"], 1));
  expect([next.a.n, base.a.n]).toEqual([1, 0]);
  expect(next.rest).toBe(base.rest);
});

test.each([
  [{}, "a.b", TypeError, 'path must be an array, got "a.b"'],
  [{}, [null], TypeError, "path[0] must be a property key, got null"],
  [[], ["0"], TypeError, 'path[0] must be an index, got "0"'],
  [[1], [2], RangeError, "path[0] must be an index from 0 to 1, got 2"],
  [[1], [-1], RangeError, "path[0] must be an index from 0 to 1, got -1"],
  [new Uint8Array(1), [1], RangeError, "path[0] must be an index from 0 to 0, got 1"],
  [new Set(), [0], TypeError, "path[0] must be applied to an object, an array or a map, got Set"],
  [new Point(0), ["double"], TypeError, 'path[0] must be a public field of Point, got "double"'],
  [new Registry(), ["a"], TypeError, 'path[0] must be a public field of Registry, got "a"'],
  [
    new Vault(),
    ["label"],
    TypeError,
    "an instance to copy must have a [CLONE] method, got Vault; add one, or share the class if it never changes",
  ],
])("refuses a bad path: %#", (base, path, Failure, message) => {
  expect(() => setIn(base, path, 1)).toThrow(new Failure(`setIn: ${message}`));
});
