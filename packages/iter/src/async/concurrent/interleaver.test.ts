import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { iterAsync, merge } from "../../async.ts";
import { naturals, Probe } from "../../testing/probe.ts";
import { gate, never, settle } from "../../testing/timing.ts";

const failure = new Error("failed");
const same = (item) => item;

describe.each([
  ["merge", (sources) => merge(...sources)],
  ["the merge method", ([first = [], ...rest]) => iterAsync(first).merge(...rest)],
  ["concurrent flatMap", (sources) => iterAsync(sources).flatMap(same, { concurrency: Infinity })],
])("%s", (_, mix) => {
  test("whatever the timing, yields every item once, and each source's in order", async () => {
    await fc.assert(
      fc.asyncProperty(fc.scheduler(), fc.array(fc.nat(4), { maxLength: 4 }), async (s, sizes) => {
        const lists = sizes.map((size, id) => Array.from({ length: size }, (_, n) => [id, n]));
        async function* slowly(list) {
          for (const item of list) yield await s.schedule(Promise.resolve(item));
        }
        const items = await s.waitFor(mix(lists.map(slowly)).toArray());
        expect(items.toSorted(([a], [b]) => a - b)).toEqual(lists.flat());
      }),
    );
  });

  test("yields items as they come, past a source that hangs", async () => {
    const [a, b] = [gate(), gate()];
    const items = mix([[never()], [a.promise], [b.promise]])
      .take(2)
      .toArray();
    await settle();
    b.resolve("b");
    await settle();
    a.resolve("a");
    expect(await items).toEqual(["b", "a"]);
  });

  test("serves sources that are always ready in turn, reading one item ahead", async () => {
    const probes = [0, 1, 2].map(() => new Probe(naturals()));
    await mix(probes).take(300).count();
    for (const { pulls } of probes) expect(Math.abs(pulls - 100)).toBeLessThanOrEqual(2);
    await settle();
    expect(probes.map(({ closes }) => closes)).toEqual([1, 1, 1]);
  });

  test("a source that is always ready does not starve one that needs a timer", async () => {
    expect(await mix([naturals(), [sleep(5, "late")]]).includes("late")).toBe(true);
  });

  test("a failure closes the others at once, and comes after the items before it", async () => {
    const [broken, other] = [gate(), new Probe(["b", never()])];
    const it = mix([["a"], other, [broken.promise]]);
    expect((await it.next()).value).toBe("a");
    await settle();
    broken.reject(failure);
    await settle();
    expect(other.closes).toBe(1);
    expect((await it.next()).value).toBe("b");
    await expect(it.next()).rejects.toBe(failure);
    expect((await it.next()).done).toBe(true);
  });
});

/** As in workerd, where a message is one more promise job. */
class EagerChannel {
  port1 = { close() {} };
  port2 = { postMessage: (data) => Promise.resolve().then(() => this.port1.onmessage({ data })) };
}

describe.each([
  ["works", MessageChannel],
  ["is missing", undefined],
  ["throws", Symbol],
  ["does not let the event loop turn", EagerChannel],
])("where MessageChannel %s", (_, Channel) => {
  function fake(toFake) {
    vi.stubGlobal("MessageChannel", Channel);
    vi.useFakeTimers({ toFake });
    onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
  }
  const sparse = () => iterAsync(naturals()).filter((n) => n % 20 === 0);

  test("no source starves, although the clock stands still", async () => {
    fake(["Date", "performance"]);
    expect(await merge(naturals(), sparse(), [settle().then(() => "late")]).includes("late")).toBe(
      true,
    );
  });

  test("sources that are all ready finish under fake timers", async () => {
    fake(["Date", "performance", "setTimeout", "clearTimeout"]);
    expect(await merge(naturals(), sparse()).take(10_000).count()).toBe(10_000);
    expect(vi.getTimerCount()).toBe(0);
  });
});

test("merge refuses a bad source before it opens any", () => {
  const stream = new ReadableStream();
  expect(() => merge(stream, 5)).toThrow("merge: source must be an iterable");
  expect(stream.locked).toBe(false);
});

test("merge obeys the signal of each of its sources", async () => {
  const controllers = [new AbortController(), new AbortController()];
  const items = merge(...controllers.map((one) => iterAsync([never()], one))).toArray();
  controllers[1].abort(failure);
  await expect(items).rejects.toBe(failure);
});

describe("concurrent flatMap", () => {
  test("reads just that many sources at once, and starts the next as one ends", async () => {
    const probe = new Probe(naturals());
    const ends = [];
    async function* inner(n, index) {
      ends.push(gate());
      yield n + index;
      await ends[n].promise;
    }
    const seen = [];
    const it = iterAsync(probe).flatMap(inner, { concurrency: 3 });
    void it.forEach((n) => void seen.push(n));
    await settle();
    expect([seen, probe.pulls]).toEqual([[0, 2, 4], 3]);
    ends[1].resolve();
    await settle();
    expect([seen, probe.pulls]).toEqual([[0, 2, 4, 6], 4]);
    await it.return();
  });

  test("overlaps the calls of its callback, and closes what they make too late", async () => {
    const [made, late] = [[gate(), gate()], new Probe([1])];
    const first = iterAsync([0, 1])
      .flatMap((n) => made[n].promise, { concurrency: 2 })
      .first();
    made[1].resolve(["b"]);
    expect(await first).toBe("b");
    made[0].resolve(late);
    await settle();
    expect([late.pulls, late.closes]).toEqual([0, 1]);
  });

  test("a callback that fails closes the inner sources, then the outer", async () => {
    const log = [];
    const inner = new Probe([never()], log, "inner");
    const fn = (n) => (n ? settle().then(() => Promise.reject(failure)) : inner);
    const it = iterAsync(new Probe([0, 1, 2], log)).flatMap(fn, { concurrency: 2 });
    await expect(it.next()).rejects.toBe(failure);
    expect(log.slice(-2)).toEqual(["close inner", "close source"]);
  });
});
