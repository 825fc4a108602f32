import { getEventListeners, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { iterAsync } from "../../async.ts";
import { naturals, Probe } from "../../testing/probe.ts";
import { gate, never, settle } from "../../testing/timing.ts";

const failure = new Error("call failed");

/** A callback whose calls the test settles one by one. */
function manual() {
  const calls = [];
  const fn = (_item, _index, signal) => {
    calls.push({ ...gate(), signal });
    return calls.at(-1).promise;
  };
  return { calls, fn, aborted: () => calls.map(({ signal }) => signal.aborted) };
}

test("whatever the timing, each item is mapped once, within the limit", async () => {
  const limits = fc.constantFrom(1, 2, 3, Infinity);
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.nat(10),
      limits,
      fc.constantFrom(0, 0, 1, 4, Infinity),
      fc.boolean(),
      async (s, size, concurrency, buffer, ordered) => {
        const items = Array.from({ length: size }, (_, n) => n);
        const later = (value) => s.schedule(Promise.resolve(value));
        const results = [];
        const signals = [];
        async function* source() {
          for (const n of items) {
            expect(n - results.length).toBeLessThanOrEqual(concurrency + buffer);
            yield await later(n);
          }
        }
        let running = 0;
        const fn = async (n, index, signal) => {
          signals.push(signal);
          expect(++running).toBeLessThanOrEqual(concurrency);
          await later();
          running--;
          return n + index;
        };
        const mapped = iterAsync(source()).map(fn, { concurrency, buffer, ordered });
        const consume = (result) => later(results.push(result));
        await s.waitFor(mapped.forEach(consume));
        expect(ordered ? results : results.toSorted((a, b) => a - b)).toEqual(
          items.map((n) => n * 2),
        );
        expect(signals.map(({ aborted }) => aborted)).toEqual(items.map(() => false));
      },
    ),
  );
});

test("a slow consumer holds the source back", async () => {
  const probe = new Probe(naturals());
  const it = iterAsync(probe).map((n) => n, { concurrency: 3 });
  await settle();
  expect(probe.pulls).toBe(0);
  await it.next();
  await settle();
  const ahead = probe.pulls - 1;
  expect(ahead).toBeGreaterThanOrEqual(2);
  expect(ahead).toBeLessThanOrEqual(3);
});

test("results that wait behind a slow call count against the limit", async () => {
  const probe = new Probe(naturals());
  void iterAsync(probe)
    .map((n) => n || never(), { concurrency: 3 })
    .next();
  await settle();
  expect(probe.pulls).toBe(3);
});

test("with a buffer, the other places keep busy behind a slow call, until it is full", async () => {
  const probe = new Probe(naturals());
  const slow = gate();
  const it = iterAsync(probe).map((n) => n || slow.promise, { concurrency: 3, buffer: 10 });
  const first = it.next();
  await settle();
  expect(probe.pulls).toBe(13);
  slow.resolve(0);
  expect([(await first).value, ...(await it.take(20).toArray())]).toEqual([...Array(21).keys()]);
});

test("with a buffer, one call at a time works ahead of a slow consumer", async () => {
  const probe = new Probe(naturals());
  await iterAsync(probe)
    .map((n) => n, { buffer: 5 })
    .next();
  await settle();
  expect(probe.pulls).toBe(7);
});

describe("a callback that does not name the signal", () => {
  test("costs no signal for each call", async () => {
    const signals = iterAsync([1, 2, 3]).map((...args) => args[2]);
    expect(await signals.unique().count()).toBe(1);
  });

  test("gets a new one once it has listened, which no later call can abort", async () => {
    const signals = [];
    const it = iterAsync(naturals()).map((...[n, , signal]) => {
      signal.addEventListener("abort", () => {});
      signals.push(signal);
      return n < 2 ? n : never();
    });
    void it.count();
    await settle();
    await it.return();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false, true]);
    expect(signals.map((signal) => getEventListeners(signal, "abort").length)).toEqual([1, 1, 1]);
  });
});

describe.each([1, 4])("with concurrency %i, the signals of 20 async calls", (concurrency) => {
  async function countSignals(wrap, use = () => {}) {
    const [all, running] = [new Set(), new Set()];
    const call = async (_item, _index, signal) => {
      expect(running.has(signal)).toBe(false);
      use(signal);
      all.add(signal);
      running.add(signal);
      await undefined;
      running.delete(signal);
    };
    await iterAsync(naturals()).take(20).map(wrap(call), { concurrency }).count();
    expect([...all].filter(({ aborted }) => aborted)).toEqual([]);
    return all.size;
  }
  const namingOne =
    (call) =>
    (item, ...rest) =>
      call(item, ...rest);

  test("are their own if the callback names three parameters, or none, or listens", async () => {
    expect(await countSignals((call) => call)).toBe(20);
    expect(
      await countSignals(
        (call) =>
          (...args) =>
            call(...args),
      ),
    ).toBe(20);
    expect(await countSignals(namingOne, (signal) => once(signal, "abort"))).toBe(20);
  });

  test("are otherwise shared, but never between running calls", async () => {
    expect(await countSignals(namingOne)).toBeLessThanOrEqual(concurrency);
  });
});

test.each([1, 2])(
  "with concurrency %i, a host's failure to make a signal is reported",
  async (concurrency) => {
    vi.stubGlobal("AbortController", undefined);
    const items = iterAsync([1])
      .map((n) => n, { concurrency })
      .toArray();
    await expect(items.finally(vi.unstubAllGlobals)).rejects.toThrow("AbortController");
  },
);

describe("forEach with concurrency", () => {
  test("refills a place as soon as any call ends, and waits for the last", async () => {
    const { calls, fn, aborted } = manual();
    let done = false;
    const all = iterAsync("abcd").forEach(fn, { concurrency: 2 });
    void all.then(() => {
      done = true;
    });
    for (const index of [1, 2, 3]) {
      await settle();
      expect(calls).toHaveLength(index + 1);
      calls[index].resolve("ignored");
    }
    await settle();
    expect(done).toBe(false);
    calls[0].resolve();
    expect([await all, aborted()]).toEqual([undefined, [false, false, false, false]]);
  });

  test("a failure rejects it, aborts the other calls and closes the source", async () => {
    const probe = new Probe(naturals());
    const { calls, fn, aborted } = manual();
    const all = iterAsync(probe).forEach(fn, { concurrency: 3 });
    await settle();
    calls[1].reject(failure);
    await expect(all).rejects.toBe(failure);
    expect([aborted()[0], aborted()[2], probe.pulls, probe.closes]).toEqual([true, true, 3, 1]);
  });

  test.each([1, 2])("of %i, an abort rejects it and reaches its calls", async (concurrency) => {
    const controller = new AbortController();
    const { fn, aborted } = manual();
    const all = iterAsync(naturals(), controller).forEach(fn, { concurrency });
    await settle();
    controller.abort(failure);
    await expect(all).rejects.toBe(failure);
    expect(aborted()).toEqual(new Array(concurrency).fill(true));
  });

  test("without options, the callback gets the item and the index alone", async () => {
    const calls = [];
    await iterAsync("a").forEach((...args) => void calls.push(args));
    expect(calls).toEqual([["a", 0]]);
  });
});

test("unordered, a result is handed over as soon as it is ready", async () => {
  const it = iterAsync([0, 1, 2]).map((n) => n || never(), { concurrency: 2, ordered: false });
  expect(await it.take(2).toArray()).toEqual([1, 2]);
});

test("a ready result does not wait for a source that hangs", async () => {
  const it = iterAsync([1, never()]).map((n) => n, { concurrency: 2 });
  expect(await it.take(1).toArray()).toEqual([1]);
});

describe.each([1, 3])("with concurrency %i", (concurrency) => {
  test("closing aborts the calls whose results were not handed over", async () => {
    const { calls, fn, aborted } = manual();
    const it = iterAsync(naturals()).map(fn, { concurrency });
    const [first, second] = [it.next(), it.next()];
    await settle();
    calls[0].resolve("kept");
    await settle();
    await it.return();
    expect(aborted()).toEqual([false, ...new Array(concurrency).fill(true)]);
    for (const call of calls) call.reject(failure);
    expect([(await first).value, (await second).done]).toEqual(["kept", true]);
  });

  test("an abort reaches the running calls, with its reason", async () => {
    const controller = new AbortController();
    const { calls, fn } = manual();
    const result = iterAsync(naturals(), controller).map(fn, { concurrency }).toArray();
    await settle();
    controller.abort("enough");
    await expect(result).rejects.toBe("enough");
    expect(calls.map(({ signal }) => signal.reason)).toEqual(new Array(concurrency).fill("enough"));
  });

  test("a callback with rest parameters gets a working signal", async () => {
    const { fn, aborted } = manual();
    const it = iterAsync([1]).map((item, ...rest) => fn(item, ...rest), { concurrency });
    void it.next();
    await settle();
    await it.return();
    expect(aborted()).toEqual([true]);
  });

  test("a source's failure comes after the items that it gave", async () => {
    const probe = new Probe([1, 2, 3], [], "source", { failAt: 2 });
    const seen = [];
    const it = iterAsync(probe).map((n) => settle().then(() => n), { concurrency });
    await expect(it.forEach((n) => void seen.push(n))).rejects.toThrow("source failed");
    expect([seen, probe.closes]).toEqual([[1, 2], 0]);
  });

  test("a callback that throws at once stops the very next pull", async () => {
    const probe = new Probe(naturals(), [], "source", { failToClose: true });
    const fail = () => {
      throw failure;
    };
    await expect(iterAsync(probe).map(fail, { concurrency }).next()).rejects.toBe(failure);
    expect([probe.pulls, probe.closes]).toEqual([1, 1]);
  });
});

test("in order, a failure stops later work at once and is reported in its place", async () => {
  const probe = new Probe(naturals());
  const { calls, fn, aborted } = manual();
  const it = iterAsync(probe).map(fn, { concurrency: 3 });
  const first = it.next();
  await settle();
  calls[1].reject(failure);
  await settle();
  expect([aborted(), probe.closes]).toEqual([[false, false, true], 1]);
  calls[2].reject(new Error("aborted"));
  calls[0].resolve("a");
  expect((await first).value).toBe("a");
  await expect(it.next()).rejects.toBe(failure);
  expect([(await it.next()).done, probe.pulls, probe.closes]).toEqual([true, 3, 1]);
});

test("unordered, a failure is reported without waiting for the others", async () => {
  const { calls, fn, aborted } = manual();
  const result = iterAsync([0, 1, never()]).map(fn, { concurrency: 3, ordered: false }).toArray();
  await settle();
  calls[1].reject(failure);
  await expect(result).rejects.toBe(failure);
  expect(aborted()[0]).toBe(true);
});

describe("findMapAny", () => {
  test("gives the first result to arrive, and aborts all but the winner", async () => {
    const probe = new Probe(naturals());
    const { calls, fn, aborted } = manual();
    const found = iterAsync(probe).findMapAny(fn, { concurrency: 3 });
    await settle();
    calls[1].resolve(undefined);
    await settle();
    calls[3].resolve(null);
    expect(await found).toBeNull();
    expect(aborted()).toEqual([true, false, true, false]);
    expect([probe.pulls, probe.closes]).toEqual([4, 1]);
  });

  test("gives undefined when nothing succeeds", async () => {
    expect(await iterAsync([1, 2]).findMapAny(() => {}, { concurrency: 5 })).toBeUndefined();
  });

  test("rejects with the first failure", async () => {
    const fn = (n) => (n ? Promise.reject(failure) : never());
    await expect(iterAsync([0, 1]).findMapAny(fn, { concurrency: 2 })).rejects.toBe(failure);
  });

  test("an abort rejects it and reaches its calls", async () => {
    const controller = new AbortController();
    const { fn, aborted } = manual();
    const found = iterAsync([0, 1], controller).findMapAny(fn, { concurrency: 3 });
    await settle();
    controller.abort(failure);
    await expect(found).rejects.toBe(failure);
    expect(aborted()).toEqual([true, true]);
  });
});

const count = "a non-negative integer or Infinity";
const limit = "concurrency must be a positive integer or Infinity";
test.each([
  ["map", 4, new TypeError("map: options must be an object, got 4")],
  ["map", null, new TypeError("map: options must be an object, got null")],
  ["map", { concurrency: 0 }, new RangeError(`map: ${limit}, got 0`)],
  ["map", { buffer: -1 }, new RangeError(`map: buffer must be ${count}, got -1`)],
  ["forEach", { concurrency: 1.5 }, new RangeError(`forEach: ${limit}, got 1.5`)],
  ["forEach", 4, new TypeError("forEach: options must be an object, got 4")],
  ["flatMap", { concurrency: 0 }, new RangeError(`flatMap: ${limit}, got 0`)],
  ["map", { ordered: 0 }, new TypeError("map: ordered must be a boolean, got 0")],
  ["findMapAny", { concurrency: "2" }, new TypeError(`findMapAny: ${limit}, got "2"`)],
])("%s refuses options %j at the call", (name, options, error) => {
  expect(() => iterAsync([])[name]((n) => n, options)).toThrow(error);
});

test.each(["map", "findMapAny"])("%s refuses a signal that it would not obey", async (name) => {
  const options = { concurrency: 2, signal: new AbortController().signal };
  expect(() => iterAsync([1])[name]((n) => n, options)).toThrow(
    new TypeError(`${name}: signal must be given to iterAsync or peekableAsync, got abortsignal`),
  );
  const result = await iterAsync([1], options)[name]((n) => n, options);
  expect(name === "map" ? await result.last() : result).toBe(1);
});

test.each([
  [
    "listens to",
    (fn) =>
      (item, ...rest) =>
        fn(item, ...rest),
    (signal) => once(signal, "abort"),
  ],
  [
    "only keeps",
    (fn) =>
      (...args) =>
        fn(...args),
    () => {},
  ],
])("closing spares an earlier call that %s a wrapper's signal", async (_, wrap, use) => {
  const signals = [];
  const call = (ms, _index, signal) => {
    signals.push(signal);
    use(signal);
    return sleep(ms);
  };
  const it = iterAsync([5, 5]).map(wrap(call));
  await it.next();
  void it.next();
  while (signals.length < 2) await undefined;
  await it.return();
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
});
