import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Arena, type Handle, Interner, Table } from "../index.ts";

// The fixtures stand for files that users have saved: never rewrite them. They end in `.txt` to
// keep the formatter off.
const fixture = (name: string) =>
  JSON.parse(readFileSync(new URL(`./fixtures/${name}-v1.json.txt`, import.meta.url), "utf8"));

const carry = fc.constantFrom(
  (data) => JSON.parse(JSON.stringify(data)),
  (data) => structuredClone(data),
  (data) => data,
);

const schema = { x: Float64Array, id: BigInt64Array, shade: Uint8Array };
const restorers = {
  arena: Arena.restore,
  interner: Interner.restore,
  table: (snapshot) => Table.restore(schema, snapshot),
};

function restoreDamaged(kind: keyof typeof restorers, damage: (snapshot) => unknown) {
  const snapshot = fixture(kind);
  damage(snapshot);
  return () => restorers[kind](snapshot);
}

describe.each(["arena", "interner", "table"] as const)("every snapshot: %s", (kind) => {
  const restore = restorers[kind];

  test("is written as the fixture is", () => {
    expect(restore(fixture(kind)).snapshot()).toStrictEqual(fixture(kind));
  });

  test("an unknown version, or no snapshot at all, is refused", () => {
    expect(() => restore({ version: 2 })).toThrow(/restore: snapshot.version must be 1, got 2$/);
    expect(() => restore({})).toThrow("snapshot.version must be 1, got undefined");
    expect(() => restore([])).toThrow("snapshot must be an object, got array");
    expect(() => restore("{}")).toThrow("snapshot must be an object, got a string; parse it first");
  });

  test("a missing or mistyped key is refused by name", () => {
    for (const key of Object.keys(fixture(kind))) {
      for (const value of [undefined, null, "1", {}]) {
        expect(() => restore({ ...fixture(kind), [key]: value })).toThrow(
          `restore: snapshot.${key} must be`,
        );
      }
    }
  });
});

describe("Arena", () => {
  test("a restored arena is the original in every way, now and later", () => {
    const script = fc.array(fc.tuple(fc.boolean(), fc.nat()), { maxLength: 150, size: "max" });
    fc.assert(
      fc.property(script, script, carry, (before, after, send) => {
        const issued: Handle<unknown>[] = [];
        const step = (arena: Arena<unknown>, [inserts, n]: [boolean, number]) =>
          inserts || !issued.length
            ? arena.insert([undefined, null, n][n % 3])
            : void arena.remove(issued[n % issued.length]);
        const arena = new Arena<unknown>();
        for (const each of before) issued.push(step(arena, each) ?? issued[0]);
        const snapshot = arena.snapshot();
        const text = JSON.stringify(snapshot);
        const restored = Arena.restore(send(snapshot));
        expect(isDeepStrictEqual(restored, arena)).toBe(true);
        for (const each of after) {
          const handle = step(arena, each);
          expect(step(restored, each)).toBe(handle);
          if (handle) issued.push(handle);
        }
        expect(issued.map((h) => [restored.has(h), restored.get(h)])).toEqual(
          issued.map((h) => [arena.has(h), arena.get(h)]),
        );
        expect([restored.size, ...restored]).toStrictEqual([arena.size, ...arena]);
        expect(JSON.stringify(snapshot)).toBe(text);
      }),
    );
  });

  test("the fixture opens", () => {
    const arena = Arena.restore(fixture("arena"));
    expect([...arena]).toStrictEqual([
      [67108865, "b"],
      [134217728, { to: 67108865 }],
      [9007199187632130, undefined],
    ]);
    expect(arena.has(67108864 as never)).toBe(false);
    // This one was its slot's last handle.
    arena.remove(9007199187632130 as never);
    expect([1, 2, 3].map((item) => arena.insert(item))).toEqual([134217731, 201326596, 67108870]);
  });

  test.each([
    [
      (s) => s.entries.pop(),
      "slots must be 5, the number of entries, free handles and retired slots, got 6",
    ],
    [(s) => s.entries.fill(null, 1), "entries[1] must be a [handle, item] pair, got null"],
    [(s) => s.entries[0].push(1), "entries[0] must be a [handle, item] pair, got array"],
    [(s) => s.entries[0].fill(1), "entries[0][0] must be an integer from 67108864 to"],
    [(s) => s.entries[0].fill("67108865"), "entries[0][0] must be an integer from"],
    [(s) => s.entries[0].fill(2 ** 53), "entries[0][0] must be an integer from"],
    [
      (s) => s.entries[0].fill(2 ** 27 - 1),
      "entries[0][0] must be in a slot below 6, got 134217727",
    ],
    [
      (s) => s.entries[0].fill(2 ** 26),
      "entries[1][0] must be in a slot of its own, got 134217728",
    ],
    [(s) => s.free.fill(2 ** 27 + 1, 1), "free[1] must be in a slot of its own"],
    [(s) => s.free.fill(2 ** 26 + 3, 1), "free[1] must be an integer from 134217728 to"],
    [(s) => s.retired.fill(-1), "retired[0] must be an integer from 0 to 67108863, got -1"],
    [(s) => Object.assign(s, { slots: 2 ** 26 }), "slots must be 6"],
    [
      (s) => Object.assign(s, { slots: 2 ** 26, retired: new Array(2 ** 26 - 5) }),
      "retired[0] must be",
    ],
  ])("damage %# is refused with its cause", (damage, cause) => {
    expect(restoreDamaged("arena", damage)).toThrow(`Arena.restore: snapshot.${cause}`);
  });
});

describe("Interner", () => {
  test("every text keeps its id", () => {
    const text = fc.oneof(fc.string({ unit: "binary", maxLength: 2 }), fc.constant("\ud800"));
    fc.assert(
      fc.property(fc.array(text), fc.array(text), carry, (before, after, send) => {
        const names = new Interner();
        for (const each of before) names.intern(each);
        const restored = Interner.restore(send(names.snapshot()));
        for (const each of [...after, ...before])
          expect(restored.intern(each)).toBe(names.intern(each));
      }),
    );
  });

  test("the fixture opens", () => {
    const names = Interner.restore(fixture("interner"));
    expect(["b", "", "__proto__", "é\ud800", "new"].map((text) => names.intern(text))).toEqual([
      0, 1, 2, 3, 4,
    ]);
  });

  test.each([
    [(s) => s.texts.shift(), "size must be 3, the number of texts, got 4"],
    [(s) => s.texts.fill(1, 2), "texts[2] must be a string, got 1"],
    [(s) => s.texts.fill("b", 3), 'texts[3] must be unique, got "b"'],
    [
      (s) => Object.assign(s, { size: 2 ** 31, texts: new Array(2 ** 31) }),
      "texts[0] must be a string",
    ],
  ])("damage %# is refused with its cause", (damage, cause) => {
    expect(restoreDamaged("interner", damage)).toThrow(`Interner.restore: snapshot.${cause}`);
  });
});

describe("Table", () => {
  test("every value comes back exactly, and the table can grow", () => {
    const wide = { ["__proto__"]: Float64Array, f: Float32Array, i: Int32Array, u: BigUint64Array };
    const float = fc.oneof(fc.double(), fc.constantFrom(Number.NaN, -0, 1 / 0, -1 / 0));
    const row = fc
      .tuple(float, float, fc.integer(), fc.bigInt({ min: 0n, max: 2n ** 64n - 1n }))
      .map(([d, f, i, u]) => ({ ["__proto__"]: d, f, i, u }));
    fc.assert(
      fc.property(fc.array(row), row, carry, (rows, last, send) => {
        const table = new Table(wide);
        for (const each of rows) table.push(each);
        const restored = Table.restore(wide, send(table.snapshot()));
        expect(restored.push(last)).toBe(table.push(last));
        expect(isDeepStrictEqual([...restored], [...table])).toBe(true);
      }),
    );
  });

  test("the fixture opens, with the columns in any order", () => {
    const table = Table.restore(
      { shade: Uint8Array, id: BigInt64Array, x: Float64Array },
      fixture("table"),
    );
    expect([...table]).toEqual([
      { x: 0.1, id: 0n, shade: 0 },
      { x: Number.NaN, id: -1n, shade: 1 },
      { x: 1 / 0, id: 2n ** 63n - 1n, shade: 2 },
      { x: -1 / 0, id: -(2n ** 63n), shade: 254 },
      { x: -0, id: 7n, shade: 255 },
    ]);
  });

  test("a transferred column cannot be saved", () => {
    const table = new Table(schema);
    structuredClone(null, { transfer: [table.column("id").buffer] });
    expect(() => table.snapshot()).toThrow('Table.snapshot: column "id" was transferred');
  });

  test.each([
    [(s) => s.columns.pop(), 'column "shade" is missing from the snapshot'],
    [(s) => s.columns.push(null), "snapshot.columns[3] must be an object, got null"],
    [(s) => s.columns.push(s.columns[0]), 'snapshot.columns[3].name must be unique, got "x"'],
    [
      (s) => s.columns.push({ name: "y" }),
      'snapshot.columns[3].name must be in the schema, got "y"',
    ],
    [
      (s) => Object.assign(s.columns[0], { type: "Float32Array" }),
      'column "x": type must be "Float64Array", as in the schema, got "Float32Array"',
    ],
    [
      (s) => Object.assign(s.columns[0], { values: "12345" }),
      'column "x": values must be an array',
    ],
    [
      (s) => s.columns[1].values.pop(),
      'column "id": values.length must be 5, the number of rows, got 4',
    ],
    [
      (s) => Object.assign(s, { length: 2 ** 32 - 1 }),
      'column "x": values.length must be 4294967295',
    ],
    [
      (s) => s.columns[0].values.fill(null),
      'column "x": values[0] must be a value that fits Float64Array, got null',
    ],
    [(s) => s.columns[0].values.fill(""), 'column "x": values[0] must be'],
    [(s) => s.columns[1].values.fill(1), 'column "id": values[0] must be'],
    [(s) => s.columns[1].values.fill("0x1"), 'column "id": values[0] must be'],
    [(s) => s.columns[1].values.fill("9223372036854775808"), 'column "id": values[0] must be'],
    [(s) => s.columns[2].values.fill(256, 4), 'column "shade": values[4] must be'],
    [(s) => s.columns[2].values.fill("NaN"), 'column "shade": values[0] must be'],
  ])("damage %# is refused with its cause", (damage, cause) => {
    expect(restoreDamaged("table", damage)).toThrow(`Table.restore: ${cause}`);
  });
});
