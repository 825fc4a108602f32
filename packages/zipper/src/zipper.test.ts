import { describe, expect, test } from "vitest";
import { zipper } from "./index.ts";
import { must, tree, values } from "./testing/trees.ts";

const root = tree(1, tree(2, tree(3), tree(4)), tree(5, tree(6)));
const at = (value: number) => must(zipper(root).find((node) => node.value === value));

test("a move that is not possible gives undefined", () => {
  const top = zipper(root);
  const moves = [top.up(), top.left(), top.right(), top.down(2), top.down(-1), at(3).down()];
  moves.push(at(3).left(), at(4).right(), at(6).next());
  expect(moves.filter((move) => move !== undefined)).toEqual([]);
});

test("find starts at the focus, leaves its subtree, and passes the index among siblings", () => {
  const seen: number[][] = [];
  expect(at(4).find((node, index) => seen.push([node.value, index]) < 0)).toBeUndefined();
  expect(seen).toEqual([
    [4, 1],
    [5, 1],
    [6, 0],
  ]);
  expect(at(4).update((_, index) => tree(index)).node).toEqual(tree(1));
});

describe("sharing", () => {
  test("only the path to an edit is copied", () => {
    const edited = at(3).replace(tree(9)).root();
    expect(values(edited)).toEqual([1, 2, 9, 4, 5, 6]);
    expect(edited.children?.[1]).toBe(at(5).node);
    expect(edited.children?.[0].children?.[1]).toBe(at(4).node);
  });

  test("putting a node back in its own place is no edit", () => {
    const same = at(3).update((node) => node);
    expect(same.root()).toBe(root);
    expect(same.replace(tree(9)).replace(same.node).root()).toBe(root);
  });

  test("an edited node is built once, and moves keep it", () => {
    const parent = at(3).remove();
    expect(parent.node).toBe(parent.node);
    expect(parent.down()?.up()?.node).toBe(parent.node);
  });
});

describe("after remove", () => {
  test("the focus is the parent, and next skips the removed subtree", () => {
    expect(at(4).remove().node).toEqual(tree(2, tree(3)));
    expect([2, 3, 4].map((value) => at(value).remove().next()?.node.value)).toEqual([5, 4, 5]);
  });

  test("with nothing to follow, the tree is still there", () => {
    const removed = at(5).remove();
    expect(removed.next()).toBeUndefined();
    expect(removed.find(() => true)).toBeUndefined();
    expect(values(removed.root())).toEqual([1, 2, 3, 4]);
  });

  test("editing the parent does not send next back to its first child", () => {
    const parent = at(4).remove();
    expect(parent.update((node) => ({ ...node, value: 0 })).next()?.node.value).toBe(5);
  });

  test("next goes on at the same index among a replacement's children", () => {
    const parent = at(4).remove();
    expect(parent.replace(tree(0, tree(7), tree(8))).next()?.node.value).toBe(8);
  });
});

describe("skip", () => {
  test("passes over the focus's subtree, climbing if need be", () => {
    const skipped = [1, 2, 3, 4, 5, 6].map((value) => at(value).skip()?.node.value);
    expect(skipped).toEqual([undefined, 5, 4, 5, undefined, undefined]);
  });

  test("after remove, it passes over the rest of the parent", () => {
    expect(at(3).remove().skip()?.node.value).toBe(5);
  });
});

describe("replaceMany", () => {
  test("leaves the parent in focus, and next and find go on with the first new node", () => {
    const parent = at(4).replaceMany([tree(7), tree(8)]);
    expect(parent.node).toEqual(tree(2, tree(3), tree(7), tree(8)));
    expect([parent.next()?.node.value, parent.find(() => true)?.node.value]).toEqual([7, 7]);
  });

  test("with no nodes it removes, and with the focus alone it is no edit", () => {
    expect(at(2).replaceMany([])).toEqual(at(2).remove());
    expect(
      at(2)
        .replaceMany([at(2).node])
        .root(),
    ).toBe(root);
  });

  test("does not keep the array", () => {
    const nodes = [tree(7), tree(8)];
    const parent = at(2).replaceMany(nodes);
    nodes.length = 0;
    expect(values(parent.root())).toEqual([1, 7, 8, 5, 6]);
  });
});

describe("shapes", () => {
  test("nested arrays, whose leaves may be anything", () => {
    type Nested = number | undefined | Nested[];
    const start = zipper<Nested>([Number.NaN, [undefined, 2]], {
      children: (node) => (Array.isArray(node) ? node : null),
      withChildren: (_, children) => children,
    });
    expect(start.down()?.root()).toBe(start.node);
    const edited = start
      .down(1)
      ?.down()
      ?.insertLeft([[0]])
      .right()
      ?.replace(undefined);
    expect(edited?.root()).toEqual([Number.NaN, [[[0]], undefined, undefined]]);
  });

  test("the default copy keeps the prototype, and an own __proto__ as data", () => {
    class Branch {
      children: Branch[] = [];
    }
    expect(zipper(new Branch()).append(new Branch()).root()).toBeInstanceOf(Branch);
    const copy = zipper(JSON.parse('{"__proto__":{"a":1}}')).append({}).root();
    expect([Object.keys(copy), copy.a]).toEqual([["__proto__", "children"], undefined]);
  });

  test("withChildren may be given alone", () => {
    const start = zipper(root, { withChildren: (_, children) => tree(0, ...children) });
    expect(values(must(start.down()).remove().root())).toEqual([0, 5, 6]);
  });

  test("a primitive is a leaf that takes no children", () => {
    const text = zipper({ children: [null, "text"] }).find((node) => node === "text");
    expect(() => text?.append("more")).toThrow(
      new TypeError('append: focus must be an object, got "text"'),
    );
  });
});

describe("errors", () => {
  test.each(["remove", "insertLeft", "insertRight"] as const)("%s at the root", (method) => {
    expect(() => zipper(root)[method](tree(0))).toThrow(
      new TypeError(`${method}: focus must have a parent, got the root`),
    );
  });

  test.each([
    [() => at(1).down(0.5), new RangeError("down: index must be an integer, got 0.5")],
    [() => at(1).down(0n), new TypeError("down: index must be an integer, got 0n")],
    [() => at(1).find([]), new TypeError("find: predicate must be a function, got array")],
    [() => at(1).update(root), new TypeError("update: fn must be a function, got object")],
    [
      () => at(2).replaceMany(root),
      new TypeError("replaceMany: nodes must be an array, got object"),
    ],
    [
      () => at(1).replaceMany([]),
      new TypeError("replaceMany: focus must have a parent, got the root"),
    ],
    [() => zipper(root, null), new TypeError("zipper: options must be an object, got null")],
    [
      () => zipper(root, { children: "kids" }),
      new TypeError('zipper: children must be a function, got "kids"'),
    ],
    [
      () => zipper(root, { children: () => [] }),
      new TypeError("zipper: withChildren must be a function, got undefined"),
    ],
    [
      () => zipper({ children: "abc" }).next(),
      new TypeError('zipper: children must be an array, got "abc"'),
    ],
  ])("bad input %#", (call, error) => {
    expect(call).toThrow(error);
  });
});

test.each([
  [true, "options must be an object, got true"],
  [{ skip: 1 }, "skip must be a boolean, got 1"],
])("replaceMany refuses the options %j", (options, message) => {
  const child = zipper({ children: ["a"] }).down();
  expect(() => child.replaceMany([], options)).toThrow(new TypeError(`replaceMany: ${message}`));
});
