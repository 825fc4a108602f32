import { runInNewContext } from "node:vm";
import * as real from "immer";
import * as immer9 from "immer9";
import * as immer10 from "immer10";
import { describe, expect, test } from "vitest";
import * as ours from "./index.ts";

test("everything that Immer 9, 10 and 11 export is there", () => {
  const membersOf = ({ Immer }) => Object.getOwnPropertyNames(Immer.prototype);
  for (const version of [immer9, immer10, real]) {
    expect(Object.keys(version).filter((name) => !(name in ours))).toEqual([]);
    expect(membersOf(ours)).toEqual(expect.arrayContaining(membersOf(version)));
  }
  expect([ours.default, ours.nothing, ours.immerable]).toEqual([
    ours.produce,
    real.nothing,
    real.immerable,
  ]);
});

test("maps, sets and patches must be enabled, but a map can be assigned without that", () => {
  const { current, produce, produceWithPatches } = ours;
  expect(() => produce(new Set(), () => {})).toThrow("call enableMapSet()");
  expect(() => produceWithPatches({}, () => {})).toThrow("call enablePatches()");
  const base = { rest: {} };
  const next = produce(base, (d) => {
    d.map = new Map([[1, d.rest]]);
    expect(current(d).map.get(1)).toBe(base.rest);
  });
  expect([next.map.get(1) === base.rest, Object.isFrozen(next.map)]).toEqual([true, true]);
  ours.enableES5();
  ours.enableAllPlugins();
  real.enableMapSet();
  real.enablePatches();
});

describe.each([
  ["Immer", real],
  ["the stand-in", ours],
])("in %s", (_, immer) => {
  const { applyPatches, createDraft, current, finishDraft, freeze, Immer, immerable } = immer;
  const { isDraft, isDraftable, nothing, original, produce, produceWithPatches } = immer;

  test("an assigned object is read back as itself", () => {
    const next = produce({ tabs: [{ on: true }, { on: false }] }, (d) => {
      const tab = { on: true };
      d.tabs.push(tab);
      for (const each of d.tabs) if (each !== tab) each.on = false;
      tab.title = "new";
      d.tabs[2].seen = true;
    });
    expect(next.tabs).toEqual([
      { on: false },
      { on: false },
      { on: true, title: "new", seen: true },
    ]);
  });

  test.each([3, 100])(
    "of %i items, those that a splice moved are drafted, and no other",
    (length) => {
      const base = freeze(
        Array.from({ length }, (_, id) => ({ id })),
        true,
      );
      const dragged = base[2];
      const next = produce(base, (d) => {
        for (const item of d) item.id;
        d.splice(2, 1);
        d.unshift(dragged);
        for (const item of d) if (item !== dragged) item.isBelow = true;
      });
      expect(next.slice(0, 3)).toEqual([
        { id: 2 },
        { id: 0, isBelow: true },
        { id: 1, isBelow: true },
      ]);
    },
  );

  test("keys of a map, dates, binary data, unmarked instances and inherited objects are not drafted", () => {
    class Marked {
      [immerable] = true;
    }
    Marked.prototype.defaults = {};
    const key = {};
    const leaves = [
      new Date(),
      new Uint8Array(1),
      new (class {})(),
      new Error("a"),
      Object.create({}),
    ];
    const base = { map: new Map([[key, 1]]), leaves, marked: new Marked() };
    produce(base, (d) => {
      expect([...d.map.keys()][0]).toBe(key);
      expect(d.marked.defaults).toBe(Marked.prototype.defaults);
      expect(d.leaves.every((leaf, index) => leaf === leaves[index])).toBe(true);
    });
    for (const leaf of leaves) {
      expect([isDraftable(leaf), Object.isFrozen(leaf)]).toEqual([false, false]);
      expect(() => produce(leaf, () => {})).toThrow("immerable");
    }
  });

  test("objects with no prototype or from another realm, and subclasses of Array, are drafted", () => {
    class List extends Array {
      push(item) {
        return super.push(item * 2);
      }
    }
    const base = {
      bare: Object.create(null),
      foreign: runInNewContext("({ list: [] })"),
      list: List.of(1),
    };
    const next = produce(freeze(base, true), (d) => {
      d.bare.n = 1;
      d.foreign.list.push(1);
      d.list.push(2);
    });
    expect(JSON.stringify(next)).toBe('{"bare":{"n":1},"foreign":{"list":[1]},"list":[1,4]}');
    expect([Object.getPrototypeOf(next.bare), next.list instanceof List]).toEqual([null, true]);
  });

  test("deleting an element leaves no hole", () => {
    expect(Object.keys(produce([1, 2], (d) => void delete d[0]))).toEqual(["0", "1"]);
  });

  test.each([
    [false, [false, false]],
    ["class_only", [false, true]],
    [true, [true, true]],
  ])("with strict copies set to %s, hidden properties are kept: %j", (mode, expected) => {
    const hide = (holder) => Object.defineProperty(holder, "hidden", { value: 1 });
    const base = [hide({}), hide(Object.create({ [immerable]: true }))];
    const recipe = (d) => void d.map((each) => Object.assign(each, { n: 1 }));
    const kept = (next) => next.map((each) => "hidden" in each);
    expect(kept(new Immer({ useStrictShallowCopy: mode }).produce(base, recipe))).toEqual(expected);
    expect(kept(produce(base, recipe))).toEqual([false, false]);
    immer.setUseStrictShallowCopy(mode);
    expect(kept(produce(base, recipe))).toEqual(expected);
    immer.setUseStrictShallowCopy(false);
  });

  test("a draft is found in what is assigned to a symbol, and under one if iteration is strict", () => {
    const key = Symbol();
    const base = { rest: {} };
    const next = produce(base, (d) => void Object.assign(d, { [key]: [d.rest] }));
    expect([next[key][0] === base.rest, Object.isFrozen(next[key])]).toEqual([true, false]);
    const recipe = (d) => void Object.assign(d, { box: { [key]: d.rest } });
    const strict = new Immer({ useStrictIteration: true });
    expect(strict.shouldUseStrictIteration()).toBe(true);
    expect(strict.produce(base, recipe).box[key]).toBe(base.rest);
    immer.setUseStrictIteration(true);
    expect(produce(base, recipe).box[key]).toBe(base.rest);
    immer.setUseStrictIteration(false);
  });

  test("an instance has settings of its own", () => {
    const own = new Immer();
    const change = (d) => void d.push(1);
    const frozen = (engine) => {
      const draft = engine.createDraft([]);
      const patches = [{ op: "add", path: [0], value: 1 }];
      const results = [
        engine.produce(change)([]),
        engine.finishDraft(draft),
        engine.applyPatches([], patches),
      ];
      return results.map(Object.isFrozen).join();
    };
    own.setAutoFreeze(false);
    expect([frozen(own), frozen(immer)]).toEqual(["false,false,false", "true,true,true"]);
    own.setAutoFreeze(true);
    immer.setAutoFreeze(false);
    expect([frozen(own), frozen(immer)]).toEqual(["true,true,true", "false,false,false"]);
    immer.setAutoFreeze(true);
  });

  test("a manual draft lives until it is finished, once", () => {
    const base = { list: [1], rest: {} };
    const draft = createDraft(base);
    draft.list.push(2);
    const branch = createDraft(draft);
    branch.list.push(3);
    expect([original(draft) === base, current(draft).list]).toEqual([true, [1, 2]]);
    expect(() => finishDraft(draft.list)).toThrow("createDraft");
    const seen = [];
    expect(finishDraft(draft, (patches) => seen.push(...patches)).rest).toBe(base.rest);
    expect(seen).toEqual([{ op: "add", path: ["list", 1], value: 2 }]);
    expect(finishDraft(branch).list).toEqual([1, 2, 3]);
    expect(() => finishDraft(draft)).toThrow();
    expect(() => createDraft(new Date())).toThrow("createDraft");
    expect(() => produce({}, (d) => finishDraft(d))).toThrow("createDraft");
  });

  test("a recipe may return a replacement that holds drafts, or nothing", () => {
    const base = { list: [{ n: 0 }, { n: 1 }] };
    const next = produce(base, (d) => ({ ...d, list: d.list.filter(({ n }) => n) }));
    expect([next.list[0] === base.list[1], Object.isFrozen(next.list)]).toEqual([true, true]);
    expect([produce({}, () => nothing), produce(1, (n) => n + 1)]).toEqual([undefined, 2]);
    expect(() => produce([], (d) => d.push(1))).toThrow();
  });

  test("an inner recipe leaves the drafts of the outer one for it to finish", () => {
    const base = freeze({ part: { list: [{ n: 0 }, { n: 1 }], rest: {} } }, true);
    const next = produce(base, (d) => {
      d.part = produce(d.part, (part) => {
        part.list.shift();
        part.list[0].n++;
      });
      d.part.isNew = true;
    });
    expect(next.part).toEqual({ list: [{ n: 2 }], rest: {}, isNew: true });
    expect([next.part.rest === base.part.rest, isDraft(next.part.rest)]).toEqual([true, false]);
  });

  test("undoing one addition to a Set keeps a later one, also after JSON", () => {
    const [withA, , undo] = produceWithPatches({ set: new Set() }, (d) => void d.set.add("A"));
    const withBoth = produce(withA, (d) => void d.set.add("B"));
    expect(applyPatches(withBoth, JSON.parse(JSON.stringify(undo))).set).toEqual(new Set(["B"]));
  });

  test("applyPatches neither writes to the values of patches nor freezes them", () => {
    const [key, shared] = [{}, { n: 0 }];
    const value = { a: shared, b: shared, map: new Map([[key, 1]]) };
    const next = applyPatches({}, [
      { op: "add", path: ["new"], value },
      { op: "replace", path: ["new", "a", "n"], value: 1 },
    ]);
    expect([next.new.a.n, next.new.b.n, shared.n, next.new.map.get(key)]).toEqual([1, 0, 0, 1]);
    expect(Object.isFrozen(value)).toBe(false);
  });

  test("the casts return their argument", () => {
    expect(immer.castImmutable(immer.castDraft(immer))).toBe(immer);
  });
});

describe.each([
  ["Immer 9", immer9],
  ["the stand-in", ours],
])("in %s", (_, immer) => {
  test("a recipe may be async", async () => {
    immer.enableAllPlugins();
    immer.setUseProxies(true);
    new immer.Immer().setUseProxies(true);
    const recipe = async (d) => void d.push(await Promise.resolve(1));
    const next = await immer.default([], recipe);
    expect([next, Object.isFrozen(next)]).toEqual([[1], true]);
    expect((await immer.produceWithPatches([], recipe))[1]).toEqual([
      { op: "add", path: [0], value: 1 },
    ]);
    expect(await immer.produce({}, async () => immer.nothing)).toBe(undefined);
  });

  test("a rejected recipe ends its draft", async () => {
    const leaked = [];
    const failing = immer.produce({ n: 0 }, async (d) => {
      leaked.push(d);
      throw new Error("failed");
    });
    await expect(failing).rejects.toThrow("failed");
    expect(() => leaked[0].n).toThrow(TypeError);
  });
});

test("a removal, an insertion and a move take few patches, however long the list is", () => {
  const base = Array.from({ length: 500 }, (_, id) => ({ id }));
  const count = (recipe) => ours.produceWithPatches(base, (d) => void recipe(d))[1].length;
  expect(count((d) => d.shift())).toBe(1);
  expect(count((d) => d.splice(9, 0, {}))).toBe(1);
  expect(count((d) => d.splice(400, 0, ...d.splice(9, 1)))).toBe(2);
  expect(count((d) => d.reverse())).toBe(500);
});

test("cycles end, in what is assigned and in the value of a patch", () => {
  const ring = () => {
    const value = { list: [] };
    value.list.push(value);
    return value;
  };
  for (const autoFreeze of [true, false]) {
    const next = new ours.Immer({ autoFreeze }).produce([], (d) => void d.push(ring()));
    expect(next[0].list[0]).toBe(next[0]);
  }
  const [copy] = ours.applyPatches([], [{ op: "add", path: [0], value: ring() }]);
  expect(copy.list[0]).toBe(copy);
});

test("no patch reaches a prototype, even inside a value that an earlier one added", () => {
  const patches = (...path) => [
    { op: "add", path: ["a"], value: {} },
    { op: "add", path: ["a", ...path], value: { polluted: true } },
  ];
  expect(ours.applyPatches({}, patches("__proto__")).a.polluted).toBe(undefined);
  expect(() => ours.applyPatches({}, patches("__proto__", "polluted"))).toThrow(RangeError);
  expect(() => ours.applyPatches({}, patches("constructor", "polluted"))).toThrow(RangeError);
});

test("a draft of Immer's is not frozen, and a patch may hold one of ours", () => {
  const next = real.produce({ part: { n: 0 } }, (theirs) => {
    ours.produce({}, (d) => void Object.assign(d, { part: theirs.part }));
    theirs.part.n++;
  });
  expect(next.part.n).toBe(1);
  const copied = ours.produce({ a: { n: 0 } }, (d) => {
    ours.applyPatches(d, [{ op: "add", path: ["b"], value: d.a }]);
    d.a.n++;
  });
  expect(copied).toEqual({ a: { n: 1 }, b: { n: 0 } });
});
