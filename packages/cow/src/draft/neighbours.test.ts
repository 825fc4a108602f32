import { createRequire } from "node:module";
import { inspect } from "node:util";
import { ModernFakeTimers } from "@jest/fake-timers";
import dayjs from "dayjs";
import Immutable from "immutable";
import lodash from "lodash";
import { legacy_createStore as createStore } from "redux";
import { expect, test, vi } from "vitest";
import { clone, edit, editor, isDraft } from "../index.ts";
import { Bag, Point, Vault } from "../testing/classes.ts";

test("a Day.js value can be replaced by one made from it", () => {
  const base = { due: dayjs("2024-01-31") };
  const next = edit(base, (d) => {
    d.due = d.due.add(1, "day");
    d.due = d.due.add(1, "month");
    d.range = [d.due.startOf("year"), d.due.isAfter(base.due)];
  });
  const days = [base.due, next.due, next.range[0], next.due.add(1, "day")];
  expect(days.map((day) => day.format("MM-DD"))).toEqual(["01-31", "03-01", "01-01", "03-02"]);
  expect(Object.values(next.due).some(isDraft)).toBe(false);
});

test.each([2, 100])("so can Immutable.js collections of %i", (size) => {
  const range = Immutable.Range(0, size);
  const make = () => ({
    map: Immutable.Map(range.map((n) => [`k${n}`, { n }])),
    ordered: Immutable.OrderedMap(range.map((n) => [n, n])),
    list: range.toList(),
    set: range.toSet(),
    record: Immutable.Record({ a: 1, b: [2] })({ b: [3] }),
  });
  const change = (state) => {
    state.map = state.map.set("a", 2).delete("k0");
    state.ordered = state.ordered.set("a", 1);
    state.list = state.list.push(-1).set(0, 9);
    state.set = state.set.add(-1);
    state.record = state.record.set("a", 5);
  };
  const plain = (state) => Immutable.Map(state).toJS();
  const [base, model] = [make(), make()];
  change(model);
  expect(plain(edit(base, change))).toEqual(plain(model));
  expect(plain(base)).toEqual(plain(make()));
});

test("a function in a field works in the instance that a method passed it to", () => {
  class Sorted {
    constructor(items, compare) {
      Object.assign(this, { items, compare });
    }
    with(item) {
      return new Sorted([...this.items, item], this.compare);
    }
  }
  expect(edit(new Sorted([], (a, b) => a - b), (d) => d.with(1)).compare(3, 1)).toBe(2);
});

const jestTimers = new ModernFakeTimers({ global: globalThis, config: { fakeTimers: {} } });

test.each([
  ["Vitest", vi],
  ["Jest", jestTimers],
])("dates work under the fake timers of %s", (_, timers) => {
  const real = new Date(1);
  timers.useFakeTimers({ now: 5, doNotFake: ["nextTick", "queueMicrotask"] });
  try {
    const base = { real, due: new Date() };
    expect(edit(base, (d) => void expect([+d.real, d.due.getTime()]).toEqual([1, 5]))).toBe(base);
    expect(edit(base, (d) => void d.due.setTime(9))).toStrictEqual({ real, due: new Date(9) });
    expect([clone(base), +base.due]).toStrictEqual([base, 5]);
  } finally {
    timers.useRealTimers();
  }
});

const sample = () => ({
  list: [{ n: 1 }],
  map: new Map([[{ key: 1 }, { n: 2 }]]),
  set: new Set([[3]]),
  when: new Date(0),
  point: new Point(1, [{}]),
});

test("Lodash finds a draft equal to its original, and changes nothing", () => {
  const base = { ...sample(), error: new Error("a") };
  const next = edit(base, (d) => {
    for (const key in base) expect([key, lodash.isEqual(d[key], base[key])]).toEqual([key, true]);
    expect(lodash.isEqual(d.map, new Map([[{ key: 1 }, { n: 3 }]]))).toBe(false);
  });
  expect(next).toBe(base);
});

test("a draft prints as what it holds now, which is no change", () => {
  const base = { ...sample(), vault: new Vault(), bag: new Bag() };
  const print = (value) => inspect(value, { depth: 5 });
  const read = (d) => [d.list[0].n, [...d.map], [...d.set], d.point.tags, d.vault.notes];
  expect(edit(base, (d) => void [read(d), expect(print(d)).toBe(print(base))])).toBe(base);
  let printed = "";
  let kept = null;
  const next = edit(base, (d) => {
    d.list.push(d.set.add(4));
    for (const value of d.map.values()) value.n++;
    [printed, kept] = [print(d), d];
  });
  expect([printed, print(kept)]).toEqual([print(next), "[Draft of an ended recipe]"]);
});

test("a map that Immer froze can be edited", () => {
  const base = createRequire(import.meta.url)("immer").freeze(new Map([[1, 1]]));
  expect([...edit(base, (d) => void d.set(1, 2)).values(), base.get(1)]).toEqual([2, 1]);
});

test("editor makes a Redux reducer", () => {
  const reducer = editor((d, action) => {
    if (action.type === "add") d.push(action.text);
  });
  const store = createStore(reducer, Object.freeze([]));
  store.dispatch({ type: "add", text: "a" });
  expect(store.getState()).toEqual(["a"]);
  expect(() => editor()).toThrow("editor: recipe must be a function, got undefined");
});
