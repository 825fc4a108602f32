import fc from "fast-check";
import { expect, test } from "vitest";
import { Interner } from "../index.ts";

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 2 }),
  fc.constantFrom("", "a", "B", "10", "9", "__proto__", "\ud800"),
);

test("an id is the text's place among the distinct texts, and ids sort as their texts", () => {
  fc.assert(
    fc.property(fc.array(text), text, (texts, other) => {
      const names = new Interner();
      const model = [...new Set(texts)];
      const ids = texts.map((each) => names.intern(each));
      expect(ids).toEqual(texts.map((each) => model.indexOf(each)));
      expect(names.lookup(other) ?? -1).toBe(model.indexOf(other));
      expect(names.size).toBe(model.length);
      expect(ids.sort(names.compare).map((id) => names.resolve(id))).toEqual(texts.toSorted());
      expect([names.resolve(-1), names.resolve(names.size)]).toEqual([undefined, undefined]);
    }),
  );
});

test("a text keeps alive nothing of the string that it was cut from", () => {
  const names = new Interner();
  const used = () => {
    gc?.();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const before = used();
  for (let i = 0; i < 1000; i++) {
    const chunk = Buffer.alloc(65_536, `customer-number-${i},`).toString();
    names.intern(chunk.slice(0, chunk.indexOf(",")));
  }
  // The chunks come to more than 60 MiB.
  expect(used() - before).toBeLessThan(8 * 2 ** 20);
  expect([names.size, names.resolve(999)]).toEqual([1000, "customer-number-999"]);
});

test("refuses what is no text or no id", () => {
  const names = new Interner();
  names.intern("a");
  expect(() => names.intern(1 as never)).toThrow(
    new TypeError("Interner.intern: text must be a string, got 1"),
  );
  expect(() => names.lookup(null as never)).toThrow(TypeError);
  expect(() => names.resolve("length" as never)).toThrow(TypeError);
  expect(() => names.resolve(0.5)).toThrow(RangeError);
  expect(() => names.compare(1, 1)).toThrow(
    new RangeError("Interner.compare: id must be in use, got 1"),
  );
  expect(() => names.compare(0, "0" as never)).toThrow(TypeError);
  expect(names.size).toBe(1);
});
