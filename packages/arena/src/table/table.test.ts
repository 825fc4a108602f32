import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Table } from "../index.ts";

const points = (capacity?: number) => new Table({ x: Float64Array, n: Uint8Array }, { capacity });

test("behaves as an array of rows that refuses the bad ones", () => {
  const fields = {
    f: fc.oneof({ arbitrary: fc.double(), weight: 9 }, fc.constantFrom("1", undefined, null)),
    i: fc.oneof({ arbitrary: fc.integer({ min: -140, max: 140 }), weight: 9 }, fc.constant(0.5)),
    b: fc.bigInt({ min: -1n, max: 2n ** 64n }),
  };
  const step = fc.tuple(fc.record(fields), fc.option(fc.nat()), fc.boolean());
  fc.assert(
    fc.property(fc.nat(4), fc.array(step, { maxLength: 40, size: "max" }), (capacity, steps) => {
      const table = new Table({ f: Float64Array, i: Int8Array, b: BigUint64Array }, { capacity });
      const model: Record<string, unknown>[] = [];
      for (const [{ f, i, b }, at, shuffled] of steps) {
        const row = shuffled ? { b, f, i } : { f, i, b };
        const good = typeof f === "number" && (i << 24) >> 24 === i && BigInt.asUintN(64, b) === b;
        const index = at === null ? model.length : at % (model.length + 1);
        const write = () =>
          index === model.length
            ? expect(table.push(row as never)).toBe(index)
            : table.set(index, row as never);
        if (good) {
          write();
          model[index] = row;
        } else expect(write).toThrow(/^Table\.(push|set): column/);
        expect(table.length).toBe(model.length);
      }
      expect(model.map((_, index) => table.get(index))).toEqual(model);
      for (const name of ["f", "i", "b"] as const) {
        expect([...table.column(name)]).toEqual(model.map((row) => row[name]));
      }
    }),
  );
});

describe("values", () => {
  test.each([
    [Int8Array, -128, 127],
    [Uint8Array, 0, 255],
    [Uint8ClampedArray, 0, 255],
    [Int16Array, -32_768, 32_767],
    [Uint16Array, 0, 65_535],
    [Int32Array, -(2 ** 31), 2 ** 31 - 1],
    [Uint32Array, 0, 2 ** 32 - 1],
    [BigInt64Array, -(2n ** 63n), 2n ** 63n - 1n],
    [BigUint64Array, 0n, 2n ** 64n - 1n],
  ])("%o takes exactly its range", (Type, min, max) => {
    const table = new Table({ v: Type });
    table.push({ v: min });
    table.push({ v: max });
    table.set(0, { v: min });
    table.set(1, { v: max });
    const big = typeof min === "bigint";
    const outside = big ? [min - 1n, max + 1n] : [min - 1, max + 1, 0.5, Number.NaN, 1 / 0];
    const cases = [
      ...outside.map((v) => [v, RangeError]),
      ...[big ? 1 : 1n, "1", true, null, undefined].map((v) => [v, TypeError]),
    ];
    for (const [v, Refusal] of cases) {
      expect(() => table.push({ v })).toThrow(Refusal);
      expect(() => table.set(0, { v })).toThrow(Refusal);
    }
    expect(table.column("v")).toEqual(Type.of(min, max));
  });

  test("a float column takes any number, rounded to its precision", () => {
    const table = new Table({ v: Float32Array });
    for (const v of [0.1, Number.NaN, -0, 1 / 0]) table.push({ v });
    expect([...table.column("v")]).toEqual([Math.fround(0.1), Number.NaN, -0, 1 / 0]);
  });

  test("an error names the column, its type and the value", () => {
    expect(() => points().push({ x: 1, n: 256 })).toThrow(
      new RangeError('Table.push: column "n" must be a number that fits Uint8Array, got 256'),
    );
    expect(() => points().push({ x: 1 } as never)).toThrow(
      new TypeError('Table.push: column "n" must be a number that fits Uint8Array, got undefined'),
    );
    expect(() => points().push(null as never)).toThrow(
      "Table.push: row must be an object, got null",
    );
  });

  test("a row may have other fields, and getters", () => {
    const table = points();
    class Point {
      label = "extra";
      x = 1;
      get n() {
        return 2;
      }
    }
    expect(table.get(table.push(new Point()))).toEqual({ x: 1, n: 2 });
  });

  test("a getter that pushes does not mix two rows", () => {
    const table = points();
    const inner = [{ x: 3, n: 4 }];
    table.push({
      x: 1,
      get n() {
        for (const row of inner.splice(0)) table.push(row);
        return 2;
      },
    });
    expect([table.get(0), table.get(1)]).toEqual([
      { x: 3, n: 4 },
      { x: 1, n: 2 },
    ]);
  });

  test("a getter whose own push is refused leaves nothing of it in the row", () => {
    const table = points();
    table.push({
      x: 1,
      get n() {
        expect(() => table.push({ x: 9, n: -1 })).toThrow(RangeError);
        return 2;
      },
    });
    expect([table.length, table.get(0)]).toEqual([1, { x: 1, n: 2 }]);
  });
});

test("an index outside the rows gives undefined to get and an error to set", () => {
  const table = points();
  const row = { x: 1, n: 1 };
  table.push(row);
  expect([table.get(-1), table.get(1)]).toEqual([undefined, undefined]);
  expect(() => table.set(1, row)).toThrow(
    new RangeError("Table.set: index must be at least 0 and below 1, got 1"),
  );
  expect(() => table.set(-1, row)).toThrow(RangeError);
  expect(() => table.set(0.5, row)).toThrow(RangeError);
  expect(() => table.get("0" as never)).toThrow(TypeError);
});

describe("removal and iteration", () => {
  test("agree with an array, live iterators included", () => {
    const kind = fc.constantFrom("push", "push", "push", "swapRemove", "clear", "iterate", "step");
    fc.assert(
      fc.property(
        fc.array(fc.tuple(kind, fc.nat(255)), { maxLength: 60, size: "max" }),
        (steps) => {
          const table = new Table({ x: Float64Array, id: BigInt64Array }, { capacity: 1 });
          const model: { x: number; id: bigint }[] = [];
          const iterators: Iterator<unknown>[][] = [];
          for (const [step, n] of steps) {
            if (step === "push")
              model[table.push({ x: n / 2, id: BigInt(-n) })] = { x: n / 2, id: BigInt(-n) };
            else if (step === "iterate") iterators.push([table[Symbol.iterator](), model.values()]);
            else if (step === "step")
              for (const [a, b] of iterators) expect(a.next()).toEqual(b.next());
            else if (step === "clear") {
              table.clear();
              model.length = 0;
            } else if (model.length) {
              const index = n % model.length;
              expect(table.swapRemove(index)).toEqual(model[index]);
              model.copyWithin(index, -1).pop();
            }
            expect([...table]).toEqual(model);
          }
          expect([...table.column("x")]).toEqual(model.map(({ x }) => x));
        },
      ),
    );
  });

  test("swapRemove refuses a bad index or a transferred column, and changes nothing", () => {
    const table = points();
    table.push({ x: 1, n: 1 });
    table.push({ x: 2, n: 2 });
    expect(() => table.swapRemove(2)).toThrow(
      new RangeError("Table.swapRemove: index must be at least 0 and below 2, got 2"),
    );
    expect(() => table.swapRemove(-1)).toThrow(RangeError);
    expect(() => table.swapRemove("0" as never)).toThrow(TypeError);
    structuredClone(null, { transfer: [table.column("n").buffer] });
    expect(() => table.swapRemove(0)).toThrow('Table.swapRemove: column "n" was transferred');
    expect([...table.column("x")]).toEqual([1, 2]);
  });

  test.each(["clear", "swapRemove"] as const)("a getter that calls %s loses no row", (method) => {
    const table = points();
    const row = {
      x: 5,
      get n() {
        if (table.length) table[method](0);
        return 6;
      },
    };
    table.push({ x: 1, n: 1 });
    expect(table.push(row)).toBe(0);
    expect([...table]).toEqual([{ x: 5, n: 6 }]);
    expect(() => table.set(0, row)).toThrow("Table.set: index must be at least 0 and below 0");
  });
});

describe("columns", () => {
  test("a view shares memory until the table grows, which a refused row never causes", () => {
    const table = points(1);
    table.push({ x: 1, n: 1 });
    const view = table.column("x");
    expect(() => table.push({ x: 2, n: -1 })).toThrow(RangeError);
    view[0] = 5;
    expect(table.get(0)?.x).toBe(5);
    table.push({ x: 2, n: 2 });
    view[0] = 6;
    expect([[...view], [...table.column("x")]]).toEqual([[6], [5, 2]]);
  });

  test.each([
    ["x", "n", 1],
    ["x", "n", 4],
    ["n", "x", 4],
  ] as const)("after %s is transferred only %s can be used (capacity %i)", (gone, kept, size) => {
    const table = points(size);
    const row = { x: 7, n: 7 };
    table.push(row);
    const view = table.column(gone);
    expect([...structuredClone(view, { transfer: [view.buffer] })]).toEqual([7]);
    const message = `column "${gone}" was transferred`;
    expect(() => table.push(row)).toThrow(new TypeError(`Table.push: ${message}`));
    expect(() => table.set(0, { x: 0, n: 0 })).toThrow(message);
    expect(() => table.get(0)).toThrow(message);
    expect(() => table.column(gone)).toThrow(message);
    expect([...table.column(kept)]).toEqual([7]);
  });

  test.each(["__proto__", "constructor", "length", "0", ""])("%j is a name like any", (name) => {
    const table = new Table({ [name]: Int8Array }, { capacity: 1 });
    table.push({ [name]: 1 });
    table.push({ [name]: 2 });
    table.set(0, { [name]: 3 });
    expect(() => table.push({})).toThrow(TypeError);
    expect(Object.entries(table.get(0) ?? {})).toEqual([[name, 3]]);
    expect(Object.getPrototypeOf(table.get(0))).toBe(Object.prototype);
    expect([...table.column(name)]).toEqual([3, 2]);
  });

  test("an unknown name is refused", () => {
    expect(() => points().column("toString" as never)).toThrow(
      new RangeError('Table.column: name must be in the schema, got "toString"'),
    );
  });

  test("a class from another realm keeps its range", () => {
    const table = new Table({ v: runInNewContext("Int8Array") as typeof Int8Array });
    table.push({ v: -128 });
    expect(() => table.set(0, { v: 128 })).toThrow(RangeError);
    expect(table.get(0)).toEqual({ v: -128 });
  });
});

describe("construction", () => {
  test.each([Array, DataView, ArrayBuffer, () => {}, "Int8Array", null, new Int8Array(1)])(
    "refuses %o as a column type",
    (x) => {
      expect(() => new Table({ x } as never)).toThrow(
        'Table: column "x" must be a typed array class, got',
      );
    },
  );

  test("refuses a schema whose columns would be lost", () => {
    for (const schema of [null, {}, new Map(), { __proto__: Int8Array, x: Int8Array }]) {
      expect(() => new Table(schema as never)).toThrow("Table: schema must be an object");
    }
  });

  test("refuses bad options", () => {
    for (const capacity of [-1, 1.5, Number.NaN, 2 ** 32]) {
      expect(() => points(capacity)).toThrow(RangeError);
    }
    expect(() => points("8" as never)).toThrow(TypeError);
    expect(() => new Table({ x: Int8Array }, [] as never)).toThrow("an object, got array");
    expect(() => new Table({ x: Int8Array }, 8 as never)).toThrow(
      new TypeError("Table: options must be an object, got 8"),
    );
  });
});
