import { runInNewContext } from "node:vm";
import { legacy_createStore as createStore } from "redux";
import { describe, expect, test } from "vitest";
import { clone, edit } from "../index.ts";

describe("results", () => {
  test("share every untouched part, and are not frozen", () => {
    const base = Object.freeze({ a: Object.freeze({ list: Object.freeze([1]) }), b: { n: 1 } });
    const next = edit(base, (d) => void d.a.list.push(d.b.n + 1));
    expect(next).toEqual({ a: { list: [1, 2] }, b: { n: 1 } });
    expect(next.b).toBe(base.b);
    expect([next, next.a, next.a.list, next.b].some(Object.isFrozen)).toBe(false);
  });

  test("are the base when writes change nothing", () => {
    const base = {
      n: Number.NaN,
      a: {},
      b: {},
      list: [1, 2],
      none: [],
      map: new Map([[1, {}]]),
      set: new Set([1]),
      empty: new Set(),
    };
    const next = edit(base, (d) => {
      const { a, b } = d;
      Object.assign(d, { n: Number.NaN, a, b });
      Object.assign(d, { a: base.a, b: base.b });
      delete d.missing;
      d.list.sort().splice(1, 1, 2);
      d.list.splice();
      d.none.shift();
      d.none.pop();
      d.map.set(1, d.map.get(1)).set(1, base.map.get(1)).delete(2);
      d.set.add(1);
      d.empty.clear();
      return d;
    });
    expect(next).toBe(base);
  });

  test("tell a new undefined and -0 from what was there", () => {
    expect(edit({}, (d) => void Object.assign(d, { a: undefined }))).toStrictEqual({
      a: undefined,
    });
    expect(edit([0], (d) => void d.fill(-0))[0]).toBe(-0);
  });

  test("keep prototypes, symbols, holes and an array's named keys", () => {
    const symbol = Symbol();
    for (const length of [3, 100]) {
      const list = Object.assign(new Array(length), { total: { n: 1 }, [symbol]: 2 });
      const base = Object.assign(Object.create(null), { list, [symbol]: {} });
      const next = edit(base, (d) => void d.list.push(1));
      expect(Object.getPrototypeOf(next)).toBe(null);
      expect(next[symbol]).toBe(base[symbol]);
      expect(Reflect.ownKeys(next.list)).toEqual([`${length}`, "length", "total", symbol]);
      expect(next.list.total).toBe(list.total);
    }
  });

  test("keep a key that an earlier edit gave to a long array", () => {
    const first = edit(new Array(100).fill(0), (d) => void Object.assign(d, { total: 5 }));
    expect(edit(first, (d) => void d.push(1)).total).toBe(5);
  });

  test("keep a hole that an earlier edit made in a long array, frozen since", () => {
    const first = Object.freeze(edit(new Array(100).fill(0), (d) => void delete d[1]));
    expect(1 in edit(first, (d) => void d.push(1))).toBe(false);
  });

  test("come quickly from a huge sparse array", () => {
    const huge = edit(new Array(100).fill(0), (d) => void Object.assign(d, { length: 4e9 }));
    expect(edit(huge, (d) => void d.push(1))[4e9]).toBe(1);
  });

  test("keep the realm of what they copy", () => {
    const base = runInNewContext("({ list: [{}], map: new Map(), when: new Date(0) })");
    const next = edit(base, (d) => void [d.list.push(1), d.map.set(1, 2), d.when.setTime(5)]);
    expect([base.list.length, base.map.size, +base.when]).toEqual([1, 0, 0]);
    expect([next.list.length, next.map.size, +next.when]).toEqual([2, 1, 5]);
    for (const key in base) expect(next[key].constructor).toBe(base[key].constructor);
  });
});

describe("recipes", () => {
  test("may return a replacement, with drafts in it", () => {
    const base = [{ n: 1 }, { n: 2 }];
    expect(edit(base, (d) => d.filter(({ n }) => n > 1))[0]).toBe(base[1]);
    expect(edit(base, (d) => d[0])).toBe(base[0]);
    expect(edit(base, () => null)).toBe(null);
    expect(edit(1, (n) => n + 1)).toBe(2);
    expect(edit("a", () => {})).toBe("a");
  });

  test("may not both write and return", () => {
    const message = "edit: recipe must write to the draft or return a replacement, got both";
    expect(() => edit([], (d) => d.push(1))).toThrow(message);
    expect(() => edit(new Date(0), (d) => d.setTime(1))).toThrow(message);
  });

  test("change nothing when they throw", () => {
    const base = { list: [1], when: new Date(0) };
    const before = clone(base);
    const recipe = (d) => {
      d.list.pop();
      d.when.setTime(1);
      throw new Error("stop");
    };
    expect(() => edit(base, recipe)).toThrow("stop");
    expect(base).toEqual(before);
  });

  test("must be synchronous functions", async () => {
    const recipe = async (d) => {
      await null;
      d.n = 1;
    };
    expect(() => edit({}, recipe)).toThrow("edit: recipe must be synchronous, got a promise");
    expect(() => edit({})).toThrow("edit: recipe must be a function, got undefined");
    // An unhandled rejection would fail the run.
    await new Promise((resolve) => setTimeout(resolve));
  });

  test("serve as a Redux reducer's body", () => {
    const store = createStore((state = { todos: [] }, action) =>
      edit(state, (d) => {
        if (action.type === "add") d.todos.push(action.todo);
      }),
    );
    const initial = store.getState();
    store.dispatch({ type: "other" });
    expect(store.getState()).toBe(initial);
    store.dispatch({ type: "add", todo: { text: "a" } });
    expect([initial, store.getState()]).toEqual([{ todos: [] }, { todos: [{ text: "a" }] }]);
  });
});

describe("drafts", () => {
  test("refuse every use after their recipe", () => {
    let kept = [];
    edit({ list: [], map: new Map([[1, 2]]) }, (d) => {
      kept = [d, d.list, d.map, d.map.keys(), d.map.set];
    });
    const [root, list, map, keys, set] = kept;
    const uses = [
      () => root.list,
      () => list.push(1),
      () => Object.keys(root),
      () => keys.next(),
      () => set.call(map, 1, 3),
      () => clone(root),
      () => edit(root, () => {}),
      () => edit([], (d) => void d.push(root)),
      () => edit([], (d) => void d.push({ deep: [root] })),
    ];
    for (const use of uses) expect(use).toThrow("edit: a draft was used after its recipe ended");
  });

  test("refuse what cannot be recorded", () => {
    const uses = [
      Object.freeze,
      (d) => Object.setPrototypeOf(d, null),
      (d) => Object.defineProperty(d, "a", {}),
    ];
    for (const use of uses) expect(() => edit({}, use)).toThrow("edit: a draft cannot be frozen");
  });

  test("treat __proto__ and constructor as plain keys", () => {
    const next = edit({}, (d) => {
      for (const key of ["__proto__", "constructor"]) d[key] = { n: 1 };
      Reflect.get(d, "__proto__").n = 2;
    });
    expect(JSON.stringify(next)).toBe('{"__proto__":{"n":2},"constructor":{"n":1}}');
    expect(Object.getPrototypeOf(next)).toBe(Object.prototype);
    edit({}, (d) => void expect(Reflect.get(d, "__proto__")).toBe(undefined));
  });

  test("give no way into the base through getters, setters or descriptors", () => {
    const hidden = { n: 0 };
    let count = 0;
    const base = {
      get hidden() {
        return hidden;
      },
      get count() {
        return count;
      },
      set count(value) {
        count = value;
      },
    };
    Object.defineProperty(base, "quiet", { value: hidden });
    const next = edit(base, (d) => {
      expect(d.__lookupSetter__("count")).toBe(undefined);
      Object.getOwnPropertyDescriptor(d, "quiet").value.n = 2;
      d.hidden.n = 1;
      d.count = 1;
    });
    expect([next.hidden.n, next.quiet.n, next.count, hidden.n, count]).toEqual([1, 2, 1, 0, 0]);
  });

  test("read what a prototype holds, and refuse to write to it", () => {
    const base = Object.create({ defaults: { n: 0 }, size: 1 });
    expect(edit(base, (d) => void Object.assign(d, { size: d.defaults.n })).size).toBe(0);
    expect(() => edit(base, (d) => void d.defaults.n++)).toThrow(TypeError);
    expect([base.defaults.n, base.size]).toEqual([0, 1]);
  });
});

describe("shared and deep data", () => {
  test("an object that appears twice changes only on the path that was written", () => {
    const shared = { n: 0 };
    const next = edit({ a: shared, b: shared }, (d) => void d.a.n++);
    expect(next.a.n).toBe(1);
    expect(next.b).toBe(shared);
  });

  test("a cycle is followed only as far as the recipe goes", () => {
    const base = { n: 0 };
    base.self = base;
    const next = edit(base, (d) => void d.self.n++);
    expect([next.n, next.self.n, base.n]).toEqual([0, 1, 0]);
    expect(next.self.self).toBe(base);
  });

  test("a chain 100,000 deep can be written at its end, or assigned", () => {
    const chain = (end) => Array.from({ length: 100_000 }).reduce((next) => ({ next }), end);
    const last = (node) => {
      let at = node;
      while (at.next) at = at.next;
      return at;
    };
    const base = chain({ n: 0 });
    expect([last(edit(base, (d) => void last(d).n++)).n, last(base).n]).toEqual([1, 0]);
    const end = {};
    expect(last(edit([end], (d) => void d.push(chain(d[0])))[1])).toBe(end);
  });
});

describe("nested edits", () => {
  test("leave the outer draft alone, and return nothing that reaches the base", () => {
    const base = { part: { n: 0, deep: { n: 0 } } };
    const next = edit(base, (d) => {
      d.copy = edit(d.part, (inner) => void inner.n++);
      expect(d.part.n).toBe(0);
      edit(d.part, (inner) => void inner.n++).deep.n = 5;
    });
    expect(base).toEqual({ part: { n: 0, deep: { n: 0 } } });
    expect(next).toEqual({ part: { n: 0, deep: { n: 5 } }, copy: { n: 1, deep: { n: 5 } } });
  });

  test("may store an outer draft, but not leak an inner one", () => {
    const base = { part: {} };
    const next = edit(base, (d) => {
      d.list = edit([], (inner) => void inner.push({ part: d.part }));
    });
    expect(next.list[0].part).toBe(base.part);
    const leak = (d) => void edit({}, (inner) => void Object.assign(d, { inner }));
    expect(() => edit(base, leak)).toThrow("after its recipe ended");
  });
});

test("refuses a generator as a recipe, whose writes would never run", () => {
  function* write(d) {
    yield d.n++;
  }
  async function* writeLater(d) {
    yield await d.n++;
  }
  for (const recipe of [write, writeLater]) {
    expect(() => edit({ n: 0 }, recipe)).toThrow("recipe must be synchronous, got a generator");
  }
});
