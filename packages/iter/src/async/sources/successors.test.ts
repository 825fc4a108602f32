import { expect, test, vi } from "vitest";
import { successorsAsync } from "../../async.ts";
import { settle } from "../../testing/timing.ts";

const failure = new Error("failed");

test("makes each item from the one before when it is asked for, until undefined", async () => {
  const fn = vi.fn(async (n) => (n > 0 ? n - 1 : undefined));
  const it = successorsAsync(Promise.resolve(2), fn);
  expect([(await it.next()).value, fn.mock.calls]).toEqual([2, []]);
  expect(await it.toArray()).toEqual([1, 0]);
  expect(fn.mock.calls.join(" ")).toBe("2,0 1,1 0,2");
  expect(await successorsAsync(undefined, fn).toArray()).toEqual([]);
});

test("a failure, even of a first item that nobody waits for yet, rejects one read", async () => {
  const early = successorsAsync(Promise.reject(failure), (n) => n);
  await settle();
  for (const it of [early, successorsAsync(1, () => Promise.reject(failure))]) {
    await expect(it.toArray()).rejects.toBe(failure);
    expect((await it.next()).done).toBe(true);
  }
});

test("refuses what is no function", () => {
  expect(() => successorsAsync(1)).toThrow("successorsAsync: fn must be a function, got undefined");
});
