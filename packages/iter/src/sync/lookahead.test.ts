import { describe, expect, test } from "vitest";
import { iter, peekable } from "../index.ts";
import { Probe } from "../testing/probe.ts";

describe("a failure that a peek meets", () => {
  const failing = () => {
    const it = peekable(new Probe([1, 2, 3], [], "source", { failAt: 2 }));
    expect(() => it.peekAt(5)).toThrow("source failed");
    return it;
  };

  test.each([
    ["next", (it) => it.next()],
    ["nextIf", (it) => it.nextIf(() => true)],
    ["peekWhile", (it) => it.peekWhile(() => true).toArray()],
    ["toArray", (it) => it.map(String).toArray()],
    ["a loan", (it) => it.byRef().count()],
  ])("waits behind the items until %s throws it, once", (_, read) => {
    const it = failing();
    it.putBack(0);
    expect([it.peekAt(2), ...it.byRef().take(3)]).toEqual([2, 0, 1, 2]);
    expect(() => it.peek()).toThrow("source failed");
    expect(it.hasNext()).toBe(false);
    expect(() => read(it)).toThrow("source failed");
    expect([it.hasNext(), it.toArray()]).toEqual([false, []]);
  });

  test("is dropped by closing", () => {
    const it = failing();
    it.return();
    expect(it.hasNext()).toBe(false);
  });

  test("may be any value", () => {
    const it = iter([1])
      .map(() => {
        throw undefined;
      })
      .peekable();
    expect(() => it.peek()).toThrow();
    expect(() => it.next()).toThrow();
  });
});

test("a refused peek is no failure of the source", () => {
  const it = iter([1, 2])
    .tap(() => expect(() => it.peek()).toThrow("the iterator is already running"))
    .peekable();
  expect(it.toArray()).toEqual([1, 2]);
});

test("putBack does not revive a finished adapter", () => {
  const it = peekable([1, 2]);
  const mapped = it.map((n) => n);
  const filtered = mapped.filter(() => {
    mapped.return();
    it.putBack(9);
    return true;
  });
  expect([filtered.toArray(), it.toArray()]).toEqual([[1], [9]]);
});
