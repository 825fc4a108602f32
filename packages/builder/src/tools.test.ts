import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { reactive, ref } from "vue";
import { builder, defaulted, optional, required } from "./index.ts";

const point = builder({ x: required(), y: optional() });

test("prints its name and what was set, without making a default", () => {
  const make = vi.fn();
  expect(inspect(builder({ a: defaulted(make), b: optional() }).withB([1]))).toBe(
    "Builder { b: [ 1 ] }",
  );
  expect(make).not.toHaveBeenCalled();
  expect(point.constructor.name).toBe("Builder");
});

test("prints a value that holds its builder", () => {
  const x = {};
  x.owner = point.withX(x);
  expect(inspect(x.owner, { depth: null })).toBe("Builder { x: { owner: [Circular Builder] } }");
});

test.each([
  [point.withX(1).withY(2), point.withY(2).withX(1)],
  [point.withX(1).withY(2), point.from({ y: 2, x: 0 }).update("x", () => 1)],
  [point.withY(1).withY(undefined), point],
])("equal values compare equal, however they were set: case %#", (a, b) => {
  expect(a).toEqual(b);
  expect(a).toStrictEqual(b);
  deepStrictEqual(a, b);
});

test.each([
  [point.withX(1), point.withX(2)],
  [point.withX(1), point.withY(1)],
  [point.withX(null), point],
  [point.withX(1), builder({ a: required(), b: optional() }).withA(1)],
])("different values never do: case %#", (a, b) => {
  expect(a).not.toEqual(b);
  expect(a).not.toStrictEqual(b);
  notDeepStrictEqual(a, b);
});

test("Vue leaves a builder alone", () => {
  const draft = ref(point);
  draft.value = draft.value.withX(1);
  expect(draft.value.build()).toEqual({ x: 1 });
  expect(reactive({ point }).point).toBe(point);
});

test("cow is told to share it", () => {
  expect(Object.getPrototypeOf(point)[Symbol.for("borrowkit.share")]).toBe(true);
});
