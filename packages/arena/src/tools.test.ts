import { inspect, isDeepStrictEqual } from "node:util";
import { CLONE } from "@borrowkit/common";
import { expectSame, exposureLaws } from "@borrowkit/common/testing";
import { describe, expect, test } from "vitest";
import { ref } from "vue";
import { Arena, Interner, Table } from "./index.ts";

function arenaOf<T>(items: T[]) {
  const arena = new Arena<T>();
  for (const item of items) arena.insert(item);
  return arena;
}

function tableOf(numbers: number[], capacity?: number) {
  const table = new Table({ x: Float64Array, id: BigInt64Array }, { capacity });
  for (const x of numbers) table.push({ x, id: 7n });
  return table;
}

function internerOf(texts: unknown[]) {
  const interner = new Interner();
  for (const text of texts) interner.intern(String(text));
  return interner;
}

const range = (length: number) => Array.from({ length }, (_, index) => index);

describe.each([
  ["Arena", arenaOf, "Arena(1) { 67108864 => 1 }"],
  ["Table", tableOf, "Table(1) [ { x: 1, id: 7n } ]"],
  ["Interner", internerOf, "Interner(1) [ '1' ]"],
])("%s", (name, make, printed) => {
  exposureLaws(name, {
    make: (seed) => make([seed]),
    use: (collection) => collection.snapshot(),
    printed,
  });

  test("compares by contents", () => {
    for (const other of [[1, 3], [2, 1], [1], []]) expectSame(make([1, 2]), make(other), false);
  });

  test("a large one compares, and prints its first hundred", () => {
    const large = make(range(20_000));
    expectSame(large, make(range(20_000)), true);
    expectSame(large, make(range(20_000).with(-1, -1)), false);
    expect(inspect(large)).toMatch(
      new RegExp(`^${name}\\(20000\\) .*,\n  ... 19900 more\n.$`, "s"),
    );
    expect(inspect(make(range(101)), { maxArrayLength: null })).not.toContain("more");
  });
});

describe("printing", () => {
  test("shows the contents as a Map or an array would", () => {
    expect(inspect(arenaOf(["a", { b: 1 }]))).toBe(
      "Arena(2) { 67108864 => 'a', 67108865 => { b: 1 } }",
    );
    expect(inspect(new Arena())).toBe("Arena(0) {}");
    expect(inspect(tableOf([0.5]))).toBe("Table(1) [ { x: 0.5, id: 7n } ]");
    expect(inspect(internerOf(["a", "b"]))).toBe("Interner(2) [ 'a', 'b' ]");
    expect(inspect(internerOf(["a", "b"]), { maxArrayLength: 1 })).toBe(
      "Interner(2) [ 'a', ... 1 more ]",
    );
    expect(inspect(internerOf(["a"]), { maxArrayLength: 0 })).toBe("Interner(1) [ ... 1 more]");
    expect(inspect([arenaOf([1])], { depth: 0 })).toBe("[ [Arena(1)] ]");
  });

  test("an iterator shows what is left, and stays where it is", () => {
    const values = arenaOf([1, 2, 3]).values();
    values.next();
    expect([inspect(values), ...values, inspect(values)]).toEqual([
      "Arena Iterator [ 2, 3 ]",
      2,
      3,
      "Arena Iterator []",
    ]);
    const rows = tableOf([1])[Symbol.iterator]();
    expect([inspect(rows), [...rows].length, inspect(rows)]).toEqual([
      "Table Iterator [ { x: 1, id: 7n } ]",
      1,
      "Table Iterator []",
    ]);
    expect(inspect(arenaOf(range(200)).keys())).toMatch(/\.\.\. more\n]$/);
    expect(ref(arenaOf([1]).values()).value.next().value).toBe(1);
  });

  test("an item may point back at its arena", () => {
    const make = () => {
      const arena = new Arena<object>();
      arena.insert({ arena });
      return arena;
    };
    expect(inspect(make())).toContain("arena: [Circular Arena(1)]");
    expectSame(make(), make(), true);
  });

  test("a transferred column does not make it throw", () => {
    const table = tableOf([1]);
    structuredClone(null, { transfer: [table.column("x").buffer] });
    expect(inspect(table)).toBe("Table(1) [ { x: '<transferred>', id: 7n } ]");
    expect(isDeepStrictEqual(table, tableOf([1]))).toBe(false);
    expect(() => table[CLONE](structuredClone)).toThrow('column "x" was transferred');
  });
});

describe("equality", () => {
  test("an arena's handles count", () => {
    const reused = arenaOf([0]);
    reused.clear();
    reused.insert(1);
    expectSame(reused, arenaOf([1]), false);
  });

  test("a table's capacity and removed rows do not", () => {
    const table = tableOf([1, 2], 100);
    table.swapRemove(1);
    expectSame(table, tableOf([1], 1), true);
  });
});

describe("copies", () => {
  test("an arena's has its own items, and issues the same handles", () => {
    const arena = arenaOf([[0], [1], [2]]);
    const [stale, live] = arena.keys();
    arena.remove(stale);
    const twin = arena[CLONE](structuredClone);
    twin.get(live).push(9);
    expect(twin.insert([3])).toBe(arena.insert([4]));
    expect([[...arena.values()], [...twin.values()]]).toEqual([
      [[1], [2], [4]],
      [[1, 9], [2], [3]],
    ]);
    expect(twin.has(stale)).toBe(false);
    expect(() => arena[CLONE]()).toThrow("Arena[CLONE]: copy must be a function, got undefined");
  });

  test("a table's and an interner's share nothing", () => {
    const table = tableOf([1]);
    table[CLONE](structuredClone).column("x").fill(5);
    expect(table.get(0)?.x).toBe(1);
    const names = internerOf(["b"]);
    const twin = names[CLONE](structuredClone);
    expect([0, twin.intern("a")].sort(twin.compare)).toEqual([1, 0]);
    expect(names.size).toBe(1);
  });

  test("a subclass's keeps its class and public fields", () => {
    class World extends Arena<string> {
      constructor(public title: string) {
        super();
        this.insert(title.toUpperCase());
      }
    }
    expectSame(new World("home")[CLONE](structuredClone), new World("home"), true);
  });
});
