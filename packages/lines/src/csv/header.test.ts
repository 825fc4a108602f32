import { describe, expect, test } from "vitest";
import { records } from "../csv.ts";
import { table } from "../testing/tables.ts";

describe.each([[true], [["a", "b"]]])("with the header %j", (header) => {
  test("empty rows are skipped", async () => {
    expect(await table('\n;\na;b\n\n  \n1;2\n;;;\n"";" "\n;3\n', { header })).toEqual([
      { a: "1", b: "2" },
      { a: "", b: "3" },
    ]);
  });

  test.each([
    ["1", "1 field", { a: "1", b: "" }],
    ['"1\n",2,3', "3 fields", { a: "1\n", b: "2" }],
  ])("the row %j needs ragged", async (row, fields, object) => {
    const text = `a,b\n\n${row}`;
    expect(await table(text, { header })).toEqual([
      `FIELD_COUNT at 3: has ${fields}, but the header has 2`,
    ]);
    expect(await table(text, { header, ragged: true })).toEqual([object]);
  });

  test("a repeated name is an error", async () => {
    expect(await table("\na,b,a", { header })).toEqual([
      'REPEATED_NAME at 2: has the name "a" twice',
    ]);
  });

  test("empty columns around the table are left out", async () => {
    expect(await table(",a,b,,\n,1,2,,", { header })).toEqual([{ a: "1", b: "2" }]);
  });

  test.each([
    ['a,"b\n1,2', "UNCLOSED_QUOTE at 1"],
    ['a,"b"x\n1,2', "TEXT_AFTER_QUOTE at 1"],
    ['"a"x,b\n1,2', "TEXT_AFTER_QUOTE at 1"],
  ])("the bad quote in %j is named", async (text, error) => {
    expect(await table(text, { header })).toEqual([expect.stringContaining(error)]);
  });
});

test.each([[true], [["__proto__", "constructor"]]])("__proto__ is a name in %j", async (header) => {
  const [object] = await table("__proto__,constructor\n1,2", { header });
  expect(JSON.stringify(object)).toBe('{"__proto__":"1","constructor":"2"}');
  expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
});

describe("header: true", () => {
  const header = true;

  test("keeps names as written, unless they are trimmed", async () => {
    expect(await table("a, A\n1,2", { header })).toEqual([{ a: "1", " A": "2" }]);
    expect(await table("a, A\n1,2", { header, trim: true })).toEqual([{ a: "1", A: "2" }]);
  });

  test("finds no records in an empty source", async () => {
    expect(await table("", { header })).toEqual([]);
  });

  test("keeps the row labels of pandas, but no other value without a name", async () => {
    expect(await table(",a\n0,1", { header })).toEqual([{ "": "0", a: "1" }]);
    expect(await table("Report,,\na,b,c", { header })).toEqual([
      "MISSING_NAME at 2: has a value in column 2, which the header does not name",
    ]);
  });
});

describe("a list of names", () => {
  const header = ["name", "amount"];

  test.each([
    ["case, order and blanks", " AMOUNT ;id;Name\n1,5;7;Ann"],
    ["title rows", 'Sales, by name\n"Q3" report\nname\n;;\nname;amount\nAnn;1,5'],
    ["many title rows", `${"# a, b\n".repeat(5000)}name|amount\nAnn|1,5`],
    ["a line break in the header", 'name,"a\nb",amount\nAnn,,"1,5"'],
    ["other repeated names", "x\tname\tx\tamount\n\tAnn\t\t1,5"],
  ])("is found despite %s", async (_, text) => {
    expect(JSON.stringify(await table(text, { header }))).toBe('[{"name":"Ann","amount":"1,5"}]');
  });

  test("matches an accent however it is composed", async () => {
    expect(await table("CAFE\u0301\n1", { header: ["café"] })).toEqual([{ café: "1" }]);
  });

  test("keeps a given delimiter for one column", async () => {
    expect(await table("a\n1,2", { header: ["a"], delimiter: "," })).toEqual([
      expect.stringContaining("FIELD_COUNT"),
    ]);
  });

  test.each([
    ["Report\nName;Sum\nAnn;1", 'at 2: lacks the name "amount"; it has "Name", "Sum"'],
    ["Report\na;b\n1;2", 'at 2: lacks the names "name", "amount"; it has "a", "b"'],
    ["", 'at 1: lacks the names "name", "amount"; no row was found'],
    ["\n \n", 'at 1: lacks the names "name", "amount"; no row was found'],
  ])("says what %j lacks", async (text, error) => {
    expect(await table(text, { header })).toEqual([`MISSING_NAME ${error}`]);
  });

  test("is not looked for without end", async () => {
    const endless = { next: () => ({ value: "name,sum\n".repeat(1000) }) };
    expect(await table(endless, { header })).toEqual([expect.stringContaining('"amount"')]);
  });
});

test.each([
  [{ header: "a" }, TypeError, "header must be a boolean or an array of names"],
  [{ header: [] }, RangeError, "header must have a name"],
  [
    { header: ["a", " A"] },
    RangeError,
    'header[1] must be a name that is not blank or repeated, got " A"',
  ],
  [{ header: [" "] }, RangeError, "header[0] must be"],
  [{ header: [1] }, TypeError, "header[0] must be"],
  [{ delimiter: '"' }, RangeError, "delimiter must be"],
  [{ separator: ";" }, TypeError, "separator must be left out (use delimiter)"],
  [{ trim: 1 }, TypeError, "trim must be a boolean"],
  [{ ragged: "no" }, TypeError, "ragged must be a boolean"],
  [{ encoding: "klingon" }, RangeError, "encoding must be"],
])("refuses %j at the call, and leaves the source alone", (options, type, message) => {
  const source = new Blob(["a"]).stream();
  expect(() => records(source, options)).toThrow(type);
  expect(() => records(source, options)).toThrow(`records: ${message}`);
  expect(source.locked).toBe(false);
});

test.each([
  ["\ta\nx\ny", ["x", "y"]],
  ["\ta\t\nx", ["x"]],
  ["\ta\n0\tx\n1\ty", ["x", "y"]],
  ["a\nx\nB, A", ["x", "B, A"]],
  ["a\nB, A\nx\ny\nC, D", ["B, A", "x", "y", "C, D"]],
  ["a\na|a\nx", ["a|a", "x"]],
  ["a\nb,a\n\n1,x", ["x"]],
  [`a\n${"note\n".repeat(99)}b,a\n1,x`, ["x"]],
])("the rows below decide what a lone name is in %j", async (text, values) => {
  expect(await table(text, { header: ["a"] })).toEqual(values.map((a) => ({ a })));
});

test("one short row does not turn a table below a title into a column", async () => {
  expect(await table("a\nb,a\nnote\n1,x", { header: ["a"] })).toEqual([
    "FIELD_COUNT at 3: has 1 field, but the header has 2",
  ]);
});

test("a title that is padded with delimiters is named in the advice", async () => {
  const reading = records("Sales;;\nin May\na;b;c", { header: true })[Symbol.asyncIterator]();
  await reading.next();
  await expect(reading.next()).rejects.toThrow("list the names in header to skip title rows");
});
