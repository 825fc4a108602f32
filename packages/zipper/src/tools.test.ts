import { deepStrictEqual } from "node:assert";
import { inspect, isDeepStrictEqual } from "node:util";
import { expectSame, exposureLaws } from "@borrowkit/common/testing";
import { describe, expect, test } from "vitest";
import { type Zipper, zipper } from "./index.ts";
import { deep, must, type Tree, tree, wide } from "./testing/trees.ts";

const start = () => zipper(tree(1, tree(2, tree(3)), tree(2, tree(3))));
const at = (from: Zipper<Tree>, value: number) => must(from.find((node) => node.value === value));

describe("printing", () => {
  test("shows the focus and the path", () => {
    expect(inspect(at(start(), 3).replace(tree(4)))).toBe(
      "Zipper { node: { value: 4 }, path: [ 0, 0 ] }",
    );
    expect(inspect({ a: { b: { c: start() } } })).toContain("c: [Zipper]");
  });

  test("stays short however deep or wide the tree", () => {
    expect(inspect(at(zipper(deep(100_000)), 50_000)).length).toBeLessThan(1000);
    expect(inspect(zipper(wide(100_000))).length).toBeLessThan(3000);
  });
});

describe("equality", () => {
  test("the same tree and place are equal, however they were reached", () => {
    expectSame(start(), start(), true);
    expectSame(start().down(1)?.left(), start().down(-0), true);
    expectSame(
      at(start(), 3).replace(tree(4)).up()?.up(),
      zipper(tree(1, tree(2, tree(4)), tree(2, tree(3)))),
      true,
    );
  });

  test("another tree, place or next step is not", () => {
    expectSame(zipper(tree(1)), zipper(tree(2)), false);
    expectSame(start(), start().down(), false);
    expectSame(start().down(0)?.down(), start().down(1)?.down(), false);
    expectSame(start().down(), start().down(1)?.append(tree(9)).left(), false);
    expectSame(start().down(0)?.remove(), start().down(1)?.remove(), false);
  });

  test("a failure shows the difference", () => {
    expect(() => deepStrictEqual(zipper(tree(17)), zipper(tree(42)))).toThrow(
      /value: 17.*value: 42/s,
    );
  });

  test("a path 20,000 deep does not overflow the stack", () => {
    const bottom = (root: Tree) => at(zipper(root), 20_000).replace(tree(-1));
    expectSame(bottom(deep(20_000)), bottom(deep(20_000)), true);
    expectSame(bottom(deep(20_000)), bottom({ ...deep(20_000), value: -5 }), false);
    expectSame(bottom(deep(20_000)), bottom(deep(20_000)).replace(tree(-2)), false);
  });

  test("at every depth, the way there does not matter and each step of the path does", () => {
    // Two equal branches at each level, so that only the path tells places apart.
    let fork = tree(0);
    for (let level = 0; level < 3; level++) fork = tree(0, fork, fork);
    for (let above = 0, root = fork; above < 140; above++, root = tree(0, root)) {
      let top = zipper(root);
      for (let level = 0; level < above; level++) top = must(top.down());
      const left = must(top.down(0)?.down(1)?.down(1));
      const right = must(top.down(1)?.down(1)?.down(1));
      expect(isDeepStrictEqual(left, right)).toBe(false);
      expect(isDeepStrictEqual(left.skip(), top.down(1))).toBe(true);
      expect(isDeepStrictEqual(left.up()?.up()?.up(), top)).toBe(true);
      expect(isDeepStrictEqual(left.update((node) => node).up(), left.up())).toBe(true);
    }
  });

  test("50,000 edits among siblings do not overflow it either", () => {
    const edited = (last: number) => {
      let place = zipper(wide(50_000));
      for (let next = place.next(); next; next = place.next()) place = next.replace(tree(0));
      return place.replace(tree(last));
    };
    expectSame(edited(1), edited(1), true);
    expectSame(edited(1), edited(2), false);
  });

  test("a zipper that is frozen through its symbol keys still moves and compares", () => {
    const freeze = (value: object) => {
      Object.freeze(value);
      for (const key of Reflect.ownKeys(value))
        if (value[key] instanceof Object) freeze(value[key]);
    };
    const place = at(start(), 3);
    freeze(place);
    expectSame(place.append(tree(4)), at(start(), 3).append(tree(4)), true);
    expectSame(place.up(), start().down(), true);
  });
});

test("a node that was replaced can be collected", async () => {
  const original = new WeakRef(tree(1));
  const editTwice = (root: Tree) => {
    const first = must(
      zipper(root)
        .down(0)
        ?.append(original.deref() as Tree)
        .down(),
    );
    const second = must(first.replace(tree(2)).skip()?.append(tree(3)).down());
    return second.replace(tree(4));
  };
  const place = editTwice(tree(0, tree(0), tree(0)));
  await new Promise((resolve) => setTimeout(resolve));
  gc?.();
  expect([original.deref(), place.path]).toEqual([undefined, [1, 0]]);
});

exposureLaws("a zipper", {
  make: (seed) => must(zipper(tree(0, tree(seed))).down()),
  use: (place) => place.append(tree(4)).up()?.node,
  printed: "Zipper { node: { value: 1 }, path: [ 0 ] }",
  shared: true,
});
