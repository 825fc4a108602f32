import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { reactive, ref } from "vue";
import { iterAsync, peekableAsync } from "../async.ts";
import { Probe } from "../testing/probe.ts";
import { never, settle } from "../testing/timing.ts";

describe.each([
  ["AsyncIter", iterAsync],
  ["AsyncPeekable", peekableAsync],
])("an %s", (name, open) => {
  test("prints its name and state, and pulls nothing for that", async () => {
    const probe = new Probe([1]);
    const it = open(probe);
    expect([inspect(it), String(it)]).toEqual([`${name} { done: false }`, `[object ${name}]`]);
    await it.return();
    expect([inspect(it), probe.pulls, JSON.stringify(it)]).toEqual([
      `${name} { done: true }`,
      0,
      "{}",
    ]);
  });

  test("works inside Vue's ref and reactive", async () => {
    expect(await ref(open([1])).value.toArray()).toEqual([1]);
    expect(await reactive({ it: open([2]) }).it.toArray()).toEqual([2]);
  });

  test("is closed, and waited for, at the end of an await using block", async () => {
    let closed = false;
    async function* source() {
      try {
        yield* [1, 2];
      } finally {
        await settle();
        closed = true;
      }
    }
    {
      await using it = open(source());
      await it.next();
    }
    expect(closed).toBe(true);
  });

  test("hands itself to pipe", () => {
    const it = open([1]);
    const fn = vi.fn(() => []);
    it.pipe(fn);
    expect(fn.mock.calls[0][0]).toBe(it);
  });

  describe.each([
    ["a read", (items) => items.next()],
    ["a later stage's read", (items) => items.map(String).toArray()],
    ["a peek", (items) => items.peekable().peekAt(1)],
  ])("piped to a generator that is stuck in %s", (_, read) => {
    async function stuck() {
      const source = { next: never, return: vi.fn(never) };
      const controller = new AbortController();
      const cleanUp = vi.fn();
      const it = open(source, controller).pipe(async function* (items) {
        try {
          yield await read(items);
        } finally {
          cleanUp();
        }
      });
      const pending = it.next();
      await settle();
      const calls = () =>
        settle().then(() => [source.return, cleanUp].map((fn) => fn.mock.calls.length));
      return { it, controller, pending, calls };
    }

    test("is closed by return, and lets the generator clean up", async () => {
      const { it, pending, calls } = await stuck();
      await it.return();
      expect([(await pending).done, await calls()]).toEqual([true, [1, 1]]);
    });

    test("is closed by an abort, and lets the generator clean up", async () => {
      const { controller, pending, calls } = await stuck();
      controller.abort("enough");
      await expect(pending).rejects.toBe("enough");
      expect(await calls()).toEqual([1, 1]);
    });
  });
});
