import fc from "fast-check";
import { expect, test } from "vitest";
import { cycle } from "../index.ts";

const take = (rotation, count) => Array.from({ length: count }, () => rotation.advance());
const weightLists = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 6 });

test("rotates through a snapshot of the items and the weights", () => {
  const items = ["a", undefined];
  const weights = [1, 1];
  const rotations = [cycle(items), cycle(items, { weights }), cycle(new Set(items).values())];
  items.push("c");
  weights[0] = 9;
  for (const rotation of rotations) {
    expect([rotation.length, take(rotation, 4)]).toEqual([2, ["a", undefined, "a", undefined]]);
  }
});

test("weights are spread smoothly", () => {
  expect(take(cycle("abc", { weights: [5, 1, 1] }), 14).join("")).toBe("aabacaaaabacaa");
});

test("every round is the same, and gives each item its weight in turns", () => {
  fc.assert(
    fc.property(weightLists, (weights) => {
      const rotation = cycle(weights.keys(), { weights });
      const turns = weights.flatMap((weight, item) => Array(weight).fill(item));
      const round = take(rotation, turns.length);
      expect(round.toSorted()).toEqual(turns);
      expect(take(rotation, turns.length)).toEqual(round);
    }),
  );
});

test("peek, fork and reset agree with advance from any place", () => {
  fc.assert(
    fc.property(weightLists, fc.boolean(), fc.nat(30), (weights, weighted, place) => {
      const make = () => cycle(weights.keys(), { weights: weighted ? weights : undefined });
      const order = take(make(), place + 10);
      const rotation = make();
      take(rotation, place);
      const fork = rotation.fork();
      expect([rotation.peek(), rotation.peek()]).toEqual([order[place], order[place]]);
      expect(take(rotation, 10)).toEqual(order.slice(place));
      rotation.reset();
      expect(take(fork, 10)).toEqual(order.slice(place));
      fork.reset();
      expect([take(rotation, order.length), take(fork, order.length)]).toEqual([order, order]);
    }),
  );
});

test("leaving a loop or destructuring does not end it", () => {
  const rotation = cycle([1, 2, 3]);
  for (const item of rotation) if (item === 2) break;
  const [third, first] = rotation;
  expect([third, first, rotation.next()]).toEqual([3, 1, { done: false, value: 2 }]);
});

test.runIf(globalThis.Iterator)("native iterator helpers share it and do not end it", () => {
  const rotation = cycle([1, 2, 3]);
  expect(Iterator.from(rotation).take(2).toArray()).toEqual([1, 2]);
  expect(rotation.advance()).toBe(3);
});

test("call passes its arguments, and a function that throws has had its turn", () => {
  const rotation = cycle([
    (a, b) => a + b,
    () => JSON.parse("{"),
    function () {
      return this;
    },
  ]);
  expect(rotation.call(1, 2)).toBe(3);
  expect(() => rotation.call()).toThrow(SyntaxError);
  expect(rotation.call()).toBeUndefined();
});

test("call refuses an item that is no function, and stays where it is", () => {
  const rotation = cycle([1, 2]);
  expect(() => rotation.call()).toThrow(
    new TypeError("Cycle.call: item must be a function, got 1"),
  );
  expect(rotation.peek()).toBe(1);
});

test.each([
  [[[]], RangeError, "items must be non-empty, got 0 items"],
  [[null], TypeError, "items must be a finite iterable, got null"],
  [[Symbol("s")], TypeError, "items must be a finite iterable, got Symbol(s)"],
  [[() => {}], TypeError, "items must be a finite iterable, got function"],
  [[Object.create(null)], TypeError, "items must be a finite iterable, got object"],
  [[cycle("a")], TypeError, "items must be a finite iterable, got a Cycle; use fork()"],
  [["ab", [1, 2]], TypeError, "options must be an object, got array"],
  [["ab", null], TypeError, "options must be an object, got null"],
  [["ab", { weights: "12" }], TypeError, 'weights must be an array, got "12"'],
  [["ab", { weights: [1] }], RangeError, "weights.length must be 2, got 1"],
  [["ab", { weights: [0, 0] }], RangeError, "weights must be at least 1 in total, got 0"],
  [["ab", { weights: [2, -1] }], RangeError, "weights[1] must be a non-negative integer, got -1"],
  [["ab", { weights: [1.5, 1] }], RangeError, "weights[0] must be a non-negative integer, got 1.5"],
  [["ab", { weights: [1n, 1] }], TypeError, "weights[0] must be a non-negative integer, got 1n"],
  [
    ["ab", { weights: Array(2) }],
    TypeError,
    "weights[0] must be a non-negative integer, got undefined",
  ],
  [
    ["ab", { weights: [2 ** 52, 1] }],
    RangeError,
    "weights must be at most 4503599627370495 in total, got 4503599627370497",
  ],
])("refuses bad arguments at once (%#)", (args, Failure, message) => {
  expect(() => cycle(...args)).toThrow(new Failure(`cycle: ${message}`));
  const rotation = cycle("xy", { weights: [1, 2] });
  expect(() => rotation.update(...args)).toThrow(new Failure(`Cycle.update: ${message}`));
  expect(take(rotation, 3).join("")).toBe("yxy");
});
