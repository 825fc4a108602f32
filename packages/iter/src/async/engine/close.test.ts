import { getEventListeners } from "node:events";
import { describe, expect, test, vi } from "vitest";
import { iterAsync, merge, mergeSorted, peekableAsync, tee } from "../../async.ts";
import { Probe } from "../../testing/probe.ts";
import { gate, never, settle } from "../../testing/timing.ts";

const reason = new Error("called off");
const done = { value: undefined, done: true };
const same = (item) => item;
const stalled = () => ({ next: never, return: vi.fn() });

const sideBySide = [
  ["merge", (sources) => merge(...sources)],
  ["the merge method", ([first, ...rest]) => iterAsync(first).merge(...rest)],
  ["mergeSorted", (sources) => mergeSorted(sources, () => 0)],
  ["zip", ([first, ...rest]) => iterAsync(first).zip(...rest)],
];

test.each([
  ...sideBySide,
  ["chain", ([first, ...rest]) => iterAsync(first).chain(...rest)],
  ["flatten", (sources) => iterAsync(sources).flatten()],
  ["concurrent flatMap", (sources) => iterAsync(sources).flatMap(same, { concurrency: 2 })],
])("%s asks all its sources to close together, and waits for the last", async (_, combine) => {
  const closings = [gate(), gate(), gate()];
  const sources = closings.map(({ promise }) => ({
    [Symbol.asyncIterator]() {
      return this;
    },
    next: () => ({ value: 1 }),
    return: vi.fn(() => promise),
  }));
  const it = combine(sources);
  await it.next();
  await settle();
  const left = vi.fn();
  const leaving = it.return().finally(left);
  await settle();
  expect(sources.map((source) => source.return.mock.calls.length)).toEqual([1, 1, 1]);
  closings[0].reject(reason);
  closings[2].resolve();
  await settle();
  expect(left).not.toHaveBeenCalled();
  closings[1].resolve();
  await expect(leaving).rejects.toBe(reason);
});

test.each([1, 2])(
  "with concurrency %i, an inner source has closed before the outer",
  async (concurrency) => {
    const [closing, outer] = [gate(), new Probe([1, 2, 3])];
    const inner = () => ({ next: () => ({ value: 1 }), return: () => closing.promise });
    const first = iterAsync(outer).flatMap(inner, { concurrency }).take(9).count();
    await settle();
    expect(outer.closes).toBe(0);
    closing.resolve();
    await first;
    expect(outer.closes).toBe(1);
  },
);

describe.each(sideBySide)("%s", (name, combine) => {
  test.each(["before", "during"])(
    "rejects for a later source's abort %s a stalled read",
    async (when) => {
      const [first, controller] = [stalled(), new AbortController()];
      if (when === "before") controller.abort(reason);
      const pipelines = [iterAsync(first, new AbortController()), iterAsync(stalled(), controller)];
      const pending = combine(pipelines).next();
      if (when === "during") await settle();
      controller.abort(reason);
      await expect(pending).rejects.toBe(reason);
      await settle();
      expect(first.return).toHaveBeenCalledOnce();
    },
  );

  test.skipIf(name === "zip")("ignores the abort of a later source that has ended", async () => {
    const [controller, unused] = [new AbortController(), new AbortController()];
    const it = combine([iterAsync([1, 2], unused), iterAsync([], controller)]);
    await it.next();
    await settle();
    controller.abort(reason);
    expect(await it.toArray()).toEqual([2]);
  });

  test("leaves no listener on any source's signal", async () => {
    const controllers = [new AbortController(), new AbortController()];
    await combine(controllers.map((one) => iterAsync([1, 2], one))).first();
    expect(controllers.flatMap(({ signal }) => getEventListeners(signal, "abort"))).toEqual([]);
  });
});

test("merge takes thousands of sources that each have a signal", async () => {
  const sources = Array.from({ length: 5000 }, () => iterAsync([1], new AbortController()));
  expect(await merge(...sources).first()).toBe(1);
});

describe.each([
  ["an iterator", iterAsync],
  ["a peekable", peekableAsync],
])("%s", (_, open) => {
  describe.each([
    ["a read", (rows) => rows.next()],
    ["a later stage's read", (rows) => rows.map(String).toArray()],
    ["a loan's read", (rows) => rows.byRef().toArray()],
    ["a peek", (rows) => rows.peekable().peekAt(1)],
    ["nextIf", (rows) => rows.peekable().nextIf(same)],
  ])("piped to a generator that commits after %s", (_, read) => {
    async function commits(stop, isBusy) {
      const [work, commit] = [gate(), vi.fn()];
      const it = open(stalled()).pipe(async function* (rows) {
        if (isBusy) await work.promise;
        const result = await read(rows);
        commit();
        yield result;
      });
      await stop(it).catch(same);
      work.resolve();
      await settle();
      return commit.mock.calls.length > 0;
    }

    function abortLater(it) {
      const controller = new AbortController();
      void settle().then(() => controller.abort(reason));
      return iterAsync(it, controller).next();
    }

    test.each([false, true])(
      "commits after return, but not when cut short (busy: %s)",
      async (isBusy) => {
        const leave = (it) => Promise.all([it.next(), settle().then(() => it.return())]);
        const failSibling = (it) => it.merge([settle().then(() => Promise.reject(reason))]).next();
        expect(await commits(leave, isBusy)).toBe(true);
        expect(await commits((it) => it.timeout(1).next(), isBusy)).toBe(false);
        expect(await commits(abortLater, isBusy)).toBe(false);
        expect(await commits(failSibling, isBusy)).toBe(false);
      },
    );
  });

  test("keeps nothing for the polls of a quiet source, and loses no item", async () => {
    const [controller, event] = [new AbortController(), gate()];
    const events = open([event.promise, "b"], controller);
    async function heapAfter(polls) {
      for (let poll = 0; poll < polls; poll++) {
        const loans = [events.byRef(), events.byRef()];
        const reads = loans.map((loan) => loan.timeout(60_000).first());
        for (const loan of loans) void loan.return();
        await Promise.all(reads);
      }
      gc();
      return process.memoryUsage().heapUsed;
    }
    const before = await heapAfter(1000);
    expect((await heapAfter(4000)) - before).toBeLessThan(8000 * 64);
    event.resolve("a");
    expect(await events.toArray()).toEqual(["a", "b"]);
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  });

  test("is merely finished after a timeout below it", async () => {
    const it = open(stalled());
    await expect(it.timeout(1).next()).rejects.toThrow("timeout");
    expect(await it.next()).toEqual(done);
  });
});

test("return ends the read of a tee's branch, and leaves the item to the other", async () => {
  const item = gate();
  const [left, right] = tee([item.promise]);
  const pending = left.next();
  await settle();
  await left.return();
  expect(await pending).toEqual(done);
  item.resolve(1);
  expect(await right.toArray()).toEqual([1]);
});

test("return ends a read that waits for a callback", async () => {
  const it = iterAsync([1, 2]).map((n) => (n === 1 ? n : never()));
  const items = it.toArray();
  await settle();
  await it.return();
  expect(await items).toEqual([1]);
});
