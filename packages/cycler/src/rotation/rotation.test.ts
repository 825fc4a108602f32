import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { exposureLaws } from "@borrowkit/common/testing";
import { expect, test } from "vitest";
import { cycle } from "../index.ts";

function advanced(items, options) {
  const rotation = cycle(items, options);
  rotation.advance();
  return rotation;
}

test("prints its items and the next of them, without moving", () => {
  const rotation = advanced("ab");
  expect(inspect(rotation)).toBe("Cycle { next: 'b', items: [ 'a', 'b' ] }");
  expect(rotation.advance()).toBe("b");
  expect(inspect(cycle("a", { weights: [2] }))).toContain("weights: [ 2 ]");
  expect(inspect(cycle(Array(100_000).keys())).length).toBeLessThan(1000);
});

test("is equal only to a rotation with the same items, weights and place", () => {
  deepStrictEqual(advanced("ab"), advanced("ab"));
  deepStrictEqual(advanced("ab").fork(), advanced("ab"));
  for (const other of [cycle("ab"), advanced("cb"), advanced("ab", { weights: [1, 2] })]) {
    notDeepStrictEqual(advanced("ab"), other);
  }
  expect(cycle("ab")).not.toEqual(cycle("ac"));
  expect([JSON.stringify(cycle("ab")), structuredClone(cycle("ab"))]).toEqual(["{}", {}]);
});

test("gives cow a copy at the same place, with copies of the items", () => {
  const items = [{ name: "a" }, { name: "b" }];
  const rotation = advanced(items);
  const copy = rotation[Symbol.for("borrowkit.clone")](structuredClone);
  deepStrictEqual(copy, rotation);
  const next = copy.advance();
  expect([next, next === items[1], rotation.peek()]).toEqual([items[1], false, items[1]]);
  expect(rotation[Symbol.for("borrowkit.clone")]().advance()).toBe(rotation.peek());
  copy.reset();
  copy.advance();
  expect(copy.peek()).toBe(next);
});

exposureLaws("a rotation", {
  make: (seed) => cycle("ab", { weights: [2, seed] }),
  use: (rotation) => [rotation.advance(), rotation.advance()],
  printed: "Cycle { next: 'a', items: [ 'a', 'b' ], weights: [ 2, 1 ] }",
  isEndless: true,
});
