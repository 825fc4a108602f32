import { getEventListeners } from "node:events";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { iterAsync, peekableAsync } from "../../async.ts";
import { lazyAsyncAdapters, readingAhead } from "../../testing/async-operations.ts";
import { adapters, terminals } from "../../testing/operations.ts";
import { naturals, Probe } from "../../testing/probe.ts";
import { gate, never, settle } from "../../testing/timing.ts";

const plain = (fn) => fn;
const reason = new Error("called off");
const done = { value: undefined, done: true };
const hanging = () => ({ next: vi.fn(never), return: vi.fn(never) });

function abortable(source, open = iterAsync) {
  const controller = new AbortController();
  const { signal } = controller;
  return { it: open(source, { signal }), signal, abort: () => controller.abort(reason) };
}

describe.each([...adapters, ...lazyAsyncAdapters, ...readingAhead])("$name", ({ apply, model }) => {
  const items = [0, 2, 4, 1, 3, 6, 8, 9, 2, 4];

  test("answers overlapping pulls in order", async () => {
    let delay = 40;
    const slow =
      (fn) =>
      async (...args) => {
        for (let tick = delay--; tick > 0; tick--) await undefined;
        return fn(...args);
      };
    const it = apply(iterAsync(items), slow);
    const [first, second, rest] = await Promise.all([it.next(), it.next(), it.toArray()]);
    expect([first.value, second.value, ...rest]).toEqual([...model(items, plain)]);
  });

  test("an abort rejects every waiting call at once, though the source hangs", async () => {
    const source = hanging();
    const { it, abort, signal } = abortable(source);
    const stage = apply(it, plain);
    const waiting = Promise.allSettled([stage.next(), stage.next(), stage.toArray()]);
    await settle();
    abort();
    expect(await waiting).toEqual(new Array(3).fill({ status: "rejected", reason }));
    expect([source.next.mock.calls.length, source.return.mock.calls.length]).toEqual([1, 1]);
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("an abort between pulls closes the source now, and rejects the next pull", async () => {
    const probe = new Probe(naturals(), [], "source", { failToClose: true });
    const { it, abort } = abortable(probe);
    const stage = apply(it, plain);
    await stage.next();
    abort();
    const { pulls } = probe;
    await settle();
    expect(probe.closes).toBe(1);
    await expect(stage.next()).rejects.toBe(reason);
    expect(await stage.next()).toEqual(done);
    expect([probe.pulls, probe.closes]).toEqual([pulls, 1]);
  });

  test("once finished, it has left the signal alone and a late abort changes nothing", async () => {
    const { it, abort, signal } = abortable(items);
    const stage = apply(it, plain);
    await stage.toArray();
    expect(getEventListeners(signal, "abort")).toEqual([]);
    abort();
    expect(await stage.next()).toEqual(done);
  });

  test("however it is left, no timer and no listener stays", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    for (const leave of ["return", "abort"]) {
      const { it, abort, signal } = abortable([2, never()]);
      const stage = apply(it, plain);
      stage.count().catch(plain);
      await settle();
      await (leave === "abort" ? abort() : stage.return());
      expect(vi.getTimerCount()).toBe(0);
      await settle();
      expect(getEventListeners(signal, "abort")).toEqual([]);
    }
    const { it, signal } = abortable(naturals());
    await apply(it, plain).first();
    await settle();
    expect([vi.getTimerCount(), getEventListeners(signal, "abort")]).toEqual([0, []]);
  });

  test("a timeout below it reaches a web stream, and a generator that is stuck above it", async () => {
    const [cancel, commit, cleanUp] = [vi.fn(), vi.fn(), vi.fn()];
    const piped = iterAsync(new ReadableStream({ cancel })).pipe(async function* (rows) {
      try {
        yield* rows;
        commit();
      } finally {
        cleanUp();
      }
    });
    const error = await apply(piped, plain).timeout(1).count().catch(plain);
    await settle();
    expect([error.name, commit.mock.calls, cleanUp.mock.calls]).toEqual(["TimeoutError", [], [[]]]);
    expect(cancel).toHaveBeenCalledExactlyOnceWith(error);
  });

  test("return does not wait for a pending pull, and ends it", async () => {
    const item = gate();
    const source = { next: () => item.promise, return: vi.fn(never) };
    const called = vi.fn();
    const stage = apply(iterAsync(source), () => called);
    const pending = [stage.next(), stage.next()];
    await settle();
    expect(await stage.return()).toEqual(done);
    expect(await Promise.all(pending)).toEqual([done, done]);
    item.resolve({ value: 2, done: false });
    await settle();
    expect(source.return).toHaveBeenCalledOnce();
    expect(called).not.toHaveBeenCalled();
  });
});

test.each([...lazyAsyncAdapters, ...readingAhead])(
  "$name keeps memory flat on an endless source",
  async ({ apply }) => {
    const stage = apply(abortable(naturals()).it, plain);
    const heapAfter = async (count) => {
      for (let i = 0; i < count; i++) await stage.next();
      gc();
      return process.memoryUsage().heapUsed;
    };
    const before = await heapAfter(2000);
    // Less than a promise or a closure for each item.
    expect((await heapAfter(20_000)) - before).toBeLessThan(20_000 * 32);
    await stage.return();
  },
);

test.each(terminals.filter(({ name }) => name !== "first"))(
  "an abort rejects $name at once, though a callback hangs",
  async ({ apply }) => {
    const probe = new Probe([1, never()]);
    const { it, abort } = abortable(probe);
    const result = apply(it, () => never);
    await settle();
    abort();
    await expect(result).rejects.toBe(reason);
    expect(probe.closes).toBe(1);
  },
);

test("an abort from a callback stops the very next pull", async () => {
  const probe = new Probe(naturals());
  const { it, abort } = abortable(probe);
  await expect(it.forEach(abort)).rejects.toBe(reason);
  await settle();
  expect([probe.pulls, probe.closes]).toEqual([1, 1]);
});

test("a signal that has already aborted closes the source unread", async () => {
  const probe = new Probe([1]);
  const it = iterAsync(probe, { signal: AbortSignal.abort(reason) });
  await expect(it.map(plain).toArray()).rejects.toBe(reason);
  expect([probe.pulls, probe.closes]).toEqual([0, 1]);
});

test("after an abort, leaving is no error", async () => {
  const { it, abort } = abortable([1, 2]);
  abort();
  expect([await it.return(), await it.next()]).toEqual([done, done]);
});

test("an abort rejects a return that hangs", async () => {
  const { it, abort } = abortable(hanging());
  const leaving = it.return();
  abort();
  await expect(leaving).rejects.toBe(reason);
});

test("an abort closes inner iterators first, without waiting for them", async () => {
  const log = [];
  const inner = { next: () => ({ value: 1 }), return: () => log.push("close inner") && never() };
  const { it, abort } = abortable(new Probe([1], log));
  await it.flatMap(() => inner).next();
  abort();
  expect(log).toEqual(["pull source", "close inner", "close source"]);
});

test("an abort reaches loans, lookahead and items already peeked", async () => {
  const { it, abort } = abortable([1, never()], peekableAsync);
  await it.peek();
  const waiting = [it.peekAt(1), it.nextIf(plain), it.byRef().next(), it.peekWhile(plain).next()];
  abort();
  expect(await Promise.allSettled(waiting)).toEqual(
    new Array(4).fill({ status: "rejected", reason }),
  );
  expect(await it.hasNext()).toBe(false);
});

test("an abort that a peek meets is also thrown by one read", async () => {
  const { it, abort } = abortable(hanging(), peekableAsync);
  const peeked = it.peek();
  abort();
  await expect(peeked).rejects.toBe(reason);
  await expect(it.toArray()).rejects.toBe(reason);
  expect([await it.next(), await it.hasNext(), await it.toArray()]).toEqual([done, false, []]);
});

test("an abort closes the sources that wait behind one whose closing hangs", async () => {
  const [first, second] = [new Probe([1]), new Probe([2])];
  const { it, abort } = abortable(first);
  const leaving = it.chain(second, hanging()).return();
  abort();
  await expect(leaving).rejects.toBe(reason);
  expect([first.closes, second.closes]).toEqual([1, 1]);
});

test("a second signal adds to the first", async () => {
  const source = hanging();
  const { it, abort } = abortable(abortable(source).it);
  const pending = it.next();
  abort();
  await expect(pending).rejects.toBe(reason);
  expect(source.return).toHaveBeenCalledOnce();
});

test("a failure that comes after closing is dropped", async () => {
  const item = gate();
  const it = iterAsync({ next: () => item.promise });
  const pending = it.next();
  await it.return();
  item.reject(new Error("too late"));
  expect(await pending).toEqual(done);
});

test("flatMap closes a source that arrives after it was closed", async () => {
  const [made, inner] = [gate(), new Probe([1])];
  const it = iterAsync([1]).flatMap(() => made.promise);
  const pending = it.next();
  await settle();
  await it.return();
  made.resolve(inner);
  expect([await pending, inner.pulls, inner.closes]).toEqual([done, 0, 1]);
});

test("a peekWhile closed while it judges an item leaves the item in place", async () => {
  const verdict = gate();
  const it = peekableAsync([1]);
  const run = it.peekWhile(() => verdict.promise);
  const pending = run.next();
  await settle();
  await run.return();
  verdict.resolve(true);
  expect([await pending, await it.toArray()]).toEqual([done, [1]]);
});

describe.each([
  ["a loan of a source", (items) => iterAsync(items), (it) => it.byRef()],
  ["a loan of a map", (items) => iterAsync(items).map(plain), (it) => it.byRef()],
  ["a loan of a peekable", peekableAsync, (it) => it.byRef()],
  ["a peekWhile", peekableAsync, (it) => it.peekWhile(() => true)],
])("%s that is given up during a pull", (_, open, lend) => {
  async function giveUp() {
    const first = gate();
    const owner = open([first.promise, 2, 3]);
    const { it, abort } = abortable(lend(owner));
    const pending = it.toArray();
    await settle();
    abort();
    await expect(pending).rejects.toBe(reason);
    return { owner, first };
  }

  test.each([
    ["is waiting already", () => {}],
    ["asks later", settle],
  ])("leaves the item to an owner that %s", async (_, wait) => {
    const { owner, first } = await giveUp();
    first.resolve(1);
    await wait();
    expect(await owner.map(plain).toArray()).toEqual([1, 2, 3]);
  });

  test("leaves the item to a peek, and to the next loan", async () => {
    const { owner, first } = await giveUp();
    first.resolve(1);
    const ahead = owner.peekable();
    expect([await ahead.peek(), await lend(ahead).toArray()]).toEqual([1, [1, 2, 3]]);
  });

  test("leaves a failure to the owner, once", async () => {
    const { owner, first } = await giveUp();
    const failure = new Error("failed");
    first.reject(failure);
    await settle();
    await expect(owner.toArray()).rejects.toBe(failure);
    expect(await owner.next()).toEqual(done);
  });

  test.each(["resolve", "reject"])("leaves nothing to a closed owner (%s)", async (outcome) => {
    const { owner, first } = await giveUp();
    first[outcome](1);
    await settle();
    await owner.return();
    expect(await owner.next()).toEqual(done);
  });

  test("pulls nothing for the calls that were still waiting", async () => {
    const probe = new Probe([1, 2, 3]);
    const owner = open(probe);
    const [first, loan] = [owner.next(), lend(owner)];
    const pending = loan.next();
    await loan.return();
    expect([(await first).value, await pending, probe.pulls]).toEqual([1, done, 1]);
  });
});

test("a callback may pull from the stage before it", async () => {
  const numbers = iterAsync([1, 2, 3, 4]).filter(() => true);
  const pairs = numbers.map(async (n) => [n, (await numbers.next()).value]);
  expect(await pairs.join(" ")).toBe("1,2 3,4");
});

test("two pipelines on one iterator share its items and lose none", async () => {
  const numbers = iterAsync([1, 2, 3, 4, 5, 6]).map(async (n) => n);
  const shares = await Promise.all([numbers.map(plain).toArray(), numbers.map(plain).toArray()]);
  expect(shares).toEqual([
    [1, 3, 5],
    [2, 4, 6],
  ]);
});

test("break closes an iterator and waits for it, but not through a loan", async () => {
  let closed = false;
  async function* source() {
    try {
      yield* [1, 2, 3];
    } finally {
      await settle();
      closed = true;
    }
  }
  const it = iterAsync(source());
  for await (const _ of it.byRef()) break;
  for await (const n of it) {
    expect([n, closed]).toEqual([2, false]);
    break;
  }
  expect(closed).toBe(true);
});
