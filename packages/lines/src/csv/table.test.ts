import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { forEachRecord, parseCsv, records } from "../csv.ts";
import { table } from "../testing/tables.ts";

describe.each([[true], [["a", "b"]]])("a delimiter at the end, with the header %j,", (header) => {
  test.each(["a,b\n1,2,\n3,4,", "a,b,\n1,2\n3,4", "a,b,,\n1,2,\n3,4,"])("is read in %j", (text) => {
    expect(parseCsv(text, { header })).toEqual([
      { a: "1", b: "2" },
      { a: "3", b: "4" },
    ]);
  });

  test.each([
    ["a,b\n1,2\nBerg, Anna,", "has 3 fields, but the header has 2"],
    ["a,b,\n1,2\nBerg, Anna,", "has 3 fields, but the first row of data has 2"],
    ["a,b\n1,2,\nBerg, Anna,4", "has a value in column 3, which the header does not name"],
  ])("hides no stray comma in %j", async (text, problem) => {
    expect(await table(text, { header })).toEqual([
      { a: "1", b: "2" },
      `FIELD_COUNT at 3: ${problem}`,
    ]);
    expect(() => parseCsv(text, { header })).toThrow(/; set onBadRecord to skip such rows$/);
  });
});

describe("names", () => {
  const names = ["id", "tag", "Tag"];
  const row = { id: "1", tag: "x", Tag: "y" };

  test("name a file that has no header, or replace its header", () => {
    expect(parseCsv("1;x;y\n\n", { names })).toEqual([row]);
    expect(parseCsv("id,tag,tag,\n1,x,y,", { names, header: true })).toEqual([row]);
    expect(parseCsv("a,b\n1,x,y,z", { names, header: true, ragged: true })).toEqual([row]);
  });

  test("are the way out of a repeated name", () => {
    expect(() => parseCsv("id,tag,tag", { header: true })).toThrow("twice; set names");
  });

  test("help to find the delimiter", () => {
    expect(parseCsv("a,b;c;d", { names })).toEqual([{ id: "a,b", tag: "c", Tag: "d" }]);
    expect(parseCsv("Ann\nLi, Bo\nCy\nDi", { names: ["n"] })[1]).toEqual({ n: "Li, Bo" });
  });

  test.each([
    ["1,2", false, "has 2 fields, but the list of names has 3"],
    ["a,b\n1,2", true, "has 2 fields, but the list of names has 3"],
    ["a,b,c,d\n1,2,3,4", true, "has 4 fields, but the list of names has 3"],
  ])("must be as many as the fields of %j", async (text, header, problem) => {
    expect(await table(text, { names, header })).toEqual([`FIELD_COUNT at 1: ${problem}`]);
  });
});

test.each([
  ["'a,b','c''d',\"e", { quote: "'" }, [["a,b", "c'd", '"e']]],
  [
    '"a\t"b" c\n"\td',
    { quote: false, escape: '"' },
    [
      ['"a', '"b" c'],
      ['"', "d"],
    ],
  ],
  ['"a\\"b","c\\\\","d""e",\\N', { escape: "\\" }, [['a"b', "c\\", 'd"e', "\\N"]]],
  ['"C:\\dir","a\\\nb\\",\nc",d', { escape: "\\" }, [["C:\\dir", 'a\nb",\nc', "d"]]],
  ['"a""b"', { escape: '"' }, [['a"b']]],
  [
    '// x;y;z "\na,"b\n// c"\n//\nd,//',
    { comment: "//" },
    [
      ["a", "b\n// c"],
      ["d", "//"],
    ],
  ],
  ['a,b\n\n \n,\n""', { skipEmptyLines: true }, [["a", "b"], [" "], ["", ""], [""]]],
  ['\na,b\n\n \n,\n""', { skipEmptyLines: "greedy" }, [["a", "b"]]],
])("reads %j with %j", async (text, options, expected) => {
  expect(parseCsv(text, options)).toEqual(expected);
  expect(await table([...text], options)).toEqual(expected);
});

describe("onBadRecord", () => {
  const text = 'a,b\n1,2,3\n4,5\n"x"y,"p\nq,r"\n6\n7,8\n';
  const good = [
    { a: "4", b: "5" },
    { a: "7", b: "8" },
  ];

  test.each([[text], [[...text]]])(
    "gets each bad row whole, and the reading goes on",
    async (source) => {
      const bad = [];
      const onBadRecord = ({ code, line, text }) => bad.push([code, line, text]);
      expect(await table(source, { header: true, onBadRecord })).toEqual(good);
      expect(bad).toEqual([
        ["FIELD_COUNT", 2, "1,2,3"],
        ["TEXT_AFTER_QUOTE", 4, '"x"y,"p\nq,r"'],
        ["FIELD_COUNT", 6, "6"],
      ]);
    },
  );

  test("is waited for, in the order of the file", async () => {
    const seen = [];
    const onBadRecord = ({ line }) => setImmediate().then(() => seen.push(-line));
    await forEachRecord(text, (record) => seen.push(record.lineNumber), {
      header: true,
      onBadRecord,
    });
    expect(seen).toEqual([-2, 3, -4, -6, 7]);
  });

  test("ends the reading if it fails, and gives way to an abort", async () => {
    const error = new Error("too many");
    const onBadRecord = () => Promise.reject(error);
    expect(await table(text, { header: true, onBadRecord })).toEqual([error]);
    const controller = new AbortController();
    const stall = () => new Promise(() => controller.abort("enough"));
    const reading = records(text, { header: true, onBadRecord: stall, signal: controller.signal });
    await expect(reading.next()).rejects.toBe("enough");
  });

  test.each([
    ['"a"x,b\n1,2', "TEXT_AFTER_QUOTE at 1"],
    ['a,b\n1,"2\n3,4', "UNCLOSED_QUOTE at 2"],
  ])("cannot skip the fault in %j", async (source, error) => {
    expect(await table(source, { header: true, onBadRecord() {} })).toEqual([
      expect.stringContaining(error),
    ]);
  });
});

test.each([
  [{ quote: "ab" }, "quote must be one character or false"],
  [{ quote: true }, "quote must be one character or false"],
  [{ quote: "'", delimiter: "'" }, "delimiter must be"],
  [{ escape: "" }, "escape must be one character"],
  [{ quote: false, escape: "\\" }, "escape must be left out with quote: false"],
  [{ comment: "" }, "comment must be a non-empty string"],
  [{ skipEmptyLines: "all" }, 'skipEmptyLines must be a boolean or "greedy"'],
  [{ names: "a" }, "names must be an array of names"],
  [{ names: ["a", "a"] }, "names[1] must be"],
  [{ names: ["a"], header: ["a"] }, "names must be left out when header is a list"],
  [{ onBadRecord: true }, "onBadRecord must be a function"],
  [{ schema: {} }, "schema must be a Standard Schema"],
])("refuses %j", (options, message) => {
  expect(() => records("", options)).toThrow(`records: ${message}`);
  expect(() => parseCsv("", options)).toThrow(`parseCsv: ${message}`);
});
