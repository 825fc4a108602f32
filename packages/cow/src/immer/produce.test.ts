import { createRequire } from "node:module";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as ours from "../immer.ts";
import { outline, trees } from "../testing/trees.ts";

// Imported by name, Immer is aliased to our entry.
const real = createRequire(import.meta.url)("immer");
real.enablePatches();
real.enableMapSet();

describe.each([
  ["Immer", real],
  ["our entry", ours],
])("in %s", (_, immer) => {
  const { applyPatches, current, freeze, immerable, isDraft, isDraftable, nothing } = immer;
  const { original, produce, produceWithPatches } = immer;

  class Counter {
    [immerable] = true;
    n = 0;
    get double() {
      return this.n * 2;
    }
    add() {
      this.n++;
    }
  }

  test("results are deeply frozen, unless that is turned off", () => {
    const make = () => ({ rest: { list: [{}] }, map: new Map([[1, {}]]), set: new Set(), n: 0 });
    const next = produce(make(), (d) => void Object.assign(d, { added: [[]] }));
    expect([next, next.rest.list[0], next.added[0], next.map.get(1)].every(Object.isFrozen)).toBe(
      true,
    );
    expect(() => next.map.set(1, 1)).toThrow("frozen");
    expect(() => next.set.add(1)).toThrow("frozen");
    expect(produce(next, (d) => void d.map.delete(1)).map.size).toBe(0);
    expect(Object.isFrozen(produce(make(), () => {}).rest)).toBe(true);
    expect(Object.isFrozen(freeze(make()).rest)).toBe(false);
    const again = produce(next, (d) => {
      d.rest.list[0].n = 1;
      d.rest.list.unshift({});
      d.added[0].push({ deep: {} });
    });
    expect([...again.rest.list, again.added[0][0].deep].every(Object.isFrozen)).toBe(true);
    immer.setAutoFreeze(false);
    expect(Object.isFrozen(produce(make(), (d) => void d.n++))).toBe(false);
    immer.setAutoFreeze(true);
  });

  test("curried forms pass on this, arguments and an initial state", () => {
    function add(d, n) {
      d.push(this.first, n);
    }
    expect(produce(add).call({ first: 1 }, [], 2)).toEqual([1, 2]);
    expect(produce(add, [0]).call({ first: 1 }, undefined, 2)).toEqual([0, 1, 2]);
    expect(produceWithPatches((d, n) => void d.push(n))([], 2)).toEqual([
      [2],
      [{ op: "add", path: [0], value: 2 }],
      [{ op: "remove", path: [0] }],
    ]);
  });

  test("a recipe may return a replacement, or nothing", () => {
    expect([produce({}, () => nothing), produce(1, (n) => n + 1)]).toEqual([undefined, 2]);
    expect(() => produce([], (d) => d.push(1))).toThrow();
    expect(() => produce([])).toThrow();
  });

  test("an immerable instance is drafted, and any other is shared", () => {
    class Marked {
      static [immerable] = true;
      n = 0;
    }
    class List extends Array {}
    const shared = [new (class {})(), new Error("a"), new URL("https://a.test"), /a/];
    const base = { counter: new Counter(), shared, list: List.of(1) };
    const next = produce(base, (d) => {
      d.counter.add();
      d.list.push(d.counter.double);
      expect(d.shared.every((each, index) => each === shared[index])).toBe(true);
    });
    expect([next.counter instanceof Counter, base.counter.n, [...next.list]]).toEqual([
      true,
      0,
      [1, 2],
    ]);
    expect([...shared, new Date(), 1].some(isDraftable) || shared.some(Object.isFrozen)).toBe(
      false,
    );
    const subclasses = [new (class extends Map {})(), new (class extends Set {})()];
    expect([new Marked(), {}, ...subclasses].every(isDraftable)).toBe(true);
  });

  test("current shares untouched parts, and later writes do not reach it", () => {
    const base = { rest: { deep: {} }, list: [{ n: 0 }, { n: 1 }], map: new Map([[1, { n: 0 }]]) };
    produce(base, (d) => {
      expect(current(d)).toBe(base);
      d.list[0].n++;
      d.map.get(1).n++;
      d.added = { inner: [d.rest.deep] };
      const now = current(d);
      d.list[0].n++;
      d.added.inner.push(1);
      expect([now.list[0].n, now.map.get(1).n, now.added.inner.length]).toEqual([1, 1, 1]);
      expect(now.rest).toBe(base.rest);
      expect(now.list[1]).toBe(base.list[1]);
      expect(now.added.inner[0]).toBe(base.rest.deep);
      expect([isDraft(d.list), isDraft(now.list), original(d) === base]).toEqual([
        true,
        false,
        true,
      ]);
    });
    expect(() => current({})).toThrow();
  });

  test("an inner result stays writable until the outer recipe ends", () => {
    const next = produce({ part: { n: 0, rest: {} } }, (d) => {
      const inner = produce(d.part, (part) => void part.n++);
      inner.n++;
      d.part = inner;
    });
    expect([next.part, Object.isFrozen(next.part)]).toEqual([{ n: 2, rest: {} }, true]);
  });

  test("patches name the changed field, and apply to values and to drafts", () => {
    const base = { list: [{ counter: new Counter() }], map: new Map([["a", { n: 0 }]]) };
    const [next, patches, undo] = produceWithPatches(base, (d) => {
      d.list[0].counter.add();
      d.map.get("a").n++;
    });
    expect(new Set(patches)).toEqual(
      new Set([
        { op: "replace", path: ["list", 0, "counter", "n"], value: 1 },
        { op: "replace", path: ["map", "a", "n"], value: 1 },
      ]),
    );
    expect(applyPatches(next, undo)).toStrictEqual(base);
    expect(
      produce(base, (d) => void expect(applyPatches(d, patches) === d).toBe(true)),
    ).toStrictEqual(next);
  });

  test.each([
    ["a returned list", [1, 2], (d) => d.filter((n) => n !== 1), [1, 2]],
    ["an assigned list", { a: [1, 2] }, (d) => void Object.assign(d, { a: [2] }), { a: [1, 2] }],
    [
      "an assigned object",
      { a: { b: { n: 0 } } },
      (d) => void Object.assign(d, { a: { b: { n: 1 } } }),
      { a: null },
    ],
    ["an assigned item", [{ n: 0 }], (d) => void d.fill({ n: 1 }), [{ n: 1, m: 1 }]],
    ["flags", [0, 1, 1], (d) => void Object.assign(d, { 0: 1, 2: 0 }), [0, 1, 1]],
    [
      "fields of items that look alike",
      [{ n: 0 }, { n: 1 }, { n: 1 }],
      (d) => {
        d[0].n = 1;
        d[2].n = 0;
      },
      [{ n: 0 }, { n: 1 }, { n: 1 }],
    ],
  ])(
    "undoing %s restores the base after the data was fetched again",
    (_, base, recipe, fetched) => {
      expect(applyPatches(fetched, produceWithPatches(base, recipe)[2])).toEqual(base);
    },
  );

  test("undo keeps a later change to an item that looks like its neighbours", () => {
    const [next, , undo] = produceWithPatches([{ n: 0 }, { n: 1 }, { n: 1 }], (d) => {
      d[0].n = 1;
      d[2].n = 0;
      d.push({ n: 0 });
    });
    const later = produce(next, (d) => void Object.assign(d[0], { seen: true }));
    expect(applyPatches(later, undo)).toEqual([{ n: 0, seen: true }, { n: 1 }, { n: 1 }]);
  });

  test("applyPatches forgives a missing last key, and no other", () => {
    const patches = [
      { op: "add", path: ["lost"], value: 0 },
      { op: "replace", path: [], value: { list: [1, 2], set: new Set([1]) } },
      { op: "replace", path: ["new"], value: 1 },
      { op: "remove", path: ["missing"] },
      { op: "replace", path: ["list", "length"], value: 1 },
      { op: "add", path: ["list", "-"], value: 3 },
      { op: "add", path: ["set", 1], value: 2 },
      { op: "remove", path: ["set", 0], value: 1 },
    ];
    expect(applyPatches({}, patches)).toEqual({ list: [1, 3], set: new Set([2]), new: 1 });
    for (const path of [
      ["a", "b"],
      ["__proto__", "polluted"],
      ["constructor", "prototype", "polluted"],
    ]) {
      expect(() => applyPatches({}, [{ op: "add", path, value: 1 }])).toThrow();
    }
    expect({}.polluted).toBe(undefined);
  });
});

const { applyPatches, current, produce, produceWithPatches } = ours;

test("dates and binary data are safe, and show in current and in patches", () => {
  const base = { inner: { when: new Date(0) }, bytes: new Uint8Array(1), rest: [new Date(0)] };
  const [next, patches, undo] = produceWithPatches(base, (d) => {
    d.rest[0].getTime();
    expect(current(d)).toBe(base);
    d.inner.when.setTime(1);
    const now = current(d);
    d.inner.when.setTime(2);
    d.bytes[0] = 9;
    expect([+now.inner.when, now.rest === base.rest]).toEqual([1, true]);
  });
  expect([+base.inner.when, base.bytes[0], +next.inner.when, next.bytes[0]]).toEqual([0, 0, 2, 9]);
  expect([patches.length, applyPatches(next, undo)]).toEqual([2, base]);
});

test("current of an assigned object holds no draft, whether or not it was written to", () => {
  const base = { rest: {} };
  produce(base, (d) => {
    d.added = { inner: [d.rest] };
    expect(current(d.added).inner[0]).toBe(base.rest);
    d.added.n = 1;
    expect(current(d.added).inner[0]).toBe(base.rest);
  });
});

test("the copy of a frozen object keeps symbols, and __proto__ as a key", () => {
  const symbol = Symbol();
  const base = Object.freeze(Object.assign(JSON.parse('{"__proto__":{},"n":0}'), { [symbol]: 1 }));
  const next = produce(base, (d) => void d.n++);
  expect([JSON.stringify(next), next[symbol]]).toEqual(['{"__proto__":{},"n":1}', 1]);
});

test("patches made inside another recipe outlive it", () => {
  let patches = [];
  produce({ a: { n: 0 } }, (d) => {
    patches = produceWithPatches(d, (inner) => void Object.assign(inner, { b: inner.a }))[1];
  });
  expect(patches).toEqual([{ op: "add", path: ["b"], value: { n: 0 } }]);
});

test("patches made inside another recipe name only the field that the inner one changed", () => {
  produce({ a: { n: 0 }, b: { n: 0 }, c: { n: 0 } }, (d) => {
    d.a.n++;
    d.b.n++;
    d.added = { n: 0 };
    const [, patches] = produceWithPatches(d, (inner) => {
      for (const key of ["a", "c", "added"]) inner[key].n = 5;
    });
    expect(patches.map(({ path }) => path.join())).toEqual(["a,n", "c,n", "added,n"]);
  });
});

test("a removal is one patch, and so is a change to an item that it shifted", () => {
  const [, patches] = produceWithPatches([{ n: 0 }, { n: 1 }, { n: 2 }], (d) => {
    d.shift();
    d[1].n = 0;
  });
  expect(patches).toEqual([
    { op: "remove", path: [0] },
    { op: "replace", path: [1, "n"], value: 0 },
  ]);
});

test("the patches of any edits to a list lead there and back, here and in Immer", () => {
  const item = fc.oneof(fc.nat(2), fc.record({ n: fc.nat(2) }));
  const edits = {
    insert: (d, at, value) => d.splice(at, 0, value),
    remove: (d, at) => d.splice(at, 1),
    move: (d, at) => d.push(...d.splice(at, 1)),
    repeat: (d, at) => d.unshift(...d.slice(at, at + 1)),
    change: (d, at) => typeof d[at] === "object" && d[at].n++,
    reverse: (d) => d.reverse(),
  };
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.values(edits)), fc.nat(5), item));
  fc.assert(
    fc.property(fc.array(item), steps, (base, steps) => {
      const [next, patches, undo] = produceWithPatches(base, (d) => {
        for (const [edit, at, value] of steps) edit(d, at, value);
      });
      for (const apply of [applyPatches, real.applyPatches]) {
        expect([apply(base, patches), apply(next, undo)]).toEqual([next, base]);
      }
    }),
  );
});

test("patches and their inverse lead from one value to the other, here and in Immer", () => {
  const json = fc.array(fc.jsonValue({ maxDepth: 3, stringUnit: fc.constantFrom("a", "b") }));
  const check = (apply) => (before, after) => {
    const shape = outline(before);
    const [, patches, undo] = produceWithPatches(
      before,
      (d) => void d.splice(0, d.length, ...after),
    );
    expect([apply(before, patches), apply(after, undo)]).toEqual([after, before]);
    expect(outline(before)).toEqual(shape);
  };
  fc.assert(fc.property(json, json, check(real.applyPatches)));
  const lists = fc.array(trees, { maxLength: 3 });
  fc.assert(fc.property(lists, lists, check(applyPatches)));
});

test.each([
  [null, "patches[0] must be an object, got null"],
  [{ op: "add", path: "/a" }, 'patches[0].path must be an array, got "/a"'],
  [{ op: "move", path: [] }, 'patches[0].op must be add, remove or replace, got "move"'],
  [{ op: "remove", path: ["list", "a"] }, 'patches[0] at ["list","a"] must end in an index'],
  [{ op: "replace", path: ["set", 0] }, 'patches[0] at ["set",0] must add to a Set'],
  [
    { op: "add", path: ["error", "a"] },
    'patches[0] at ["error","a"] must lead into a draftable value, got error',
  ],
])("applyPatches refuses %j", (patch, message) => {
  const base = { list: [1], set: new Set(), error: new Error("a") };
  expect(() => applyPatches(base, [patch])).toThrow(`applyPatches: ${message}`);
});

test("the switches and casts change nothing", () => {
  const switches = Object.keys(ours).filter((name) => /^(enable|setUse)/.test(name));
  expect(switches.map((name) => Reflect.get(ours, name)(true))).toEqual(
    new Array(8).fill(undefined),
  );
  expect(ours.castImmutable(ours.castDraft(switches))).toBe(switches);
});

test("every export of Immer is there, and the default one", () => {
  expect(Object.keys(real).filter((name) => !(name in ours))).toEqual([]);
  expect(ours.default).toBe(produce);
});

test("a manual draft keeps the promise, and reports a write to a date", () => {
  const base = { when: new Date(0) };
  const draft = ours.createDraft(base);
  draft.when.getTime();
  expect([ours.isModified(draft), ours.isModified(base)]).toEqual([false, false]);
  draft.when.setTime(1);
  expect(ours.isModified(draft)).toBe(true);
  const branch = ours.createDraft(draft);
  const seen = [];
  const next = ours.finishDraft(draft, (patches) => seen.push(...patches));
  expect([+base.when, +next.when, +ours.finishDraft(branch).when, seen.length]).toEqual([
    0, 1, 1, 1,
  ]);
  expect(() => ours.finishDraft(draft)).toThrow("after its recipe ended");
  expect(() => ours.finishDraft(base)).toThrow(
    "finishDraft: draft must be a draft from createDraft",
  );
  expect(() => ours.createDraft(new Date())).toThrow("createDraft: base must be a plain object");
});

test("an instance of Immer has its own setting for freezing, and no other", () => {
  const own = new ours.Immer({ autoFreeze: false });
  own.setUseProxies(false);
  own.setUseStrictIteration(false);
  own.setUseStrictShallowCopy(true);
  const [next, patches] = own.produceWithPatches([], (d) => void d.push(1));
  const results = [
    next,
    own.produce([], () => {}),
    own.applyPatches([], patches),
    own.finishDraft(own.createDraft([])),
  ];
  expect(results.some(Object.isFrozen)).toBe(false);
  expect(
    [produce([], () => {}), new ours.Immer().produce([], () => {})].every(Object.isFrozen),
  ).toBe(true);
  expect(() => new ours.Immer({ autoFreeze: "no" })).toThrow("must be a boolean");
});

test("what no path can name is replaced whole, and an equal date is no change", () => {
  const key = { n: 0 };
  const base = {
    set: new Set(),
    list: [],
    map: new Map([[key, 1]]),
    when: new Date(0),
    gone: new Map([[1, 1]]),
  };
  const [next, patches, undo] = produceWithPatches(base, (d) => {
    d.when = new Date(0);
    d.set.add(1);
    d.list.meta = {};
    d.gone.clear();
    for (const each of d.map.keys()) each.n++;
  });
  expect(patches.map(({ op, path }) => `${op} ${path[0]}`)).toEqual([
    "replace set",
    "replace list",
    "remove gone",
    "remove map",
    "add map",
  ]);
  expect([applyPatches(base, patches), applyPatches(next, undo)]).toEqual([next, base]);
  expect(Object.isFrozen(next.list.meta)).toBe(true);
});

test("an object that is assigned and then cut off from the result is not frozen", () => {
  const assigned = {};
  produce(ours.freeze({ part: {} }, true), (d) => {
    d.part.assigned = assigned;
    delete d.part;
  });
  expect(Object.isFrozen(assigned)).toBe(false);
});
