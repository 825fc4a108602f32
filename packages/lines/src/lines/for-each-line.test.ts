import { expect, test } from "vitest";
import { forEachLine } from "../index.ts";

test("gives each line and its index, ignoring what fn returns", async () => {
  const calls: unknown[] = [];
  await forEachLine("a\nb\nc", (...args) => [false, null, 0][calls.push(args) - 1]);
  expect(calls).toEqual([
    ["a", 0],
    ["b", 1],
    ["c", 2],
  ]);
});

test("makes no promise between the lines of a chunk", async () => {
  const log: string[] = [];
  await forEachLine("a\nb\n", (line) => {
    log.push(line);
    queueMicrotask(() => log.push("later"));
  });
  expect(log).toEqual(["a", "b", "later", "later"]);
});

test("waits for any thenable, and passes on its rejection", async () => {
  // biome-ignore lint/suspicious/noThenProperty: a thenable is what is tested
  const thenable = { then: (_: unknown, reject: (why: string) => void) => reject("no") };
  await expect(forEachLine("a", () => thenable)).rejects.toBe("no");
});

test("aborts without waiting for fn", async () => {
  const signal = AbortSignal.timeout(1);
  const error = await forEachLine("a", () => new Promise(() => {}), { signal }).catch((why) => why);
  expect(error).toBe(signal.reason);
});

test("refuses an fn that is no function", async () => {
  await expect(forEachLine("", {})).rejects.toThrow(
    "forEachLine: fn must be a function, got object",
  );
});
