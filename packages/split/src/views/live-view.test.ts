import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rejoin, splitAt, splitAtRest } from "../index.ts";

/** Every way to come by a view, each written to work on a plain list of places too. */
const makers = {
  rest: [(items, i) => splitAtRest(items, i)[1], (all, i) => all.toSpliced(i, 1)],
  before: [(items, i) => splitAtRest(items, i)[1].before, (all, i) => all.slice(0, i)],
  after: [(items, i) => splitAtRest(items, i)[1].after, (all, i) => all.slice(i + 1)],
  left: [(items, i) => splitAt(items, i)[0], (all, i) => all.slice(0, i)],
  right: [(items, i) => splitAt(items, i)[1], (all, i) => all.slice(i)],
  rejoined: [(items, i) => rejoin(...splitAt(items, i)), (all) => all],
};

const cases = fc
  .record({
    values: fc.array(fc.integer({ min: -50, max: 50 }), {
      minLength: 1,
      maxLength: 24,
      size: "max",
    }),
    seed: fc.nat(),
    typed: fc.boolean(),
    skipped: fc.nat(2),
  })
  .map(({ values, seed, typed, skipped }) => ({
    values,
    index: seed % values.length,
    typed,
    skipped,
  }));

describe.each(Object.entries(makers))("%s", (_, [make, model]) => {
  const law = (check) =>
    fc.assert(
      fc.property(cases, ({ values, index, typed, skipped }) => {
        const padded = [...Array(skipped).fill(99), ...values];
        const storage = typed ? Int32Array.from(padded) : padded;
        const view = make(skipped ? splitAt(storage, skipped)[1] : storage, index);
        const places = model([...values.keys()], index).map((place) => place + skipped);
        check(
          view,
          places.map((place) => storage[place]),
          storage,
          places,
        );
      }),
    );

  test("reads like the array that it stands for", () => {
    law((view, expected) => {
      expect([view.length, view.toArray(), [...view]]).toEqual([
        expected.length,
        expected,
        expected,
      ]);
      for (let i = -expected.length - 2; i < expected.length + 2; i++) {
        expect(view.at(i)).toBe(expected.at(i));
      }
    });
  });

  test("calls back and answers as an array does", () => {
    const trace = (target, method, answer) => {
      const calls = [];
      const result = target[method]((item, index) => {
        calls.push([item, index]);
        return answer(item);
      });
      return [result, calls];
    };
    law((view, expected) => {
      for (const method of ["forEach", "map", "find", "some", "every"]) {
        const answer = (item) => item % 3;
        expect(trace(view, method, answer)).toEqual(trace(expected, method, answer));
      }
      const fold = (total, item, index) => `${total} ${index}:${item}`;
      expect(view.reduce(fold, "")).toBe(expected.reduce(fold, ""));
      expect(view.reduce(fold, undefined)).toBe(expected.reduce(fold, undefined));
      if (expected.length > 0) expect(view.reduce(fold)).toBe(expected.reduce(fold));
    });
  });

  test("writes to its own places and no others, and sees writes", () => {
    law((view, _expected, storage, places) => {
      const model = [...storage];
      view.mapInPlace((item, index) => item * 2 + index);
      for (const [index, place] of places.entries()) model[place] = model[place] * 2 + index;
      if (places.length > 0) {
        view.set(-1, 1000);
        model[places.at(-1)] = 1000;
      }
      expect([...storage]).toEqual(model);
      storage.fill(7);
      expect(view.toArray()).toEqual(places.map(() => 7));
    });
  });
});

describe("after the array changes length", () => {
  const uses = {
    length: (view) => view.length,
    at: (view) => view.at(99),
    set: (view) => view.set(0, 1),
    index: (view) => view.index,
    before: (view) => view.before,
    after: (view) => view.after,
    toArray: (view) => view.toArray(),
    iteration: (view) => [...view],
  };
  const loops = ["forEach", "map", "mapInPlace", "reduce", "find", "some", "every"];
  for (const method of loops) uses[method] = (view) => view[method](() => 0);

  test.each(Object.entries(uses))("%s is an error", (_, use) => {
    const items = [1, 2, 3];
    const [, rest] = splitAtRest(items, 1);
    items.push(4);
    expect(() => use(rest)).toThrow(
      new TypeError("View: the array's length must be 3 as when split, got 4"),
    );
  });

  test("so is splitting, rejoining or locating a view", () => {
    const items = [1, 2, 3];
    const [left, right] = splitAt(items, 1);
    items.pop();
    for (const use of [() => splitAt(left, 0), () => rejoin(left, right), () => right.offset]) {
      expect(use).toThrow("as when split");
    }
  });

  test.each(loops)("%s stops right after whichever callback did it", (method) => {
    for (let culprit = 1; culprit <= 11; culprit++) {
      const items = Array(12).fill(0);
      const [, rest] = splitAtRest(items, 6);
      let calls = 0;
      const fn = () => {
        if (++calls === culprit) items.length = 0;
        return method === "every";
      };
      expect(() => rest[method](fn, 0)).toThrow("as when split");
      expect([calls, items]).toEqual([culprit, []]);
    }
  });

  test("a typed array whose buffer was transferred counts too", () => {
    const bytes = new Uint8Array(4);
    const [, rest] = splitAtRest(bytes, 0);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    expect(() => rest.at(0)).toThrow("must be 4 as when split, got 0");
  });
});

test("a bad index is refused, and nothing is written", () => {
  const items = [1, 2, 3];
  const [, rest] = splitAtRest(items, 0);
  for (const index of [2, -3, 0.5, Number.NaN, Infinity]) {
    expect(() => rest.set(index, 0)).toThrow(
      new RangeError(`View.set: index must be an integer in range for length 2, got ${index}`),
    );
  }
  expect(items).toEqual([1, 2, 3]);
  expect(rest.at(Infinity)).toBeUndefined();
  expect(() => rest.at(0.5)).toThrow(RangeError);
  expect(() => rest.at("9")).toThrow(new TypeError('View.at: index must be a number, got "9"'));
});

test("a bad callback is refused even by an empty view", () => {
  const [, rest] = splitAtRest([1], 0);
  for (const method of ["forEach", "map", "mapInPlace", "reduce", "find", "some", "every"]) {
    expect(() => rest[method](null)).toThrow(
      new RegExp(`^View.${method}: (fn|predicate) must be a function, got null$`),
    );
  }
  expect(() => rest.reduce((a) => a)).toThrow(
    new TypeError("View.reduce: initial must be given for an empty view, got undefined"),
  );
});

test("holes are items that read as undefined", () => {
  const [, rest] = splitAtRest(new Array(3), 0);
  expect(rest.some((item) => item === undefined)).toBe(true);
  expect(rest.toArray()).toStrictEqual([undefined, undefined]);
});

test("a frozen array refuses writes", () => {
  expect(() => splitAtRest(Object.freeze([1, 2]), 0)[1].set(0, 3)).toThrow(TypeError);
});
