import { expect, test } from "vitest";
import { CLONE, edit, share } from "../../index.ts";

/** Holds a closure over itself that has a `prototype`, as an arrow function has in ES5. */
class Holder {
  constructor(data, write) {
    const self = this;
    this.data = data;
    this.run = function run(...args) {
      return write(self.data, ...args);
    };
  }
}

const refusal = new TypeError(
  "edit: a function in a field of Holder wrote to the original, and that was undone; make it a method, and give its class a [CLONE] method, or share the class if it never changes",
);

const makeData = () => ({
  first: 1,
  list: [{ n: 1 }, 2],
  map: new Map([[1, { n: 1 }]]),
  set: new Set([1, 2]),
  at: new Date(1),
  bytes: new Uint8Array([1]),
  pattern: /a/g,
  url: new URL("https://a.test/"),
  query: new URLSearchParams("a=1&a=2"),
});

test.each([
  (data) => data.list[0].n++,
  (data) => data.list.push(3),
  (data) => data.list.shift(),
  (data) => delete data.first,
  (data) => Object.assign(data, { added: 1 }),
  (data) => data.map.get(1).n++,
  (data) => data.map.clear(),
  (data) => data.set.delete(1),
  (data) => data.at.setTime(2),
  (data) => data.bytes.fill(2),
  (data) => data.pattern.test("a"),
  (data) => data.url.searchParams.set("b", "1"),
  (data) => data.query.set("a", "3"),
])("the write %s is undone and refused", (write) => {
  const base = new Holder(makeData(), write);
  const summary = (data) => [
    Object.keys(data),
    [...data.set],
    `${data.url}${data.query}`,
    data.pattern.lastIndex,
  ];
  expect(() => edit(base, (d) => void d.run())).toThrow(refusal);
  expect(base.data).toEqual(makeData());
  expect(summary(base.data)).toEqual(summary(makeData()));
});

test("so is a write to what the function returns, and one in a recipe that fails", () => {
  const base = [new Holder([], (list) => list), new Holder([], (list) => list)];
  const write = (d) => d.forEach((holder) => void holder.run().push(1));
  const recipes = [
    write,
    (d) => edit(d, write),
    (d) => Promise.resolve(write(d)),
    (d) => {
      write(d);
      throw new RangeError("later");
    },
  ];
  for (const recipe of recipes) {
    expect(() => edit(base, recipe)).toThrow(refusal);
    expect(base.map(({ data }) => data)).toEqual([[], []]);
  }
});

test("a function that writes nothing there is the same function, and works", () => {
  class Log {
    calls = 0;
  }
  share(Log);
  const base = Object.assign(new Holder(new Log(), (log) => ++log.calls), { Type: Map });
  const next = edit(base, (d) => {
    expect([d.run === base.run, d.run(), new d.Type().size]).toEqual([true, 1, 0]);
  });
  expect(next).toBe(base);
});

test("an instance that the recipe made may still be written to directly", () => {
  const next = edit([], (d) => {
    d.push(new Holder([], (list) => list.push(1)));
    d[0].run();
  });
  expect(next[0].data).toEqual([1]);
});

test("with [CLONE], ordinary functions in fields take drafts and keep their identity", () => {
  class Sorted extends Holder {
    total = function total() {
      return this.data.length;
    };
    [CLONE]() {
      return new Sorted(this.data, () => 0);
    }
  }
  const base = new Sorted([{ n: 2 }, { n: 1 }], (_, a, b) => a.n - b.n);
  expect(edit(base, (d) => void expect(d.total()).toBe(2))).toBe(base);
  function other() {}
  const next = edit(base, (d) => {
    d.data.sort(d.run);
    d.run = other;
    expect(d.run).toBe(other);
  });
  expect([next.data, base.data[0]]).toEqual([[{ n: 1 }, { n: 2 }], { n: 2 }]);
});

test("a method that runs on the copy cannot write through an arrow function that was passed on", () => {
  class Meter {
    #step = 1;
    n = 0;
    add = (step) => (this.n += step);
    tick() {
      this.add(this.#step);
    }
    [CLONE]() {
      return Object.assign(new Meter(), this);
    }
  }
  const base = new Meter();
  expect(() => edit(base, (d) => d.tick())).toThrow("a function in a field of Meter wrote");
  expect(base.n).toBe(0);
});
