import { PassThrough } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { lines } from "../index.ts";

const done = { done: true, value: undefined };

test("refuses bad arguments at the call, not at the first line", () => {
  expect(() => lines(7)).toThrow(TypeError);
  expect(() => lines("", { maxLineLength: -1 })).toThrow(RangeError);
});

test("answers calls in order when they do not wait for each other", async () => {
  const iterator = lines(["a\nb", "\nc\nd"]);
  const results = await Promise.all(Array.from({ length: 6 }, () => iterator.next()));
  expect(results.map(({ value }) => value)).toEqual(["a", "b", "c", "d", undefined, undefined]);
});

test("closes the source on break", async () => {
  const source = new PassThrough();
  source.write("a\nb\n");
  const iterator = lines(source);
  for await (const _ of iterator) break;
  expect([source.destroyed, await iterator.next()]).toEqual([true, done]);
});

test("closes the source before the first read", async () => {
  const source = new PassThrough();
  await lines(source).return();
  expect(source.destroyed).toBe(true);
});

test("closes the source during a read, which then ends", async () => {
  const source = new PassThrough();
  source.write("hal");
  const iterator = lines(source);
  const pending = iterator.next();
  await setImmediate();
  await iterator.return();
  expect([source.destroyed, await pending]).toEqual([true, done]);
});

test("closes the source at a signal, while nobody is asking for a line", async () => {
  const source = new PassThrough();
  const controller = new AbortController();
  const iterator = lines(source, { signal: controller.signal });
  controller.abort("enough");
  expect(source.destroyed).toBe(true);
  await expect(iterator.next()).rejects.toBe("enough");
});

test("reports a failure to close on an early exit", async () => {
  const iterator = lines(new ReadableStream({ cancel: () => Promise.reject("stuck") }));
  await expect(iterator.return()).rejects.toBe("stuck");
});

test("is done after an error", async () => {
  const iterator = lines("long\na", { maxLineLength: 1 });
  await expect(iterator.next()).rejects.toThrow(RangeError);
  expect([await iterator.next(), await iterator.return()]).toEqual([done, done]);
});

test("passes on the error of a Node stream that failed before the first read", async () => {
  const source = new PassThrough();
  const iterator = lines(source);
  source.destroy(new Error("gone"));
  await setImmediate();
  await expect(iterator.next()).rejects.toThrow("gone");
});
