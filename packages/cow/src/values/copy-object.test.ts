import { expect, test } from "vitest";
import { copyObject } from "./copy-object.ts";

test.each([
  ["a few names", 3, "key"],
  ["many names", 500, "key"],
  ["many numbers", 500, ""],
])("the copy of an object with %s is what a spread gives", (_, length, prefix) => {
  const entries = Array.from({ length }, (_, index) => [`${prefix}${index}`, { index }]);
  const source = Object.fromEntries([...entries, ["__proto__", {}], [Symbol(), 1]]);
  Object.defineProperties(source, {
    hidden: { value: 1 },
    got: { get: () => 1, enumerable: true },
  });
  const copy = copyObject(Object.freeze(source));
  expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
  const described = (value) =>
    Reflect.ownKeys(value).map((key) => [key, Object.getOwnPropertyDescriptor(value, key)]);
  expect(described(copy)).toEqual(described({ ...source }));
});
