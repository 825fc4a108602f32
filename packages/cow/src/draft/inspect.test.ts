import { expect, test } from "vitest";
import { current, edit, isDraft, original } from "../index.ts";

test("current is a snapshot that shares nothing and outlives the recipe", () => {
  const base = { a: { n: 0 }, rest: { n: 0 }, inner: { when: new Date(0) } };
  let snapshot = base;
  const next = edit(base, (d) => {
    d.a.n = 1;
    d.inner.when.setTime(5);
    snapshot = current(d);
    current(d).rest.n = 9;
    current(d.rest).n = 9;
    d.a.n = 2;
  });
  expect(snapshot).toEqual({ a: { n: 1 }, rest: { n: 0 }, inner: { when: new Date(5) } });
  expect([base.rest.n, next.rest.n]).toEqual([0, 0]);
});

test("current ends on a cycle", () => {
  const base = {};
  base.self = base;
  edit(base, (d) => {
    const snapshot = current(d);
    expect(snapshot.self).toBe(snapshot);
    expect(current(d.self.self)).toEqual(base);
  });
});

test("original is the object in the base, whatever was written", () => {
  const base = { list: [1], when: new Date(0) };
  edit(base, (d) => {
    d.list.pop();
    expect(original(d.list)).toBe(base.list);
    expect(original(d.when)).toBe(base.when);
    edit(d, (inner) => void expect(original(inner)).toBe(base));
  });
});

test("both refuse what is not a draft", () => {
  expect(() => current({})).toThrow(new TypeError("current: value must be a draft, got object"));
  expect(() => original(1n)).toThrow(new TypeError("original: value must be a draft, got 1n"));
});

test("current keeps a cycle that the recipe made through a map", () => {
  edit(new Map(), (d) => {
    const snapshot = current(d.set("self", d));
    expect(snapshot.get("self")).toBe(snapshot);
  });
});

test("isDraft knows every kind of draft, and nothing in a result", () => {
  const base = [{}, [], new Map(), new Date(0), new Error("a")];
  const next = edit(base, (d) => {
    expect([d, ...d].every(isDraft)).toBe(true);
    d[3].setTime(1);
  });
  expect([next, ...next, 1, null].some(isDraft)).toBe(false);
});
