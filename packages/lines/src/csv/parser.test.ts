import { parse } from "csv-parse/sync";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { records } from "../csv.ts";
import { bytes, chunkSizes, collect, cut } from "../testing/helpers.ts";
import { table } from "../testing/tables.ts";

const comma = { delimiter: "," };
const broken = (line: number) => expect.stringMatching(`^TEXT_AFTER_QUOTE at ${line}:`);

test.each([
  ["", []],
  ["\n", [[""]]],
  ["a,\n\n,b", [["a", ""], [""], ["", "b"]]],
  ['"Berg, Anna",1', [["Berg, Anna", "1"]]],
  ['"","""","a""b",', [["", '"', 'a"b', ""]]],
  ['5" nail,6" nail,"a,b"', [['5" nail', '6" nail', "a,b"]]],
  ['"a\r\nb\n\nc\rd",e\r\nf', [["a\r\nb\n\nc\rd", "e"], ["f"]]],
  ['"\n""\n","\n"', [['\n"\n', "\n"]]],
  [' a , "b"', [[" a ", ' "b"']]],
  ['a\n"b"c,d', [["a"], broken(2)]],
  ['a\n"b" ,d', [["a"], broken(2)]],
  ['"a\nb","c\nd"e', [broken(2)]],
  ['a\n"b\nc","d\ne\n', [["a"], "UNCLOSED_QUOTE at 3: opens a quote that never closes"]],
])("reads %j", async (text, expected) => {
  expect(await table(text, comma)).toEqual(expected);
  expect(await table([...text], comma)).toEqual(expected);
});

test("trim removes blanks, inside quotes and around them, but never a delimiter", async () => {
  expect(await table(' a\u00a0, " b,c " ,\t"d"', { ...comma, trim: true })).toEqual([
    ["a", "b,c", "d"],
  ]);
  expect(await table('\t "a" \t\t"b"', { trim: true, delimiter: "\t" })).toEqual([
    ["", "a", "", "b"],
  ]);
  expect(await table('"a" b', { trim: true })).toEqual([broken(1)]);
});

const values = fc.string({
  unit: fc.constantFrom("a", "é", " ", ",", ";", "|", '"', "\n", "\r", "\r\n"),
  maxLength: 5,
});

test("reads back what Papa Parse wrote, wherever it is cut", async () => {
  const rows = fc.array(fc.array(values, { minLength: 1, maxLength: 4 }), { minLength: 1 });
  const dialects = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t", "::"),
    newline: fc.constantFrom("\n", "\r\n", "\r"),
    quotes: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(rows, dialects, chunkSizes, async (all, dialect, sizes) => {
      const text = Papa.unparse(all, dialect) + dialect.newline;
      expect(await table(cut(bytes(text), sizes), { delimiter: dialect.delimiter })).toEqual(all);
    }),
    { numRuns: 500 },
  );
});

test("reads whatever csv-parse accepts as it does", async () => {
  const texts = fc.string({ unit: fc.constantFrom("a", ",", '"', '""', "\n", "\r\n", " ") });
  const settings = { relax_column_count: true, record_delimiter: ["\r\n", "\n"] };
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      let expected: unknown;
      try {
        expected = parse(text, settings);
      } catch (error) {
        fc.pre(error.code !== "INVALID_OPENING_QUOTE");
        const code = error.code === "CSV_QUOTE_NOT_CLOSED" ? "UNCLOSED_QUOTE" : "TEXT_AFTER_QUOTE";
        return void expect((await table(text, comma)).at(-1)).toContain(code);
      }
      expect(await table(text, comma)).toEqual(expected);
    }),
    { numRuns: 1000 },
  );
});

test.each([comma, {}, { header: true }, { header: ["a"] }])(
  "refuses a runaway quote at maxLineLength, with %j",
  async (options) => {
    for (const start of ['a,b\n1,"2\n', '\na,"b\n']) {
      for (const filler of ["3,4\n", "\n\n\n\n", "long"]) {
        let pulled = 0;
        function* endless() {
          yield start;
          while (++pulled) yield filler;
        }
        const reading = collect(records(endless(), { ...options, maxLineLength: 40 }));
        await expect(reading).rejects.toMatchObject({
          name: "RangeError",
          code: "LINE_TOO_LONG",
          line: 2,
          message: expect.stringContaining("opens a quote"),
        });
        expect(pulled).toBeLessThan(13);
      }
    }
  },
);

test("a record may be as long as maxLineLength", async () => {
  expect(await table('"a\r\nb"', { maxLineLength: 6 })).toEqual([["a\r\nb"]]);
  expect(await table('"a\r\nb"', { maxLineLength: 5 })).toEqual([
    expect.stringMatching(/^LINE_TOO/),
  ]);
});

test("reads a field of very many lines, and a line of very many fields", async () => {
  const field = "a\n".repeat(200_000);
  expect(await table(`"${field}",b`, comma)).toEqual([[field, "b"]]);
  expect((await table('"a",'.repeat(200_000), comma))[0]).toHaveLength(200_001);
});
