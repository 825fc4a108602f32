import fc from "fast-check";
import { expect, test } from "vitest";
import { detach } from "../index.ts";

test("keeps every code unit, lone surrogates too", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(0xffff)), (codes) => {
      const text = `${String.fromCharCode(...codes)}\ud800"\\\0`;
      expect(detach(text)).toBe(text);
    }),
  );
});

test("refuses what is no string", () => {
  expect(() => detach(undefined)).toThrow(
    new TypeError("detach: text must be a string, got undefined"),
  );
});
