import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { iterAsync } from "../../async.ts";
import { naturals, Probe } from "../../testing/probe.ts";
import { never } from "../../testing/timing.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
});

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Yields 0, 1, 2 and so on, each after its delay. */
async function* after(...delays) {
  for (const [n, delay] of delays.entries()) {
    if (delay > 0) await sleep(delay);
    yield n;
  }
}

/** Lets the clock run, and returns each item or error with the time at which it came. */
async function timeline(it, pause = 0) {
  const start = Date.now();
  const events = [];
  const note = (event) => void events.push([Date.now() - start, event]);
  const done = it
    .tap(note)
    .tap(() => pause && sleep(pause))
    .count()
    .catch(note);
  await vi.runAllTimersAsync();
  await done;
  return events;
}

describe("chunks with maxWait", () => {
  test("counts from a chunk's first item, and never yields an empty one", async () => {
    expect(
      await timeline(iterAsync(after(500, 60, 60, 0, 0, 900)).chunks(3, { maxWait: 100 })),
    ).toEqual([
      [600, [0, 1]],
      [620, [2, 3, 4]],
      [1520, [5]],
    ]);
  });

  test("counts the time that an item waited for a busy consumer", async () => {
    const it = iterAsync(after(0, 150, 0, 2000)).chunks(3, { maxWait: 100 });
    expect((await timeline(it, 500)).slice(0, 2)).toEqual([
      [100, [0]],
      [600, [1, 2]],
    ]);
  });

  test("loses nothing, whatever the timing", async () => {
    const delays = fc.array(fc.constantFrom(0, 5, 10, 30));
    await fc.assert(
      fc.asyncProperty(delays, fc.nat(20), fc.nat(20), async (delays, maxWait, pause) => {
        const events = await timeline(iterAsync(after(...delays)).chunks(3, { maxWait }), pause);
        const chunks = events.map(([, chunk]) => chunk);
        expect(chunks.flat()).toEqual([...delays.keys()]);
        expect(chunks.filter(({ length }) => length < 1 || length > 3)).toEqual([]);
      }),
    );
  });

  test.each([100, Infinity])("of %d yields the short chunk before a failure", async (maxWait) => {
    const broken = new Probe([1, 2], [], "source", { failAt: 1 });
    const events = await timeline(iterAsync(broken).chunks(5, { maxWait }));
    expect(events.map(([, event]) => event)).toEqual([[1], new Error("source failed")]);
  });

  test("of Infinity never cuts a chunk short", async () => {
    const it = iterAsync(after(0, 1e9, 0)).chunks(2, { maxWait: Infinity });
    expect((await timeline(it)).map(([, chunk]) => chunk)).toEqual([[0, 1], [2]]);
  });

  test("is on time although the source never lets a timer fire", async () => {
    let now = 0;
    vi.spyOn(performance, "now").mockImplementation(() => now);
    const busy = iterAsync(naturals()).tap(() => {
      now += 40;
    });
    expect(await busy.chunks(1000, { maxWait: 100 }).first()).toEqual([0, 1, 2, 3]);
  });
});

describe("timeout", () => {
  test("limits each wait, and counts neither the total nor the consumer's time", async () => {
    const events = await timeline(iterAsync(after(90, 90, 110)).timeout(100), 1000);
    expect(events.map(([time]) => time)).toEqual([90, 1180, 2280]);
    expect(events[2][1]).toBeInstanceOf(DOMException);
    expect(String(events[2][1])).toBe("TimeoutError: timeout: the next item took more than 100 ms");
  });

  test("closes the source without waiting for that, and aborts the call that hangs", async () => {
    const source = { next: () => ({ value: 1 }), return: vi.fn(never) };
    const fn = vi.fn(never);
    const it = iterAsync(source).map(fn).timeout(5);
    expect(await timeline(it)).toMatchObject([[5, { name: "TimeoutError" }]]);
    expect([source.return.mock.calls.length, fn.mock.calls[0][2].aborted]).toEqual([1, true]);
    expect((await it.next()).done).toBe(true);
  });

  test("names its error alike where there is no DOMException", async ({ onTestFinished }) => {
    vi.stubGlobal("DOMException", undefined);
    onTestFinished(() => void vi.unstubAllGlobals());
    expect(await timeline(iterAsync([never()]).timeout(5))).toMatchObject([
      [5, { name: "TimeoutError" }],
    ]);
  });

  test("on a loan, leaves the late item to the owner", async () => {
    const owner = iterAsync(after(50, 0));
    expect(await timeline(owner.byRef().timeout(5))).toMatchObject([[5, { name: "TimeoutError" }]]);
    expect(await owner.toArray()).toEqual([0, 1]);
  });
});

test.each([
  [-1, RangeError],
  [Number.NaN, RangeError],
  [2 ** 31, RangeError],
  ["5", TypeError],
  [null, TypeError],
])("a delay of %s is refused at the call, source untouched", (ms, Class) => {
  const probe = new Probe([1]);
  const it = iterAsync(probe);
  expect(() => it.timeout(ms)).toThrow(Class);
  expect(() => it.timeout(ms)).toThrow("timeout: ms must be from 0 to 2147483647 milliseconds");
  expect(() => it.chunks(2, { maxWait: ms })).toThrow("chunks: maxWait must be from 0 to");
  expect([probe.pulls, probe.closes]).toEqual([0, 0]);
});
