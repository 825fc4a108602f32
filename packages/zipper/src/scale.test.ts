import { describe, expect, test } from "vitest";
import { type Zipper, zipper } from "./index.ts";
import { deep, must, type Tree, tree, values, wide } from "./testing/trees.ts";

const count = 100_000;
const all = Array.from({ length: count + 1 }, (_, value) => value);
const negate = (node: Tree) => ({ ...node, value: -node.value });
const negated = all.map((value) => -value);

/** Fails as soon as more children are read or copied than a few passes need. */
function metered(root: Tree) {
  let budget = 12 * count;
  const spend = (amount: number) => {
    budget -= amount + 1;
    if (budget < 0) throw new Error("more than linear work");
  };
  return zipper(root, {
    children(node) {
      spend(node.children?.length ?? 0);
      return node.children;
    },
    withChildren(node, children) {
      spend(children.length);
      return { ...node, children };
    },
  });
}

function pass(
  start: Zipper<Tree> | undefined,
  move: "next" | "skip" | "left" | "up",
  edit: (place: Zipper<Tree>) => Zipper<Tree>,
) {
  let last = must(start);
  for (let place = start; place; place = last[move]()) last = edit(place);
  return last.root();
}

// Compared as text, which is much quicker than matching 100,000 items one by one.
const expectValues = (root: Tree, expected: number[]) =>
  expect(values(root).join() === expected.join()).toBe(true);

describe.each([
  ["wide", wide(count)],
  ["deep", deep(count)],
])("a tree 100,000 %s", (_, root) => {
  test("walk and find", () => {
    expect(pass(metered(root), "next", (place) => place) === root).toBe(true);
    const last = must(metered(root).find((node) => node.value === count));
    expect(last.path.reduce((sum, index) => sum + index + 1, 0)).toBe(count);
  });

  test("update every node", () => {
    expectValues(
      pass(metered(root), "next", (place) => place.update(negate)),
      negated,
    );
  });

  test("insert before every node", () => {
    const edited = pass(metered(root).next(), "next", (place) => place.insertLeft(tree(-1)));
    expectValues(edited, [0, ...all.slice(1).flatMap((value) => [-1, value])]);
  });

  test.each(["append", "insertRight"] as const)("%s at every node", (method) => {
    const edited = pass(metered(root).next(), "next", (place) =>
      place.node.value < 0 ? place : place[method](tree(-1)),
    );
    expect(values(edited).length).toBe(2 * count + 1);
  });

  test("remove every node, last first", () => {
    let place = must(metered(root).find((node) => node.value === count));
    for (let left = count - 1; left >= 0; left--) {
      const parent = place.remove();
      place = parent.down(left - 1) ?? parent;
    }
    expect(place.root()).toEqual({ value: 0, children: [] });
  });
});

describe("100,000 siblings", () => {
  const root = wide(count);

  test("remove each, going on with next past the last", () => {
    expect(pass(metered(root).next(), "next", (place) => place.remove()).children).toEqual([]);
  });

  test("remove every other one with find", () => {
    const isOdd = (node: Tree) => node.value % 2 === 1;
    let place = metered(root);
    for (let hit = place.find(isOdd); hit; hit = place.find(isOdd)) place = hit.remove();
    expectValues(
      place.root(),
      all.filter((value) => value % 2 === 0),
    );
  });

  test("wrap each, going on with skip", () => {
    const edited = pass(metered(root).next(), "skip", (place) =>
      place.update((node) => tree(-1, node)),
    );
    expectValues(edited, [0, ...all.slice(1).flatMap((value) => [-1, value])]);
  });

  test("split each in two", () => {
    const edited = pass(metered(root).next(), "next", (place) =>
      place.node.value < 0 ? place : place.replaceMany([negate(place.node), tree(-1)]),
    );
    expectValues(edited, [0, ...negated.slice(1).flatMap((value) => [value, -1])]);
  });

  test("put them all in one node's place", () => {
    const only = must(metered(tree(0, tree(1))).down());
    expectValues(only.replaceMany(root.children ?? []).root(), all);
  });

  test("update each from right to left", () => {
    expectValues(
      pass(metered(root).down(count - 1), "left", (place) => place.update(negate)),
      negated,
    );
  });

  test("update each, going down and up again", () => {
    let place = metered(root);
    for (let i = 0; i < count; i++) place = must(place.down(i)?.update(negate).up());
    expectValues(place.root(), negated);
  });

  test("append them all, then visit each from the one parent", () => {
    let place = metered(tree(0));
    for (const value of all.slice(1)) place = place.append(tree(value));
    expect(all.slice(1).every((value) => place.down(value - 1)?.node.value === value)).toBe(true);
    expectValues(place.root(), all);
  });

  test("take from the front while appending at the back", () => {
    let place = metered(root);
    for (let i = 0; i < count; i++) {
      const first = must(place.down());
      place = first.remove().append(negate(first.node));
    }
    expectValues(place.root(), negated);
  });
});

test("build a chain 100,000 deep, then update it from the bottom up", () => {
  let place = metered(tree(0));
  for (const value of all.slice(1)) place = must(place.append(tree(value)).down());
  expectValues(
    pass(place, "up", (each) => each.update(negate)),
    negated,
  );
});
