import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { _, curry, partial, partialNamed, partialRight } from "./index.ts";

function record(...args) {
  return { self: this, args };
}
const self = { name: "self" };
const value = fc.constantFrom(undefined, null, 0, 1, "a", "b", [1, 2], {});
const values = fc.array(value, { maxLength: 5 });
const ofLength = (length) =>
  Object.defineProperty(
    function (...args) {
      return record.apply(this, args);
    },
    "length",
    { value: length },
  );
const runs = { numRuns: 1000 };

describe("partial", () => {
  test("fills gaps in order, leaves the rest undefined, and puts surplus last", () => {
    expect(partial(record, 1, _, 3)(2).args).toEqual([1, 2, 3]);
    expect(partial(record, _, 2, _)(1).args).toStrictEqual([1, 2, undefined]);
    expect(partial(record, _, 2)(1, 3, 4).args).toEqual([1, 2, 3, 4]);
  });

  test("every fast path agrees with a plain model, call after call", () => {
    const bound = fc.array(fc.oneof(value, fc.constant(_)), { maxLength: 5 });
    fc.assert(
      fc.property(bound, values, values, fc.nat(6), (held, first, second, length) => {
        const applied = partial(ofLength(length), ...held);
        for (const given of [first, second]) {
          const queue = [...given];
          const args = [...held.map((arg) => (arg === _ ? queue.shift() : arg)), ...queue];
          expect(applied.apply(self, given)).toStrictEqual({ self, args });
        }
        const open = Array.from(
          { length: Math.max(length, held.length) },
          (_item, i) => i >= held.length || held[i] === _,
        );
        expect(applied.length).toBe(open.filter(Boolean).length);
      }),
      runs,
    );
  });

  test("every function gives its own name, however many there are", () => {
    const names = ["__proto__", "", ...Array.from({ length: 2500 }, (_item, i) => `f${i % 1200}`)];
    const named = (value) => partial(Object.defineProperty(ofLength(2), "name", { value }), 1).name;
    expect(names.map(named)).toEqual(names.map((name) => `partial(${name})`));
  });

  test("the gap is the same in every copy of the package", () => {
    expect(_).toBe(Symbol.for("borrowkit.partial.gap"));
  });
});

test("partialRight appends to whatever is passed", () => {
  fc.assert(
    fc.property(values, values, fc.nat(6), (held, given, length) => {
      const applied = partialRight(ofLength(length), ...held);
      expect(applied.apply(self, given)).toStrictEqual({ self, args: [...given, ...held] });
      expect(applied.length).toBe(Math.max(length - held.length, 0));
    }),
    runs,
  );
});

describe("curry", () => {
  test("any grouping makes one call, from steps that can be reused", () => {
    const groups = fc.array(fc.array(value, { maxLength: 2 }), { minLength: 8, maxLength: 12 });
    fc.assert(
      fc.property(fc.nat(6), groups, fc.boolean(), (arity, calls, explicit) => {
        let step = explicit ? curry(record, arity) : curry(ofLength(arity));
        const args = [];
        for (const group of calls) {
          expect(step.length).toBe(arity - args.length);
          step("a fork that must leave no trace");
          args.push(...group);
          if (args.length >= arity) {
            expect(step.apply(self, group)).toStrictEqual({ self, args });
            return;
          }
          step = step.apply("an earlier this", group);
        }
      }),
      runs,
    );
  });

  test("has no ceiling on the arity", () => {
    const args = Array.from({ length: 1000 }, (_item, index) => index);
    expect(args.reduce((step, arg) => step(arg), curry(record, 1000)).args).toEqual(args);
  });
});

describe("partialNamed", () => {
  test("merges, lets the caller win, and passes on the rest", () => {
    const applied = partialNamed(record, { a: 1, b: 2, c: 3 });
    expect(applied.call(self, { b: 0, c: undefined, d: 4 }, "more")).toStrictEqual({
      self,
      args: [{ a: 1, b: 0, c: undefined, d: 4 }, "more"],
    });
    expect(partialNamed(ofLength(2), {}).length).toBe(2);
  });

  test("each call gets a fresh object, from the preset as it was", () => {
    const preset = { a: 1 };
    const applied = partialNamed(record, preset);
    preset.a = 2;
    applied().args[0].a = 3;
    expect(applied().args).toEqual([{ a: 1 }]);
  });

  test("__proto__ is data", () => {
    const odd = JSON.parse('{ "__proto__": { "polluted": true } }');
    for (const { args } of [partialNamed(record, odd)(), partialNamed(record, {})(odd)]) {
      expect(Object.keys(args[0])).toEqual(["__proto__"]);
      expect(args[0].polluted).toBeUndefined();
    }
  });
});

describe.each([
  ["partial", (fn) => partial(fn, 1)],
  ["partialRight", (fn) => partialRight(fn, 1)],
  ["partialNamed", (fn) => partialNamed(fn, {})],
  ["curry", (fn) => curry(fn)],
])("%s", (call, wrap) => {
  test("is named after fn, also in a stack trace", () => {
    const trace = () => new Error().stack;
    expect(wrap(trace).name).toBe(`${call}(trace)`);
    expect(wrap(trace)()).toContain(`at ${call}(trace)`);
    expect(wrap(Object.defineProperty(() => {}, "name", { value: Symbol() })).name).toBe(
      `${call}()`,
    );
  });

  test.each([
    [undefined, "undefined"],
    [null, "null"],
    ["f", '"f"'],
    [1n, "1n"],
    [Symbol("s"), "Symbol(s)"],
    [[], "array"],
    [Object.create(null), "object"],
  ])("refuses at once what is no function: case %#", (fn, shown) => {
    expect(() => wrap(fn)).toThrow(new TypeError(`${call}: fn must be a function, got ${shown}`));
  });
});

test.each([
  [() => curry(record, -1), RangeError, "curry: arity must be a non-negative integer, got -1"],
  [() => curry(record, 1.5), RangeError, "curry: arity must be a non-negative integer, got 1.5"],
  [() => curry(record, "2"), TypeError, 'curry: arity must be a non-negative integer, got "2"'],
  [() => curry(record, null), TypeError, "curry: arity must be a non-negative integer, got null"],
  [
    () => curry(record, 2)(_),
    TypeError,
    "curry: args must be values, got _; leave gaps with partial",
  ],
  [
    () => partialRight(record, _),
    TypeError,
    "partialRight: args must be values, got _; leave gaps with partial",
  ],
  [
    () => partialNamed(record, []),
    TypeError,
    "partialNamed: preset must be a plain object, got array",
  ],
  [
    () => partialNamed(record, new Map()),
    TypeError,
    "partialNamed: preset must be a plain object, got map",
  ],
  [
    () => partialNamed(record, {})(Promise.resolve({})),
    TypeError,
    "partialNamed: options must be a plain object, got promise",
  ],
  [
    () => partialNamed(record, {})(null),
    TypeError,
    "partialNamed: options must be a plain object, got null",
  ],
  [
    () => partialNamed(record, {})("ab"),
    TypeError,
    'partialNamed: options must be a plain object, got "ab"',
  ],
])("bad input is refused: case %#", (call, type, message) => {
  expect(call).toThrow(new type(message));
});
