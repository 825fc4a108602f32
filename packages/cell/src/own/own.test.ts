import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { own } from "../index.ts";

test.each([undefined, null, {}])("hands over %o itself", (value) => {
  expect(own(value).move().take()).toBe(value);
});

test("into has moved the value before fn runs, and for good", () => {
  const owner = own(1);
  expect(() => owner.into(() => owner.take())).toThrow("take: value was moved");
  expect(() => owner.value).toThrow("value: value was moved");
});

test("into refuses what is no function, and moves nothing", () => {
  const owner = own(1);
  expect(() => owner.into(2 as never)).toThrow(
    new TypeError("Owned.into: fn must be a function, got 2"),
  );
  expect(owner.value).toBe(1);
});

test("assigning the value is refused, in sloppy mode too", () => {
  const owner = own(1);
  expect(() => runInNewContext("owner.value = 2", { owner })).toThrow(
    new TypeError("Owned.value: value is read-only; use into"),
  );
  expect(owner.value).toBe(1);
});

test("an old owner keeps nothing alive", async () => {
  const owner = own({});
  const ref = new WeakRef(owner.take());
  await new Promise((resolve) => setTimeout(resolve));
  gc?.();
  expect(ref.deref()).toBeUndefined();
  expect(() => owner.value).toThrow(TypeError);
});
