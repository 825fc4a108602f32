import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { bytesOf, isBytes, viewBytes } from "./bytes.ts";

test("views the same memory, from any wrapping and realm", () => {
  const whole = Uint8Array.of(1, 2, 3);
  bytesOf(new DataView(whole.buffer, 1, 1)).fill(9);
  expect(whole).toEqual(Uint8Array.of(1, 9, 3));
  expect(bytesOf(runInNewContext("Uint8Array.of(7).buffer"))).toEqual(Uint8Array.of(7));
  expect(bytesOf(new SharedArrayBuffer(2))).toHaveLength(2);
  expect(isBytes([1])).toBe(false);
});

test("refuses text without quoting it, a detached buffer and anything else", () => {
  const detached = new ArrayBuffer(1);
  structuredClone(detached, { transfer: [detached] });
  expect(() => viewBytes("f: x", "secret")).toThrow("f: x must be bytes, got a string;");
  expect(() => viewBytes("f: x", detached)).toThrow("f: x must be bytes, got a detached buffer");
  expect(() => viewBytes("f: x", [1])).toThrow("f: x must be bytes, got array");
});
