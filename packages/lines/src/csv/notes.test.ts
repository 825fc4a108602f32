import { describe, expect, test } from "vitest";
import { parseCsv } from "../csv.ts";
import { table } from "../testing/tables.ts";

const header = true;
const sales = `item,count\n${"tea,4\n".repeat(5000)}`;
const below = (line: number) => `at ${line}: starts a table with`;

describe("notes above a header", () => {
  test.each([
    ["# note\n", 2],
    ["# note\n", 60],
    ["# note\n", 3000],
    ["# a, b\n", 60],
    ["note\n", 60],
    ["note\n", 99],
  ])("%j, %i times, are named before any record", async (note, count) => {
    expect(await table(note.repeat(count) + sales, { header })).toEqual([
      expect.stringContaining(`FIELD_COUNT ${below(count + 1)} ","`),
    ]);
  });

  test("are named when they outlast the sample, also for onBadRecord and ragged", async () => {
    for (const options of [{}, { ragged: true }, { onBadRecord() {} }]) {
      const result = await table("note\n".repeat(500) + sales, { header, ...options });
      expect(result.at(-1)).toContain(below(501));
    }
  });

  test("are named above a short table, if they are marked", async () => {
    const text = `${"# note\n".repeat(60)}item,count\ntea,4\ntotal`;
    expect(await table(text, { header })).toEqual([expect.stringContaining(below(61))]);
  });

  test("can be skipped in both ways that the error gives", () => {
    const text = "# note\n".repeat(60) + sales;
    expect(() => parseCsv(text, { header })).toThrow(
      'set comment: "#" or list the names in header',
    );
    const rows = Array(5000).fill({ item: "tea", count: "4" });
    expect(parseCsv(text, { header, comment: "#" })).toEqual(rows);
    expect(parseCsv(text, { header: ["item", "count"] })).toEqual(rows);
  });

  test.each(['Sales\n2024\nQ3\n"a","b"\n1,2', 'Sales, 2024\n"a";"b"\n"1";"2"'])(
    "are blamed, and not the quotes of %j",
    (text) => {
      expect(() => parseCsv(text, { header })).toThrow(/may be a title; list the names in header/);
    },
  );
});

test.each([
  ["names", "Berg, Anna\n".repeat(400)],
  ["decimals", "1,5\n".repeat(400)],
  ["a few lists", "a,b\n".repeat(100) + "c\n".repeat(50)],
  ["scattered lists", "a,b\nc\nd|e\n".repeat(200)],
])("one column that goes on with %s stays one", (_, rest) => {
  const text = `value\n${"plain\n".repeat(150)}${rest}`;
  const values = parseCsv(text, { header }).map(({ value }) => value);
  expect(values).toEqual(text.split("\n").slice(1, -1));
});

describe("commas in notes, with no header,", () => {
  const tabs = "tea\t1,5\n".repeat(1000);

  test.each([
    ["# a, b\n", 60],
    ["# a,b,c\n", 500],
    ["a, b\n", 60],
  ])("do not choose the delimiter: %j, %i times", (note, count) => {
    expect(parseCsv(note.repeat(count) + tabs).at(-1)).toEqual(["tea", "1,5"]);
  });

  test("are named when they outlast the sample", async () => {
    const result = await table("a, b\n".repeat(200) + "tea\t4\n".repeat(1000));
    expect(result.at(-1)).toContain(`AMBIGUOUS_DELIMITER ${below(201)} "\\t"`);
  });

  test("do not settle a tie", async () => {
    expect(await table(`${"# a, b\n".repeat(60)}tea\tx,y\nrice\tz,w`)).toEqual([
      expect.stringContaining("AMBIGUOUS_DELIMITER"),
    ]);
  });

  test("are kept where a later column has bars", () => {
    expect(parseCsv("1,a\n".repeat(60) + "2,a|b\n".repeat(200)).at(-1)).toEqual(["2", "a|b"]);
    expect(parseCsv("1, a\n".repeat(160) + "2, a|b\n".repeat(400)).at(-1)).toEqual(["2", " a|b"]);
  });
});

test.each([
  ["Amount\nitem,amount\ntea,4", {}],
  ["Amount\n\nitem,amount\ntea,4", { delimiter: "," }],
  ["Amount,\nitem,amount\ntea,4", {}],
  ['Amount\nin 2024\n"item";"amount"\ntea;4', {}],
  ["Amount\n4", {}],
])("a title that is the wanted name gives way, in %j", async (text, options) => {
  expect(await table(text, { header: ["amount"], ...options })).toEqual([{ amount: "4" }]);
});
