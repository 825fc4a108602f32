import { expect, test, vi } from "vitest";
import { runSmokeTests } from "./harness.ts";

test("counts the assertions of sync and async tests", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await runSmokeTests([(equal) => equal({ a: [1n] }, { a: [1n] }), async (equal) => equal(0, 0)]);
  expect(log).toHaveBeenCalledWith("2 entry points passed 2 assertions");
});

test.each([
  [1, "1"],
  [[], {}],
  [{ a: 1 }, { a: 1, b: 2 }],
  [{ a: undefined }, { b: undefined }],
  [new Set([1]), new Set([2])],
  [new Map([[1, 2]]), new Map([[1, 3]])],
  [new Date(0), new Date(1)],
  [/a/, /b/],
  [null, {}],
])("tells %o from %o", async (actual, expected) => {
  await expect(runSmokeTests([(equal) => equal(actual, expected)])).rejects.toThrow("expected");
});

test("fails a test that asserts nothing", async () => {
  await expect(runSmokeTests([() => {}])).rejects.toThrow("asserted nothing");
});
