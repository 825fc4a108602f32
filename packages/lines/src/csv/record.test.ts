import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { forEachRecord } from "../csv.ts";

async function each(text: string, fn, options?) {
  const results: unknown[] = [];
  await forEachRecord(
    text,
    async (record, index) => results.push(await fn(record, index)),
    options,
  );
  return results;
}

test("finds the fields in whatever order they are asked for", async () => {
  const value = fc.string({ unit: fc.constantFrom("a", ",", '"', "\n"), maxLength: 3 });
  const rows = fc.array(fc.array(value, { minLength: 1, maxLength: 5 }), { minLength: 1 });
  const indices = fc.array(fc.integer({ min: -6, max: 6 }));
  await fc.assert(
    fc.asyncProperty(rows, indices, async (all, asked) => {
      const look = (fields) => [asked.map((at) => fields.at(at)), fields.length, [...fields]];
      const text = `${Papa.unparse(all)}\n`;
      expect(await each(text, look, { delimiter: "," })).toEqual(all.map(look));
    }),
    { numRuns: 300 },
  );
});

test("lineNumber is where a record starts, and the index counts records", async () => {
  const text = 'sep=,\na\n"1\n\n2"\n\n3';
  const seen = await each(text, (record, index) => [record.lineNumber, index], { header: true });
  expect(seen).toEqual([
    [3, 0],
    [7, 1],
  ]);
});

test("names follow the header option, and indexes the file", async () => {
  const look = (record) => [record.get("b"), record.toObject(), record.at(0), record.toArray()];
  expect(await each("A,B\n1,2\n3", look, { header: ["b"], ragged: true })).toEqual([
    ["2", { b: "2" }, "1", ["1", "2"]],
    ["", { b: "" }, "3", ["3"]],
  ]);
  expect(await each(",a\n0,1", (record) => record.get(""), { header: true })).toEqual(["0"]);
});

test.each([
  [
    (r) => r.get("toString"),
    true,
    new RangeError('CsvRecord.get: name must be one of "a", got "toString"'),
  ],
  [(r) => r.get(0), true, new TypeError("CsvRecord.get: name must be a string, got 0")],
  [(r) => r.at(0.5), true, new RangeError("CsvRecord.at: index must be an integer, got 0.5")],
  [(r) => r.get("a"), false, new TypeError("CsvRecord.get: the columns have no names; set header")],
  [
    (r) => r.toObject(),
    false,
    new TypeError("CsvRecord.toObject: the columns have no names; set header"),
  ],
])("refuses %s", async (fn, header, error) => {
  await expect(each("a\n1", fn, { header })).rejects.toEqual(error);
});

test("lends one record until fn's promise settles", async () => {
  const [[first, a], [second, b]] = await each("a,1\nb,2", async (record) => {
    await setImmediate();
    return [record, record.at(0)];
  });
  expect([first === second, a, b]).toEqual([true, "a", "b"]);
  for (const member of ["lineNumber", "length", "at", "get", "toArray", "toObject"]) {
    expect(() => first[member](0)).toThrow(`CsvRecord.${member}: used outside its callback`);
  }
});
