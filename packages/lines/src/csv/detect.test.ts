import { PassThrough } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { records } from "../csv.ts";
import { bytes, chunkSizes, cut } from "../testing/helpers.ts";
import { table } from "../testing/tables.ts";

test.each([
  [",", "a,b\n1,2"],
  [";", "a;b\n1;2"],
  ["\t", "a\tb\n1\t2"],
  ["|", "a|b\n1|2"],
  [";", "1,5;2,5\n3,5;4,5"],
  [";", "tea;1,5\nmilk;-1.234,50 €"],
  ["\t", "tea\t1,234.50\nmilk\tR$ 2,5"],
  [";", "Name;Amount, EUR\ntea;1,5\nmilk;2,5"],
  [";", "name;city\nBerg, Anna;Oslo\nLi, Bo;Rome"],
  [";", "1;Berg, Anna;Oslo\n2;Li, Bo;Rome"],
  [",", "id,tags\n1,a|b|c\n2,d|e|f"],
  [";", 'x;"a,b"'],
  [",", '"a;b",c'],
  [";", 'a;"x\ny,z\nw,v"'],
  [";", "Sales, 2024\n\na;b\n1;2"],
  [";", `${"title\n".repeat(500)}a;b`],
  [",", `"${"line\n".repeat(500)}",b`],
])("finds %j in table %#", async (delimiter, text) => {
  const expected = await table(text, { delimiter });
  expect(expected.at(-1).length).toBeGreaterThan(1);
  expect(await table(text)).toEqual(expected);
});

test.each([
  ["a\nb c", undefined, [["a"], ["b c"]]],
  ['"a,b"\n"c;d"', undefined, [["a,b"], ["c;d"]]],
  ["amount\n1,5\n2,5", true, [{ amount: "1,5" }, { amount: "2,5" }]],
  ["name\nAnn\nLi, Bo\nCy", true, [{ name: "Ann" }, { name: "Li, Bo" }, { name: "Cy" }]],
  ["name\nLi, Bo", ["name"], [{ name: "Li, Bo" }]],
])("%j has one column", async (text, header, expected) => {
  expect(await table(text, { header })).toEqual(expected);
});

test("a title above a table is not taken for one column", async () => {
  expect(await table("Report\na,b\n1,2", { header: true })).toEqual([
    "FIELD_COUNT at 2: has 2 fields, but the header has 1",
  ]);
});

test("the rows decide between two that split the header", async () => {
  expect(await table("a;b, c\nx;1,5\ny;2,5", { header: true })).toEqual([
    { a: "x", "b, c": "1,5" },
    { a: "y", "b, c": "2,5" },
  ]);
});

test.each([
  ["a,b;c\nd,e;f", false],
  ["a,b;c\nd,e;f", true],
  ["a,b;c\n1,2;3", false],
  ["a;b,c\n1;2,3", true],
  ["Berg, Anna;1\nLi, Bo;2", false],
  ["x;a;y,a,z", ["a"]],
])("names the two that fit %j", async (text, header) => {
  expect(await table(text, { header })).toEqual([
    'AMBIGUOUS_DELIMITER at 1: could have "," or ";" between its fields',
  ]);
});

test.each([
  ['a,"b', "UNCLOSED_QUOTE"],
  ['a;"b"c', "TEXT_AFTER_QUOTE"],
])("the bad quote in %j does not hide the delimiter", async (text, code) => {
  expect(await table(text)).toEqual([expect.stringContaining(code)]);
});

test("nor does one that stays open over several chunks", async () => {
  expect(await table(['a\nb,"\n', "c"], { header: true })).toEqual([
    expect.stringContaining("UNCLOSED_QUOTE"),
  ]);
});

test.each(["sep=;", "\ufeffSEP=;", '"sep=;"', "sep=;;;"])("obeys %j", async (line) => {
  expect(await table(`${line}\r\na,b;c`)).toEqual([["a,b", "c"]]);
  expect(await table(`${line}\na,b;c\n1;2`, { header: ["c"] })).toEqual([{ c: "2" }]);
  expect(await table(`${line}\na,b;c`, { delimiter: "," })).toEqual([["a", "b;c"]]);
});

test("a later sep= line is data", async () => {
  expect(await table("a,b\nsep=;,c")).toEqual([
    ["a", "b"],
    ["sep=;", "c"],
  ]);
});

test.each([
  [{ header: true }, "a;b\n1;2\n"],
  [{ header: ["a"] }, "a;b\n1;2\n"],
  [{ delimiter: ";" }, "1;2\n"],
  [{}, "1;2\n".repeat(100)],
])("with %j, a live stream yields once the delimiter is known", async (options, text) => {
  const source = new PassThrough();
  source.write(text);
  expect(Object.values((await records(source, options).next()).value)[0]).toBe("1");
});

test("a fault in the sample comes after the records before it", async () => {
  const error = new Error("unplugged");
  function* failing(text: string) {
    yield text;
    throw error;
  }
  expect(await table(failing("a;b\nc;"))).toEqual([["a", "b"], error]);
  expect(await table(failing("a;b,c\n"))).toEqual([error]);
  expect(await table(bytes("a;b\n", 0xff))).toEqual([
    ["a", "b"],
    expect.stringMatching(/^INVALID/),
  ]);
  expect(await table("a;b\nlong", { maxLineLength: 3 })).toEqual([
    ["a", "b"],
    "LINE_TOO_LONG at 2: is longer than maxLineLength (3)",
  ]);
});

test("an abort stops the records that waited in the sample", async () => {
  const controller = new AbortController();
  const iterator = records("a;b\nc;d", { signal: controller.signal });
  await iterator.next();
  controller.abort("enough");
  await expect(iterator.next()).rejects.toBe("enough");
});

test("no result or error depends on where chunks are cut", async () => {
  const units = ["a", "b", "1", ",", ";", "\t", '"', " ", "\n", "\r", "é", "sep=", 0xff];
  const inputs = fc.array(fc.constantFrom(...units), { maxLength: 30, size: "max" });
  const settings = fc.record({
    header: fc.constantFrom(false, true, ["a"], ["b", "a"]),
    trim: fc.boolean(),
    ragged: fc.boolean(),
    maxLineLength: fc.integer({ min: 3, max: 30 }),
  });
  await fc.assert(
    fc.asyncProperty(inputs, chunkSizes, settings, async (parts, sizes, options) => {
      const whole = bytes(...parts);
      expect(await table(cut(whole, sizes), options)).toEqual(await table(whole, options));
    }),
    { numRuns: 2000 },
  );
});

test("a decimal comma does not count against the tabs of a quoted first row", async () => {
  const rows = await table('""\t""\n1\te\tB, A\t1,5\nc\tB, A\n1,5\t2\t\t\n""');
  expect(rows[2]).toEqual(["c", "B, A"]);
});
