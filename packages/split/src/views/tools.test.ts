import { notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { exposureLaws } from "@borrowkit/common/testing";
import { expect, test } from "vitest";
import { splitAt, splitAtRest } from "../index.ts";

const restOf = (items, index) => splitAtRest(items, index)[1];

test("prints its public name and its own items", () => {
  expect(inspect(splitAtRest([1, 2, 3], 1))).toBe("[ 2, Rest(2) [ 1, 3 ] ]");
  expect(inspect(splitAt(Uint8Array.of(1), 1))).toBe("[ View(1) [ 1 ], View(0) [] ]");
  expect(String(Object.getPrototypeOf(restOf([1], 0)))).toBe("[object View]");
});

test("prints a long view as an array would, reading only what it shows", () => {
  const items = Array.from({ length: 1000 }, (_, index) => index);
  const [view] = splitAt(items, 1000);
  for (const options of [{}, { maxArrayLength: 3 }, { maxArrayLength: null }]) {
    expect(inspect(view, options)).toBe(`View(1000) ${inspect(items, options)}`);
  }
  Object.defineProperty(items, 500, { get: () => expect.unreachable() });
  expect(inspect(view)).toContain("900 more items");
});

test("prints a cycle, and a view whose array has changed length", () => {
  const items = [0, 0];
  const rest = restOf(items, 0);
  items[1] = rest;
  expect(inspect(rest)).toBe("Rest(1) [ [Circular Rest(1)] ]");
  items.pop();
  expect(inspect(rest)).toBe("Rest <the array has changed length>");
});

test.each([
  [restOf([1, 2, 3], 0), restOf([1, 2, 4], 0)],
  [restOf([1, 2, 3], 0), restOf([1, 2, 3], 1)],
  [splitAt([1, 2, 3], 1)[0], splitAt([1, 2, 3], 2)[0]],
  splitAt([1, 2], 1),
])("views of different items never do: case %#", (a, b) => {
  expect(a).not.toEqual(b);
  expect(a).not.toStrictEqual(b);
  notDeepStrictEqual(a, b);
});

test("gives cow the same view of a copy of its array", () => {
  const items = [1, 2, 3];
  const rest = restOf(items, 1);
  const clone = () => rest[Symbol.for("borrowkit.clone")](structuredClone);
  const copy = clone();
  copy.set(0, 9);
  expect([copy.index, copy.toArray(), items]).toEqual([1, [9, 3], [1, 2, 3]]);
  items.pop();
  expect(() => clone().length).toThrow("as when split");
});

exposureLaws("a view", {
  make: (seed) => restOf([0, seed], 0),
  use(rest) {
    rest.set(0, rest.at(0) + 1);
    return rest.toArray();
  },
  printed: "Rest(1) [ 1 ]",
});
