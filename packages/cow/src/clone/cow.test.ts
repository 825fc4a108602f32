import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { exposureLaws } from "@borrowkit/common/testing";
import { expect, test, vi } from "vitest";
import { Cow, clone, edit } from "../index.ts";

test("borrows until toMut, which copies once", () => {
  const original = { list: [1] };
  const cow = Cow.borrowed(original);
  expect(cow.value).toBe(original);
  expect([cow.isBorrowed, cow.isOwned]).toEqual([true, false]);
  cow.toMut().list.push(2);
  expect([cow.isBorrowed, cow.isOwned]).toEqual([false, true]);
  expect(cow.toMut()).toBe(cow.value);
  expect(cow.intoOwned()).toBe(cow.value);
  expect([original, cow.value]).toEqual([{ list: [1] }, { list: [1, 2] }]);
});

test("never copies an owned value", () => {
  const value = {};
  expect(Cow.owned(value).toMut()).toBe(value);
  expect(Cow.owned(value).isOwned).toBe(true);
});

test("stays borrowed through an update that changes nothing", () => {
  const cow = Cow.borrowed(Number.NaN);
  expect([cow.update((n) => n), cow.settle((n) => n), cow.isBorrowed]).toEqual([
    false,
    false,
    true,
  ]);
  expect([cow.update(() => 1), cow.isOwned, cow.toMut()]).toEqual([true, true, 1]);
});

test.each(["toMut", "intoOwned"])("%s copies after an update, which may share", (method) => {
  const original = { list: [1] };
  for (const cow of [Cow.borrowed(original), Cow.owned({})]) {
    cow.update(() => ({ ...original }));
    cow[method]().list.push(2);
    expect([original.list, cow.value.list]).toEqual([[1], [1, 2]]);
  }
});

test("settle allows maxRounds changes, and leaves the value alone when it gives up", () => {
  const down = (n) => Math.max(n - 1, 0);
  expect(Cow.borrowed(1000).settle(down)).toBe(true);
  expect(Cow.borrowed(2000).settle(down, { maxRounds: Infinity })).toBe(true);
  expect(() => Cow.borrowed(1001).settle(down)).toThrow("within 1000 rounds");
  const cow = Cow.borrowed(4);
  expect(() => cow.settle(down, { maxRounds: 3 })).toThrow(RangeError);
  expect([cow.value, cow.isBorrowed]).toEqual([4, true]);
});

test("uses the caller's clone function, once", () => {
  const url = new URL("https://example.com/a");
  const clone = vi.fn((value) => new URL(value));
  const cow = Cow.borrowed(url, { clone });
  cow.toMut().pathname = "/b";
  expect([cow.toMut().pathname, url.pathname, clone.mock.calls.length]).toEqual(["/b", "/a", 1]);
});

test("stays borrowed when the copy fails", () => {
  const cow = Cow.borrowed(new WeakMap());
  expect(() => cow.toMut()).toThrow(/^Cow.toMut: .* got WeakMap/);
  expect(cow.isBorrowed).toBe(true);
});

test.each([
  [() => Cow.borrowed(1, []), TypeError, "Cow.borrowed: options must be an object, got array"],
  [() => Cow.owned(1, { clone: "x" }), TypeError, 'Cow.owned: clone must be a function, got "x"'],
  [() => Cow.owned(1).update(), TypeError, "Cow.update: fn must be a function, got undefined"],
  [
    () => Cow.owned(1).settle(Number, Number),
    TypeError,
    "Cow.settle: options must be an object, got function",
  ],
  [
    () => Cow.owned(1).settle(Number, { maxRounds: 0 }),
    RangeError,
    "Cow.settle: maxRounds must be a positive integer or Infinity, got 0",
  ],
  [
    () => Cow.owned(1).settle(Number, { maxRounds: "2" }),
    TypeError,
    'Cow.settle: maxRounds must be a positive integer or Infinity, got "2"',
  ],
  [
    () => Cow.borrowed({}, { clone: (same) => same }).toMut(),
    TypeError,
    "Cow.toMut: clone must return a new object, got the same one",
  ],
  [
    () => Cow.borrowed({}, { clone() {} }).intoOwned(),
    TypeError,
    "Cow.intoOwned: clone must return a new object, got undefined",
  ],
])("refuses bad input: %#", (misuse, Failure, message) => {
  expect(misuse).toThrow(new Failure(message));
});

test.each(["update", "settle"])("%s does not undo a write that fn made through toMut", (method) => {
  const cow = Cow.borrowed([1]);
  const write = (value) => {
    cow.toMut().push(2);
    return value;
  };
  expect(() => cow[method](write)).toThrow(`Cow.${method}: fn must not change its own Cow`);
  expect(cow.value).toEqual([1, 2]);
});

test("prints its name, who owns the value, and the value", () => {
  const cow = Cow.borrowed({ list: [1] });
  expect([inspect(cow), cow.isBorrowed]).toEqual(["Cow { borrowed: { list: [ 1 ] } }", true]);
  cow.toMut().list = cow;
  expect(inspect(cow, { depth: null })).toContain("[Circular Cow]");
  expect([inspect(Cow.owned(1)), `${cow}`]).toEqual(["Cow { owned: 1 }", "[object Cow]"]);
});

test("equals another only if their contents do, and shows JSON nothing", () => {
  const make = (n) => Cow.borrowed([n]);
  expect(make(1)).toStrictEqual(make(1));
  deepStrictEqual(make(1), make(1));
  const written = make(1);
  written.toMut().push(2);
  for (const other of [make(2), Cow.owned([1]), written]) {
    expect(make(1)).not.toEqual(other);
    notDeepStrictEqual(make(1), other);
  }
  expect([JSON.stringify(written), structuredClone(written)]).toEqual(["{}", {}]);
});

test("is copied by clone and by edit, with its own clone function if it has one", () => {
  const base = { cow: Cow.owned([1]) };
  expect(clone(base)).toStrictEqual(base);
  clone(base).cow.toMut().push(2);
  const next = edit(base, (d) => {
    expect(d.cow).toEqual(base.cow);
    d.cow.toMut().push(3);
  });
  expect([base.cow, next.cow]).toStrictEqual([Cow.owned([1]), Cow.owned([1, 3])]);
  const headers = Cow.owned(new Headers({ a: "1" }), { clone: (value) => new Headers(value) });
  clone(headers).toMut().set("a", "2");
  expect(headers.value.get("a")).toBe("1");
});

test("keeps no draft that it was given in a recipe", () => {
  const next = edit({ list: [1] }, (d) => void Object.assign(d, { cow: Cow.borrowed(d.list) }));
  expect(next.cow.value).toEqual([1]);
});

exposureLaws("Cow", {
  make: (seed) => Cow.borrowed([seed]),
  use: (list) => list.toMut().push(0),
  printed: "Cow { borrowed: [ 1 ] }",
});
