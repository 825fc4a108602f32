import { expect, test, vi } from "vitest";
import { _, curry, partial, partialNamed, partialRight } from "./index.ts";

test("specialise a function", () => {
  const add = (a: number, b: number) => a + b;
  for (const addOne of [partial(add, 1), curry(add)(1)]) {
    expect(addOne(2)).toBe(3);
    expect(addOne(addOne(2))).toBe(4);
  }
});

test("fill some fields now and the rest elsewhere", () => {
  const register = vi.fn();
  const registerJohn = partialNamed(register, { first: "John" });
  registerJohn({ last: "Smith" });
  expect(register.mock.calls).toEqual([[{ first: "John", last: "Smith" }]]);
});

test("a gap keeps map's index out of the way", () => {
  const digits = ["10", "10", "10"];
  expect(digits.map(partialRight(Number.parseInt, 10))).toEqual([10, Number.NaN, 2]);
  expect(digits.map(partial(Number.parseInt, _, 10))).toEqual([10, 10, 10]);
});

test("a wrapped function has length 0, so curry needs its arity", () => {
  const add = (a: number, b: number) => a + b;
  const wrapped = (...args: [number, number]) => add(...args);
  expect(curry(wrapped)(1)).toBeNaN();
  expect(curry(wrapped, 2)(1)(2)).toBe(3);
});
