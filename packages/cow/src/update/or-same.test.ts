import fc from "fast-check";
import { expect, test } from "vitest";
import { filterOrSame, mapOrSame } from "../index.ts";

const items = fc.constantFrom(0, -0, 1, 2, Number.NaN, undefined);
const arrays = fc.oneof(fc.array(items), fc.sparseArray(items, { maxLength: 5 }));

test("mapOrSame equals map, and is the same array exactly when that is equal", () => {
  fc.assert(
    fc.property(arrays, fc.nat(9), items, (array, at, value) => {
      const fn = (item, index) => (index === at ? value : item);
      const result = mapOrSame(Object.freeze(array), fn);
      expect(result).toStrictEqual(array.map(fn));
      expect(result === array).toBe(!(at in array) || Object.is(array[at], value));
    }),
  );
});

test("filterOrSame equals filter, and is the same array exactly when all is kept", () => {
  fc.assert(
    fc.property(arrays, fc.nat(9), (array, at) => {
      const predicate = (item, index) => index !== at && item !== 2;
      const result = filterOrSame(Object.freeze(array), predicate);
      expect(result).toStrictEqual(array.filter(predicate));
      expect(result === array).toBe(result.length === array.length);
    }),
  );
});

test("both refuse bad input", () => {
  expect(() => mapOrSame("ab", String)).toThrow('mapOrSame: array must be an array, got "ab"');
  expect(() => filterOrSame([], null)).toThrow(
    "filterOrSame: predicate must be a function, got null",
  );
});
