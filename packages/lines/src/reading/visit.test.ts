import { PassThrough } from "node:stream";
import { describe, expect, test, vi } from "vitest";
import { STOP as csvStop, forEachRecord } from "../csv.ts";
import { forEachLine, forEachRow, STOP } from "../index.ts";

test("both entries have the same STOP", () => {
  expect(csvStop).toBe(STOP);
});

describe.each([forEachLine, forEachRow, forEachRecord])("$name", (forEach) => {
  test.each([
    ["returned", () => STOP],
    ["resolved to", async () => STOP],
  ])("ends normally when STOP is %s, before a later fault", async (_, stop) => {
    const source = new PassThrough();
    source.write(Buffer.from("a\nb\nc\n\xff\n", "latin1"));
    const fn = vi.fn((_item, index) => index === 1 && stop());
    await expect(forEach(source, fn)).resolves.toBeUndefined();
    expect([fn.mock.calls.length, source.destroyed]).toEqual([2, true]);
  });

  test("reports a failure to close after STOP", async () => {
    const source = new ReadableStream({
      pull: (controller) => controller.enqueue("a\n"),
      cancel: () => Promise.reject("stuck"),
    });
    await expect(forEach(source, () => STOP)).rejects.toBe("stuck");
  });
});
