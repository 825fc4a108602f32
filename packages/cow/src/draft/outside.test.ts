import { expect, test } from "vitest";
import { edit } from "../index.ts";
import { Point } from "../testing/classes.ts";

test("an outside value is unchanged by writes through the draft, at any depth", () => {
  const outside = { n: 0, deep: [{ n: 0 }], bytes: new Uint8Array(1), rest: {} };
  const before = structuredClone(outside);
  const next = edit({ list: [], map: new Map(), set: new Set() }, (d) => {
    d.a = outside;
    d.list.unshift(outside);
    d.map.set(outside, outside);
    d.set.add(outside);
    for (const each of [d.a, d.list[0], ...[...d.map].flat(), ...d.set]) {
      each.n++;
      each.deep[0].n++;
      each.bytes[0]++;
    }
  });
  expect(outside).toEqual(before);
  for (const each of [next.a, next.list[0], ...[...next.map].flat(), ...next.set]) {
    expect([each.n, each.deep[0].n, each.bytes[0]]).toEqual([1, 1, 1]);
    expect(each.rest).toBe(outside.rest);
  }
});

test("an outside value that is not written to is shared", () => {
  const outside = { url: new URL("https://example.com"), error: new Error("kept") };
  const next = edit({}, (d) => {
    d.a = outside;
    d.message = d.a.error.message;
  });
  expect(next.a).toBe(outside);
  expect(next.message).toBe("kept");
});

test("no draft is left in any kind of holder, frozen or cyclic", () => {
  const base = { child: {} };
  const symbol = Symbol();
  const rest = {};
  const next = edit(base, (d) => {
    const { child } = d;
    const ring = { child };
    ring.next = { next: ring };
    d.box = Object.freeze({
      inner: child,
      [symbol]: Object.freeze([child]),
      map: new Map([[child, child]]),
      set: new Set([1, child]),
      point: new Point(0, [child]),
      when: Object.assign(new Date(0), { child }),
      ring,
      rest,
    });
  });
  const { inner, map, set, point, when, ring } = next.box;
  const found = [
    inner,
    next.box[symbol][0],
    ...[...map][0],
    [...set][1],
    point.tags[0],
    when.child,
    ring.child,
  ];
  for (const each of found) expect(each).toBe(base.child);
  expect(ring.next.next).toBe(ring);
  expect(next.box.rest).toBe(rest);
});

test("a draft that is put into an outside value after its assignment is found", () => {
  const base = { child: {} };
  const next = edit(base, (d) => {
    const list = [];
    d.list = list;
    list.push(d.child);
  });
  expect(next.list[0]).toBe(base.child);
});

class Box {
  #seal = "sealed";
  constructor(item) {
    this.item = item;
  }
  get seal() {
    return this.#seal;
  }
}

test("a new instance that cannot be copied has its drafts replaced in place", () => {
  const base = { child: { n: 0 } };
  let box = null;
  const next = edit(base, (d) => {
    box = new Box([new Box(d.child)]);
    d.boxes = [box];
    d.child.n++;
  });
  expect([next.boxes[0] === box, box.seal, base.child.n]).toEqual([true, "sealed", 0]);
  expect(box.item[0].item).toBe(next.child);
});

test("a frozen one may hold the draft of a date, and no other", () => {
  const base = { child: {}, when: new Date(5) };
  const store = (key) => edit(base, (d) => Object.freeze(new Box(d[key])));
  expect(store("when").item).toEqual(new Date(5));
  expect(() => store("child")).toThrow(/^edit: a frozen Box must hold no draft.*\[CLONE\].*share/);
});

test("an object that is assigned many times over is searched once", () => {
  let value = [0];
  for (let level = 0; level < 200; level++) value = [value, value];
  expect(edit([], (d) => void d.push(value))[0] === value).toBe(true);
});

test("an assigned array keeps up with direct writes, however it was read", () => {
  edit({}, (d) => {
    const list = [{ n: 0 }, { n: 1 }];
    d.list = list;
    expect([d.list.map(({ n }) => n), [...d.list].length]).toEqual([[0, 1], 2]);
    list.push({ n: 2 });
    expect(d.list.length).toBe(3);
  });
});

test("searching an outside collection does not disturb it", () => {
  const outside = new Set([Number.NaN, 1]);
  const iterator = outside.values();
  iterator.next();
  edit([], (d) => void d.push(outside));
  expect([...iterator]).toEqual([1]);
});

test.each([
  ["an object", () => ({ n: 0 }), (value) => value.n++],
  ["an inner object", () => ({ inner: { n: 0 } }), (value) => value.inner.n++],
  ["an array", () => [], (value) => value.push(1)],
  ["an array's length", () => [], (value) => value.length++],
  ["a map", () => new Map([[1, 0]]), (value) => value.set(1, value.get(1) + 1)],
  ["a set", () => new Set(), (value) => value.add(value.size)],
  ["a date", () => new Date(0), (value) => value.setTime(+value + 1)],
  ["a regular expression", () => /a/g, (value) => value.lastIndex++],
  ["bytes", () => new Uint8Array(1), (value) => value[0]++],
  ["an instance", () => new Point(0), (value) => value.x++],
])("a direct write to %s that was assigned is kept or refused, never lost", (_, make, write) => {
  const run = (...routes) =>
    edit({}, (d) => {
      const value = make();
      d.value = value;
      for (const route of routes) write(route === "direct" ? value : d.value);
    }).value;
  const twice = make();
  write(twice);
  write(twice);
  expect(run("direct", "draft")).toEqual(twice);
  expect(run("direct", "direct")).toEqual(twice);
  expect(run("draft", "draft")).toEqual(twice);
  expect(() => run("draft", "direct")).toThrow(
    "edit: an assigned object must be written to directly or through the draft, got both",
  );
});

test("reading an assigned object back does not undo a direct write", () => {
  const next = edit({}, (d) => {
    const when = new Date(0);
    d.when = when;
    when.setTime(d.when.getTime() + 1);
    const bytes = new Uint8Array(1);
    d.bytes = bytes;
    bytes[0] = d.bytes.length;
  });
  expect([+next.when, next.bytes[0]]).toEqual([1, 1]);
  const moveBehindDraft = (d) => {
    const list = [{ n: 0 }, { n: 1 }];
    d.list = list;
    d.first = d.list[0].n;
    list.reverse();
    d.list.push({ n: 2 });
  };
  expect(() => edit({}, moveBehindDraft)).toThrow("got both");
});

test("a getter that makes a new value each time is not taken for a direct write", () => {
  const outside = {
    n: 0,
    get fresh() {
      return {};
    },
  };
  expect(edit({}, (d) => void Object.assign(d, { outside }).outside.n++).outside.n).toBe(1);
});
