import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { forEachRow, type Row } from "../index.ts";

test("finds the fields that the model does, in whatever order they are asked for", async () => {
  const line = fc.string({ unit: fc.constantFrom("a", "😀", " ", "\t", ".", "|", "\u00a0", '"') });
  const delimiters = fc.constantFrom(undefined, " ", "\t", ".", "||", "😀", ".|.");
  const indices = fc.array(fc.integer({ min: -6, max: 6 }));
  await fc.assert(
    fc.asyncProperty(fc.array(line), delimiters, indices, async (all, delimiter, asked) => {
      const seen: unknown[] = [];
      await forEachRow(
        all.map((text) => `${text}\n`),
        (row, index) => {
          const picked = asked.map((at) => row.at(at));
          seen.push([picked, row.length, row.toArray(), row.line, row.lineNumber, index]);
        },
        { delimiter },
      );
      const expected = all.map((text, index) => {
        const fields = delimiter ? text.split(delimiter) : (text.match(/[^ \t]+/g) ?? []);
        return [
          asked.map((at) => fields.at(at)),
          fields.length,
          [...fields],
          text,
          index + 1,
          index,
        ];
      });
      expect(seen).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});

test("a row is iterable, and its iterator stays on its line", async () => {
  const iterators: Iterator<string>[] = [];
  const pairs: unknown[] = [];
  await forEachRow("a b c\nd", (row) => {
    const [first, second] = row;
    pairs.push([first, second]);
    iterators.push(row[Symbol.iterator]());
  });
  expect(pairs).toEqual([
    ["a", "b"],
    ["d", undefined],
  ]);
  expect(iterators.map((iterator) => iterator.next().value)).toEqual(["a", "d"]);
});

test("a line break can be the delimiter where it ends no line", async () => {
  const rows: string[][] = [];
  const options = { separator: "\n\n", delimiter: "\n" };
  await forEachRow("a\nb\n\nc", (row) => rows.push([...row]), options);
  expect(rows).toEqual([["a", "b"], ["c"]]);
});

test("lends one row, and toArray outlives it", async () => {
  const rows = new Set<Row>();
  const kept: string[][] = [];
  await forEachRow("a b\nc", (row) => {
    rows.add(row);
    kept.push(row.toArray());
  });
  expect([rows.size, kept]).toEqual([1, [["a", "b"], ["c"]]]);
});

test("lends the row until fn's promise settles", async () => {
  const seen: unknown[] = [];
  await forEachRow("a b\nc d", async (row) => {
    await setImmediate();
    seen.push(row.at(1));
  });
  expect(seen).toEqual(["b", "d"]);
});

test.each([
  ["returns", () => {}],
  ["throws", () => JSON.parse("")],
  ["resolves", () => Promise.resolve()],
  ["rejects", () => Promise.reject()],
])("takes the row back when fn %s", async (_, finish) => {
  let kept: Row;
  await forEachRow("a", (row) => {
    kept = row;
    return finish();
  }).catch(() => {});
  for (const member of ["line", "lineNumber", "length", "at", "toArray"]) {
    expect(() => kept[member](0)).toThrow(
      new TypeError(`Row.${member}: used outside its callback; keep row.toArray() instead`),
    );
  }
});

test("does not lend the row while waiting for the source", async () => {
  let kept: Row;
  function* source() {
    yield "a\n";
    kept.at(0);
  }
  const keep = (row: Row) => {
    kept = row;
  };
  await expect(forEachRow(source(), keep)).rejects.toThrow("used outside its callback");
});

test.each([
  [1.5, new RangeError("Row.at: index must be an integer, got 1.5")],
  ["1", new TypeError('Row.at: index must be an integer, got "1"')],
])("refuses the index %j", async (index, error) => {
  await expect(forEachRow("a b", (row) => row.at(index))).rejects.toEqual(error);
});

test.each([
  ["", RangeError],
  ["\n", RangeError],
  [",\r", RangeError],
  [/,/, TypeError],
])("refuses the delimiter %j", async (delimiter, type) => {
  await expect(forEachRow("", () => {}, { delimiter })).rejects.toThrow(type);
});
