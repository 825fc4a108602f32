import fc from "fast-check";
import { expect, test } from "vitest";
import { CountedBTree } from "./counted-b-tree.ts";

test("acts as an array does, before and after it becomes a tree", () => {
  const step = fc.tuple(fc.constantFrom("insert", "insert", "remove", "set"), fc.nat());
  const steps = fc.array(step, { maxLength: 600, size: "max" });
  fc.assert(
    fc.property(fc.constantFrom(0, 5, 200, 5000), steps, (length, steps) => {
      const model = Array.from({ length }, (_, index) => index);
      const sequence = new CountedBTree([...model]);
      for (const [method, n] of steps) {
        const inserts = method === "insert";
        if (!inserts && model.length === 0) continue;
        const index = n % (model.length + (inserts ? 1 : 0));
        if (!inserts && sequence.get(index) !== model[index]) return false;
        sequence[method](index, -n);
        model.splice(index, inserts ? 0 : 1, ...(method === "remove" ? [] : [-n]));
      }
      return sequence.length === model.length && sequence.toArray().join() === model.join();
    }),
  );
});

test("grows by several levels at one end", () => {
  const sequence = new CountedBTree([]);
  for (let index = 0; index < 20_000; index++) sequence.insert(index, index);
  expect(sequence.toArray().every((item, index) => item === index)).toBe(true);
  expect(sequence.get(19_999)).toBe(19_999);
});
