import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { edit } from "../../index.ts";
import { applyPatch, diff } from "../../patch.ts";

const todos = (length) => Array.from({ length }, (_, id) => ({ id, done: false }));

describe("a list", () => {
  test("a changed field is one operation at that field, also when its item has shifted", () => {
    const before = todos(5000);
    const after = edit(before, (list) => {
      list.shift();
      list[0].done = true;
    });
    expect(diff(before, after)).toEqual([
      { op: "remove", path: [0] },
      { op: "replace", path: [0, "done"], value: true },
    ]);
  });

  test("an item that moved and changed is followed, by a nested id too", () => {
    const before = todos(4).map((data) => ({ data }));
    const after = [...before.slice(1), { data: { id: 0, done: true } }];
    expect(diff(before, after)).toEqual([
      { op: "move", from: [0], path: [3] },
      { op: "replace", path: [3, "data", "done"], value: true },
    ]);
  });

  test("a change to every item is one operation each, in their order or another", () => {
    const before = todos(50);
    const after = before.map(({ id }) => ({ id, done: true }));
    const changes = after.map((_, index) => ({
      op: "replace",
      path: [index, "done"],
      value: true,
    }));
    expect(diff(before, after)).toEqual(changes);
    expect(diff(before, [...after.slice(1), after[0]])).toEqual([
      { op: "move", from: [0], path: [49] },
      ...changes,
    ]);
  });

  test("copies with no id are matched by their contents", () => {
    const grid = [0, 1, 2].flatMap((x) => [0, 1, 2].map((y) => [x, y, new Date(x)]));
    expect(diff(grid, structuredClone(grid.slice(1)))).toEqual([{ op: "remove", path: [0] }]);
  });

  test("flags that flip are replaced where they are, however many", () => {
    const before = Array.from({ length: 5000 }, (_, index) => index % 7 < 3);
    const after = before.map((flag, index) => (index % 10 ? flag : !flag));
    const patch = diff(before, after);
    expect(patch.length).toBeLessThanOrEqual(500);
    expect(applyPatch(before, patch)).toEqual(after);
    expect(diff([true, 0, false], [false, 0, true]).map(({ op }) => op)).toEqual([
      "replace",
      "replace",
    ]);
  });

  test("emptying it is one operation", () => {
    expect(diff({ list: todos(9) }, { list: [] })).toEqual([
      { op: "replace", path: ["list"], value: [] },
    ]);
  });

  test("holes and named keys make it be replaced whole", () => {
    for (const after of [Object.assign([1, 2], { total: 3 }), Object.assign(new Array(2), [1])]) {
      expect(applyPatch([1, undefined], diff([1, undefined], after))).toBe(after);
      expect(applyPatch(after, diff(after, [1, 2]))).toStrictEqual([1, 2]);
    }
  });

  test("a shuffle of 100,000 items is made of moves", () => {
    const before = todos(100_000);
    const after = before.map((_, index) => before[(index * 7919) % before.length]);
    const patch = diff(before, after);
    expect(patch.every(({ op }) => op === "move")).toBe(true);
    expect(applyPatch(before, patch).every((item, index) => item === after[index])).toBe(true);
  });
});

test("parts that are the same object are not read, inside changed items either", () => {
  const sealed = () => new Proxy({}, new Proxy({}, { get: () => expect.unreachable() }));
  const before = { other: sealed(), list: [0, 1, 2].map((id) => ({ id, n: 0, part: sealed() })) };
  const after = { ...before, list: before.list.toReversed().map((item) => ({ ...item, n: 1 })) };
  expect(
    diff(before, after)
      .map(({ op }) => op)
      .join(),
  ).toBe("move,move,replace,replace,replace");
});

test("a Map is patched by key, and a Set by position", () => {
  const key = {};
  const before = {
    map: new Map([
      [key, { n: 1 }],
      [1, undefined],
    ]),
    set: new Set("abc"),
  };
  const after = {
    map: new Map([
      [key, { n: 2 }],
      ["1", 0],
    ]),
    set: new Set("ac"),
  };
  expect(diff(before, after)).toEqual([
    { op: "replace", path: ["map", key, "n"], value: 2 },
    { op: "remove", path: ["map", 1] },
    { op: "add", path: ["map", "1"], value: 0 },
    { op: "remove", path: ["set", 1] },
  ]);
  expect([...applyPatch(after, diff(after, before)).set]).toEqual([..."abc"]);
});

test("dates, binary data and instances are replaced whole", () => {
  class Point {
    x = 1;
  }
  class Registry extends Map {}
  class List extends Array {}
  for (const [before, after] of [
    [new Date(1), new Date(2)],
    [Uint8Array.of(1, 2), Uint8Array.of(1, 3)],
    [Uint8Array.of(1), Int8Array.of(1)],
    [new Point(), new Point()],
    [new Registry(), new Registry()],
    [new List(), new List()],
    [{}, Object.create(null)],
    [{}, []],
  ]) {
    const patch = diff({ a: before }, { a: after });
    expect(patch).toEqual([{ op: "replace", path: ["a"], value: after }]);
    expect(patch[0].value).toBe(after);
  }
});

test("symbol keys and data from another realm are looked into", () => {
  const symbol = Symbol("s");
  expect(diff({ [symbol]: 1 }, { [symbol]: 2 })).toEqual([
    { op: "replace", path: [symbol], value: 2 },
  ]);
  const foreign = runInNewContext("({ list: [new Map([[1, 2]])] })");
  expect(diff({ list: [new Map([[1, 1]])] }, foreign)).toEqual([
    { op: "replace", path: ["list", 0, 1], value: 2 },
  ]);
});

test("any depth works", () => {
  const nest = (leaf) => {
    let value = leaf;
    for (let depth = 0; depth < 30_000; depth++) value = { next: [value] };
    return value;
  };
  const [before, after] = [nest(1), nest(2)];
  const patch = diff(before, after, { pointers: true });
  expect(patch).toHaveLength(1);
  const tested = [...patch, { op: "test", path: "", value: after }];
  expect(diff(applyPatch(before, tested), after)).toHaveLength(0);
  expect(diff(null, after, { pointers: true })).toHaveLength(1);
});

test("a cycle gives a right patch", () => {
  const ring = (n) => {
    const node = { n, links: [] };
    node.links.push(node, { back: node });
    return node;
  };
  expect(applyPatch(ring(1), diff(ring(1), ring(2)))).toEqual(ring(2));
});

test("a value that is held in very many places is compared once", () => {
  const tower = (leaf) => Array.from({ length: 60 }).reduce((below) => [below, below], [leaf]);
  expect(diff(tower(1), tower(1))).toHaveLength(0);
  expect(diff(tower(1), tower(2))).toHaveLength(61);
});

describe("with pointers", () => {
  const cyclic = {};
  cyclic.self = cyclic;

  test.each([
    [{}, { a: [{ "b/c": new Date() }] }, '"/a/0/b~1c" must be JSON, got date'],
    [{}, { a: undefined }, '"/a" must be JSON, got undefined'],
    [{ a: undefined }, {}, '"/a" must be JSON, got undefined'],
    [[1], [Number.NaN], '"/0" must be JSON, got NaN'],
    [[1], [1n], '"/0" must be JSON, got 1n'],
    [{}, { a: new Array(1) }, '"/a" must be JSON, got an array with holes'],
    [{}, { a: new (class {})() }, '"/a" must be JSON, got an instance of a class'],
    [{ a: new Map() }, { a: new Map([["k", 1]]) }, '"/a" must be JSON, got map'],
    [{ a: new Set([1, 2]) }, { a: new Set([2, 1]) }, '"/a" must be JSON, got set'],
    [{}, { a: { [Symbol("s")]: 1 } }, '"/a" must be JSON, got the key Symbol(s)'],
    [{}, { a: cyclic }, '"/a/self" must be JSON, got a cycle'],
  ])("names the place of what JSON cannot hold: %#", (before, after, message) => {
    expect(() => diff(before, after, { pointers: true })).toThrow(message);
  });

  test("adds a property that JSON left out, and takes an object that is held twice", () => {
    const twice = {};
    expect(diff({ a: undefined }, { a: [twice, twice] }, { pointers: true })).toEqual([
      { op: "add", path: "/a", value: [{}, {}] },
    ]);
  });
});

test("refuses bad options, and a draft", () => {
  expect(() => diff(1, 2, true)).toThrow("diff: options must be an object, got true");
  expect(() => diff(1, 2, { pointers: "no" })).toThrow("diff: pointers must be a boolean");
  expect(() => edit({}, (draft) => void diff({}, draft))).toThrow("pass current(draft)");
});

test("a detached buffer counts as empty", () => {
  const detached = new Uint8Array(1);
  structuredClone(null, { transfer: [detached.buffer] });
  expect(diff([detached], [new Uint8Array()])).toEqual([]);
  expect(diff([detached.buffer], [new ArrayBuffer(1)])).toHaveLength(1);
});
