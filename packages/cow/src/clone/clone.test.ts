import { runInNewContext, runInThisContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { CLONE, clone } from "../index.ts";
import { Bag, Point, Registry, Vault } from "../testing/classes.ts";

test("keeps primitives and functions as they are", () => {
  for (const value of [1, "a", null, undefined, Symbol(), () => {}]) {
    expect(clone(value)).toBe(value);
    expect(clone([value])[0]).toBe(value);
  }
});

test("keeps shared references and cycles", () => {
  const shared = {};
  const value = { shared, map: new Map([[shared, shared]]), set: new Set([shared]) };
  shared.root = value;
  const copy = clone(value);
  expect(copy.shared).not.toBe(shared);
  expect(copy.shared.root).toBe(copy);
  expect(copy.map.get(copy.shared)).toBe(copy.shared);
  expect(copy.set.has(copy.shared)).toBe(true);
});

const samples = `[
  {}, Object.create(null), Object.create({ inherited: 1 }), [1, , 3], [1], new Map([[1, 2]]),
  new Set([1]), new Date(5), /a/gy, new ArrayBuffer(2), new SharedArrayBuffer(2),
  new DataView(new ArrayBuffer(4), 1, 2), new Float32Array([1.5]), new BigInt64Array([1n]),
]`;

test.each([
  ["this realm", () => [...runInThisContext(samples), Buffer.from("hi")]],
  ["another realm", () => runInNewContext(samples)],
])("keeps types, contents and own enumerable keys from %s", (_name, make) => {
  const symbol = Symbol();
  for (const value of make()) {
    expect(Object.getPrototypeOf(clone(value))).toBe(Object.getPrototypeOf(value));
    Object.assign(value, { named: {}, [symbol]: {} });
    Object.defineProperty(value, Symbol(), { value: "hidden" });
    const copy = clone(value);
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(value));
    expect(copy).toEqual(value);
    expect(Object.keys(copy)).toEqual(Object.keys(value));
    expect(Object.getOwnPropertySymbols(copy)).toEqual([symbol]);
    for (const key of ["named", symbol]) expect(copy[key]).not.toBe(value[key]);
  }
});

test("copies bytes, and keeps views of one buffer together", () => {
  const bytes = new Uint8Array(new ArrayBuffer(2000, { maxByteLength: 4000 }));
  const copy = clone({ bytes, tail: bytes.subarray(1) });
  copy.tail[0] = 9;
  expect([copy.bytes[1], bytes[1], copy.bytes.buffer.maxByteLength]).toEqual([9, 0, 4000]);
});

test("keeps lastIndex, and __proto__ as a key", () => {
  expect(clone(Object.assign(/a/g, { lastIndex: 2 })).lastIndex).toBe(2);
  const text = '{"__proto__":{"a":1},"constructor":{"b":2}}';
  expect(JSON.stringify(clone(JSON.parse(text)))).toBe(text);
  const list = Object.defineProperty([], "__proto__", { value: {}, enumerable: true });
  expect(Object.keys(clone(list))).toEqual(["__proto__"]);
});

test("turns a getter into a copy of its value", () => {
  const hidden = [];
  clone({
    get list() {
      return hidden;
    },
  }).list.push(1);
  expect(hidden).toEqual([]);
});

test("copies a chain 100,000 deep, and a huge sparse array", () => {
  const wrappers = [(next) => [next], (next) => new Set([next]), (next) => new Point(0, next)];
  let chain = [];
  for (let depth = 0; depth < 100_000; depth++) chain = wrappers[depth % 3](chain);
  let depth = 0;
  for (let at = clone(chain); at.length !== 0; at = at.tags ?? [...at][0]) depth++;
  expect(depth).toBe(100_000);
  expect(clone(Object.assign([], { 4000000000: 1 }))[4e9]).toBe(1);
});

test.each([
  ["Vault", new Vault()],
  ["WeakMap", new WeakMap()],
  ["Number", Object(1)],
  ["List", new (class List extends Array {})()],
  ["Index", new (class Index extends Map {})()],
  ["Bytes", new (class Bytes extends Uint8Array {})()],
  ["Raw", new Uint8Array(new (class Raw extends ArrayBuffer {})(1))],
  ["Point", Object.create(Object.create(class Point {}.prototype))],
  ["an unnamed class", new (class {})()],
])("refuses %s, naming the way out", (name, value) => {
  const message = `clone: an instance to copy must have a [CLONE] method, got ${name}; add one, or share the class if it never changes`;
  expect(() => clone({ value })).toThrow(new TypeError(message));
  expect(() => clone([new Point(0), value])).toThrow(new TypeError(message));
});

test("refuses an iterator", () => {
  expect(() => clone([].values())).toThrow(TypeError);
});

describe("[CLONE]", () => {
  test("copies private state, while public fields and entries are copied for it", () => {
    const value = { bag: new Bag().add({ n: 0 }), registry: new Registry([[1, { n: 0 }]]) };
    const copy = clone(value);
    copy.bag.add({}).first().n = 1;
    copy.registry.get(1).n = 1;
    expect([value.bag.items, value.bag.log, value.registry.get(1)]).toEqual([
      [{ n: 0 }],
      ["add"],
      { n: 0 },
    ]);
    expect(copy.bag).toBeInstanceOf(Bag);
  });

  test("keeps a cycle through a public field", () => {
    const point = new Point(0);
    point.tag(point);
    const copy = clone(point);
    expect(copy.tags[0]).toBe(copy);
  });

  test("may make an instance that clone could not, but not share one", () => {
    const value = { vault: new Vault(), [CLONE]: () => ({ vault: new Vault() }) };
    expect(clone(value).vault).not.toBe(value.vault);
    expect(() => clone(new Point(0, [new Vault()]))).toThrow("got Vault");
  });

  test("may call clone, within a limit that also stops a cycle", () => {
    let calls = 0;
    class Link {
      constructor(next) {
        this.next = next;
      }
      [CLONE]() {
        calls++;
        return new Link(clone(this.next));
      }
    }
    clone(Array.from({ length: 100 }).reduce((next) => new Link(next), null));
    expect(calls).toBe(100);
    const ring = new Link();
    ring.next = ring;
    expect(() => clone(ring)).toThrow("clone: [CLONE] methods must nest at most 200 deep");
  });

  test("must not share a field that cannot be replaced", () => {
    const frozen = (copy) => ({
      list: [],
      [CLONE]() {
        return Object.freeze({ list: copy(this.list) });
      },
    });
    expect(clone(frozen((list) => [...list]))).toEqual({ list: [] });
    expect(() => clone(frozen((list) => list))).toThrow("must copy the read-only field list");
  });

  test("must return an object", () => {
    expect(() => clone({ [CLONE]() {} })).toThrow(
      "must return a new instance of that class, got undefined",
    );
  });

  test("is not misled by a class that calls itself a map", () => {
    const imitation = { [Symbol.toStringTag]: "Map", [CLONE]: () => ({ ...imitation }) };
    expect(clone(imitation)).toEqual(imitation);
  });
});
