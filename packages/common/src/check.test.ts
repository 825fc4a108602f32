import { expect, test } from "vitest";
import * as common from "./index.ts";

test.each([
  ["a\n", '"a\\n"'],
  ["a".repeat(999), `"${"a".repeat(200)}…"`],
  [1n, "1n"],
  [Symbol("s"), "Symbol(s)"],
  [null, "null"],
  [async () => {}, "function"],
  [[], "array"],
  [new Map(), "map"],
  [Object.create(null), "object"],
  [{ toString: () => expect.unreachable() }, "object"],
])("describe names a value without converting it: %#", (value, name) => {
  expect(common.describe(value)).toBe(name);
});

test.each([
  [common.checkFunction, [], () => {}, 1, new TypeError("f: x must be a function, got 1")],
  [common.checkString, [], "", 1, new TypeError("f: x must be a string, got 1")],
  [common.checkBoolean, [], false, "no", new TypeError('f: x must be a boolean, got "no"')],
  [common.checkArray, [], [], new Set(), new TypeError("f: x must be an array, got set")],
  [common.checkObject, [], {}, [], new TypeError("f: x must be an object, got array")],
  [common.checkRecord, [], {}, new Map(), new TypeError("f: x must be a plain object, got map")],
  [common.checkInteger, [1], 1, 0, new RangeError("f: x must be a positive integer, got 0")],
  [common.checkInteger, [0], 0, "1", new TypeError('f: x must be a non-negative integer, got "1"')],
  [
    common.checkLimit,
    [1],
    Infinity,
    1.5,
    new RangeError("f: x must be a positive integer or Infinity, got 1.5"),
  ],
  [
    common.checkLimit,
    [0],
    0,
    -1,
    new RangeError("f: x must be a non-negative integer or Infinity, got -1"),
  ],
])("a check passes a good value and names a bad one: %#", (check, rest, good, bad, error) => {
  check("f: x", good, ...rest);
  expect(() => check("f: x", bad, ...rest)).toThrow(error);
});

test("signalOf returns the signal, and refuses its controller", () => {
  const controller = new AbortController();
  expect(common.signalOf("f", {})).toBeUndefined();
  expect(common.signalOf("f", { signal: controller.signal })).toBe(controller.signal);
  expect(() => common.signalOf("f", { signal: controller })).toThrow(
    "f: signal must be an AbortSignal, got abortcontroller",
  );
});

test("checkRecord refuses a promise that has no tag of its own, as on Hermes", () => {
  const promise = Object.defineProperty(Promise.resolve(), Symbol.toStringTag, { value: 0 });
  expect(() => common.checkRecord("f: x", promise)).toThrow("f: x must be a plain object");
});

test("a promise from a synchronous callback is refused, and a lazy thenable is not started", async () => {
  // biome-ignore lint/suspicious/noThenProperty: a thenable is what is tested
  const query = { then: () => expect.unreachable() };
  for (const result of [Promise.reject(new Error("late")), query]) {
    expect(() => common.checkSynchronous("f", "fn", result, "; await first")).toThrow(
      new TypeError("f: fn must be synchronous, got a promise; await first"),
    );
  }
  expect(() => common.checkSynchronous("f", "fn", null)).not.toThrow();
  // Vitest fails the run on an unhandled rejection.
  await new Promise(setImmediate);
});
