// The packages import nothing from each other, so only a program that has them all can test this.
import { createRequire } from "node:module";
import { Readable } from "node:stream";
import { Arena, Interner, Table } from "@borrowkit/arena";
import { builder, required } from "@borrowkit/builder";
import { RefCell } from "@borrowkit/cell";
import * as cow from "@borrowkit/cow";
import { applyPatch, diff } from "@borrowkit/cow/patch";
import { cycle } from "@borrowkit/cycler";
import { iterAsync } from "@borrowkit/iter/async";
import { forEachRow, lines } from "@borrowkit/lines";
import { zipper } from "@borrowkit/zipper";
import { describe, expect, test } from "vitest";

function arenaOf(item) {
  const arena = new Arena();
  arena.insert(item);
  return arena;
}

const copied = {
  Arena: {
    make: () => arenaOf({ n: 1 }),
    change: (arena) => arena.insert({ n: 2 }),
    read: (arena) => [...arena.values()],
  },
  "an item of an Arena": {
    make: () => arenaOf({ n: 1 }),
    change: (arena) => arena.get([...arena.keys()][0]).n++,
    read: (arena) => [...arena.values()],
  },
  Table: {
    make: () => new Table({ x: Float64Array }),
    change: (table) => table.push({ x: 1 }),
    read: (table) => [...table],
  },
  "a column of a Table": {
    make() {
      const table = new Table({ x: Float64Array });
      table.push({ x: 1 });
      return table;
    },
    change: (table) => table.column("x").fill(2),
    read: (table) => [...table],
  },
  Interner: {
    make: () => new Interner(),
    change: (interner) => interner.intern("a"),
    read: (interner) => interner.lookup("a"),
  },
  "a rotation": {
    make: () => cycle(["a", "b"], { weights: [1, 1] }),
    change: (rotation) => rotation.advance(),
    read: (rotation) => rotation.peek(),
  },
  Cow: {
    make: () => cow.Cow.borrowed([1]),
    change: (list) => list.toMut().push(2),
    read: (list) => list.value,
  },
  RefCell: {
    make: () => new RefCell([1]),
    change: (cell) => cell.write((list) => list.push(2)),
    read: (cell) => cell.read((list) => [...list]),
  },
};

describe.each([
  ["ESM", cow],
  ["CommonJS", createRequire(import.meta.url)("@borrowkit/cow")],
])("cow as %s", (_, { clone, edit }) => {
  test.each(Object.entries(copied))("copies %s", (_, { make, change, read }) => {
    const changed = make();
    change(changed);
    expect(read(changed)).not.toEqual(read(make()));

    const base = { value: make(), other: {} };
    const next = edit(base, (draft) => void change(draft.value));
    const copy = clone(base);
    change(copy.value);
    expect([read(next.value), read(copy.value)]).toEqual([read(changed), read(changed)]);
    expect(read(base.value)).toEqual(read(make()));
    expect(next.other).toBe(base.other);
  });

  test("shares builders and zippers, and takes the new ones that their methods return", () => {
    const base = { user: builder({ id: required() }), place: zipper({ children: [{ n: 1 }] }) };
    const copy = clone(base);
    expect(copy.user).toBe(base.user);
    expect(copy.place).toBe(base.place);
    const next = edit(base, (draft) => {
      draft.user = draft.user.withId(1);
      draft.place = draft.place.down();
    });
    expect([next.user.build(), next.place.node]).toEqual([{ id: 1 }, { n: 1 }]);
  });
});

test("a patch undoes a change to an arena", () => {
  const before = { nodes: arenaOf("a") };
  const after = cow.edit(before, (draft) => void draft.nodes.insert("b"));
  expect(applyPatch(after, diff(after, before)).nodes).toBe(before.nodes);
});

test("lines pass through a pipeline into rows, and stopping closes the stream", async () => {
  const stream = Readable.from(["# note\na 1\nb", " 2\nc 3\n", "d 4\n"]);
  const data = iterAsync(lines(stream)).filter((line) => !line.startsWith("#"));
  const rows = [];
  await forEachRow(data.take(2), (row) => void rows.push([...row]), { items: "lines" });
  expect(rows).toEqual([
    ["a", "1"],
    ["b", "2"],
  ]);
  expect(stream.destroyed).toBe(true);
});

test.each(["arena", "builder", "cell", "cow", "scan", "scan/bytes"])(
  "%s's classes keep their names",
  async (name) => {
    const specifier = `@borrowkit/${name}`;
    for (const built of [await import(specifier), createRequire(import.meta.url)(specifier)]) {
      const functions = Object.keys(built).filter((key) => typeof built[key] === "function");
      expect(functions.map((key) => built[key].name)).toEqual(functions);
    }
  },
);
