import { expect, test } from "vitest";
import { applyPatch } from "../../patch.ts";

function frozen(value) {
  for (const child of Object.values(value)) if (Object(child) === child) frozen(child);
  return Object.freeze(value);
}

test("takes all six operations, shares what is untouched and changes no argument", () => {
  const base = frozen({ list: [1, 2], user: { name: "Ada" }, other: {} });
  const next = applyPatch(
    base,
    frozen([
      { op: "add", path: "/list/-", value: { n: 1 } },
      { op: "replace", path: ["list", 2, "n"], value: 2 },
      { op: "remove", path: "/list/0" },
      { op: "move", from: ["user", "name"], path: "/name" },
      { op: "copy", from: "/list", path: [7] },
      { op: "test", path: "/7", value: [2, { n: 2 }] },
    ]),
  );
  expect(next).toEqual({ list: [2, { n: 2 }], 7: [2, { n: 2 }], user: {}, name: "Ada", other: {} });
  expect(next.other).toBe(base.other);
  expect(applyPatch(base, [])).toBe(base);
});

test("a write after a copy reaches one of the two", () => {
  const next = applyPatch({ a: { b: { n: 0 } } }, [
    { op: "replace", path: "/a/b/n", value: 1 },
    { op: "copy", from: "/a", path: "/a/c" },
    { op: "replace", path: "/a/b/n", value: 2 },
  ]);
  expect(next).toEqual({ a: { b: { n: 2 }, c: { b: { n: 1 } } } });
});

test("an empty path is the whole value", () => {
  expect(applyPatch(1, [{ op: "replace", path: "", value: 2 }])).toBe(2);
  expect(applyPatch({ a: [1] }, [{ op: "move", from: "/a", path: [] }])).toEqual([1]);
  expect(applyPatch([1], [{ op: "move", from: "", path: "" }])).toEqual([1]);
});

test("a long patch copies each container once", () => {
  let reads = 0;
  const base = {
    get counted() {
      return ++reads;
    },
    list: [],
  };
  const adds = Array.from({ length: 300 }, (_, value) => ({ op: "add", path: "/list/-", value }));
  const list = adds.map(({ value }) => value);
  expect(applyPatch(base, [...adds, { op: "test", path: "/list", value: list }]).list).toEqual(
    list,
  );
  expect(reads).toBe(1);
});

test("keeps a null prototype, and an array's named keys", () => {
  const base = Object.assign(Object.create(null), { list: Object.assign([1], { total: 9 }) });
  const next = applyPatch(base, [{ op: "replace", path: "/list/0", value: 2 }]);
  expect([Object.getPrototypeOf(next), { ...next.list }]).toEqual([null, { 0: 2, total: 9 }]);
});

test("__proto__ and constructor are plain keys", () => {
  const next = applyPatch({}, [
    { op: "add", path: "/__proto__", value: {} },
    { op: "add", path: "/__proto__/polluted", value: 1 },
    { op: "add", path: ["constructor"], value: 2 },
  ]);
  expect(JSON.stringify(next)).toBe('{"__proto__":{"polluted":1},"constructor":2}');
  expect([Object.getPrototypeOf(next), {}.polluted]).toEqual([Object.prototype, undefined]);
  const again = applyPatch(next, [{ op: "replace", path: "/__proto__", value: { n: 3 } }]);
  expect([JSON.stringify(again), again.n]).toEqual([
    '{"__proto__":{"n":3},"constructor":2}',
    undefined,
  ]);
});

test("test compares contents", () => {
  const passes = (actual, value) => {
    try {
      return applyPatch(actual, [{ op: "test", path: "", value }]) === actual;
    } catch {
      return false;
    }
  };
  const ring = () => {
    const node = {};
    return Object.assign(node, { node });
  };
  expect(passes({ a: 0, b: [new Date(1)] }, { b: [new Date(1)], a: -0 })).toBe(true);
  expect(passes(ring(), ring())).toBe(true);
  expect([
    passes({ a: undefined }, {}),
    passes([], [1]),
    passes([], {}),
    passes(1, "1"),
  ]).not.toContain(true);
});

test.each([
  [
    { op: "add", path: "/__proto__/x", value: 1 },
    RangeError,
    'at "/__proto__/x": the key must exist',
  ],
  [
    { op: "copy", from: "/constructor", path: "/x" },
    RangeError,
    'from "/constructor": the key must',
  ],
  [{ op: "test", path: "/toString", value: 1 }, RangeError, "the key must exist"],
  [
    { op: "add", path: [["__proto__"]], value: 1 },
    TypeError,
    "must be a string, a number or a symbol",
  ],
  [{ op: "replace", path: "/list/length", value: 0 }, RangeError, 'below 2, got "length"'],
  [{ op: "add", path: ["list", 3], value: 0 }, RangeError, 'at ["list", 3]: the index must'],
  [{ op: "remove", path: "/list/-" }, RangeError, "the index must"],
  [{ op: "remove", path: "/list/01" }, RangeError, "the index must"],
  [{ op: "remove", path: ["list", -1] }, RangeError, "the index must"],
  [{ op: "remove", path: "/map/k" }, RangeError, 'the key must exist, got "k"'],
  [{ op: "add", path: "/set/0", value: 1 }, RangeError, "must be new to the Set, got 1"],
  [{ op: "add", path: "/date/x", value: 1 }, RangeError, "a Map or a Set, got date"],
  [{ op: "remove", path: "" }, RangeError, "must be below the root"],
  [{ op: "move", from: ["list", 0], path: "/list/0/x" }, RangeError, "moved into itself"],
  [{ op: "test", path: "/list/1", value: 3 }, RangeError, "must equal the one tested for, got 2"],
  [{ op: "add", path: "/x" }, TypeError, "value must be given"],
  [{ op: "move", path: "/x" }, TypeError, "from must be an array of keys or a JSON Pointer"],
  [{ op: "remove", path: "list" }, SyntaxError, "JSON Pointer"],
  [{ op: "remove", path: "/~2" }, SyntaxError, "JSON Pointer"],
  [{ op: "delete", path: "/list" }, TypeError, 'copy or test, got "delete"'],
  [null, TypeError, "it must be an object, got null"],
])("refuses %j, and gives its index", (operation, Failure, message) => {
  const base = { list: [{}, 2], map: new Map(), set: new Set([1]), date: new Date(0) };
  const untouched = structuredClone(base);
  const attempt = () => applyPatch(base, [{ op: "add", path: "/ok", value: 1 }, operation]);
  expect(attempt).toThrow(Failure);
  expect(attempt).toThrow(/^applyPatch: operation 1\b/);
  expect(attempt).toThrow(message);
  expect(base).toEqual(untouched);
});

test("refuses a patch that is no list, and passes a getter's error on", () => {
  expect(() => applyPatch({}, "[]")).toThrow('applyPatch: patch must be an array, got "[]"');
  const base = {
    get broken() {
      throw new Error("getter");
    },
  };
  expect(() => applyPatch(base, [{ op: "remove", path: "/broken" }])).toThrow(/^getter$/);
});
