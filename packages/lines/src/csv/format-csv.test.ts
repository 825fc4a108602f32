import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatCsv, parseCsv } from "../csv.ts";

test.each([
  [[], {}, ""],
  [[], { names: ["a", "b"] }, "a,b\r\n"],
  [[["a b", "c,d", 'e"f', "g\nh", ";"], [""], []], {}, 'a b,"c,d","e""f","g\nh",;\r\n""\r\n\r\n'],
  [[[-1.5, true, null, undefined, new Date(0)]], {}, "-1.5,true,,,1970-01-01T00:00:00.000Z\r\n"],
  [[{ a: 1 }, { constructor: 2 }], {}, "a,constructor\r\n1,\r\n,2\r\n"],
  [[{ a: 1, b: 2, c: {} }], { names: ["b", "a"], header: false, delimiter: ";" }, "2;1\r\n"],
  [[[1, 2]], { names: ["a", "b"] }, "a,b\r\n1,2\r\n"],
  [[{ "=a": "=1" }], { escapeFormulas: false }, "=a\r\n=1\r\n"],
  [[{ "=a": "=1" }], {}, "'=a\r\n'=1\r\n"],
  [[["sep=;"]], {}, "sep=,\r\nsep=;\r\n"],
])("writes %j with %j", (rows, options, text) => {
  expect(formatCsv(rows.values(), options)).toBe(text);
});

test.each(["=A1", "+A1", "-1+2", "@SUM(1)", "\tx", "\rx", " =1", "＝1"])("defuses %j", (text) => {
  expect(parseCsv(formatCsv([[text]]), { delimiter: "," })).toEqual([[`'${text}`]]);
});

test.each(["-5", "+5", "-1.5e3", "-1,5", "-.5", "a=b"])("leaves %j alone", (text) => {
  expect(formatCsv([[text]], { delimiter: ";" })).toBe(`${text}\r\n`);
});

const units = ["a", " ", ",", ";", ":", '"', "\n", "\r", "=", "\ufeff", "sep=", "# "];
const values = fc.string({ unit: fc.constantFrom(...units), maxLength: 3 });
const delimiters = fc.constantFrom(",", ";", "\t", "::", " ");

test("arrays read back, here and in csv-parse", () => {
  const tables = fc.array(fc.array(values, { minLength: 1, maxLength: 3 }), { maxLength: 4 });
  const law = fc.property(tables, delimiters, (rows, delimiter) => {
    const text = formatCsv(rows, { delimiter, escapeFormulas: false });
    expect(parseCsv(text, { delimiter })).toEqual(rows);
    if (!text.includes("sep="))
      expect(parse(text, { delimiter, relax_column_count: true })).toEqual(rows);
  });
  fc.assert(law, { numRuns: 1000 });
});

test("objects read back, a batch at a time, apart from blank rows", () => {
  const names = fc.uniqueArray(
    fc.oneof(values, fc.constant("__proto__")).filter((name) => name.trim() !== ""),
    { minLength: 1, maxLength: 3 },
  );
  const tables = fc.array(fc.tuple(values, values, values), { maxLength: 4 });
  const law = fc.property(names, tables, delimiters, (names, cells, delimiter) => {
    const rows = cells.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
    const write = (batch, header) =>
      formatCsv(batch, { names, delimiter, header, escapeFormulas: false });
    const text = write(rows.slice(0, 2), true) + write(rows.slice(2), false);
    const filled = rows.filter((row) => Object.values(row).join("").trim() !== "");
    expect(parseCsv(text, { delimiter, header: true })).toEqual(filled);
  });
  fc.assert(law, { numRuns: 500 });
});

test.each([
  ["ab", {}, "rows must be an iterable of arrays or objects"],
  [["ab"], {}, "rows[0] must be a plain object"],
  [[[], {}], {}, "rows[1] must be an array"],
  [[[1]], { names: ["a", "b"] }, "rows[0].length must be 2"],
  [[{ a: [] }], {}, 'rows[0]["a"] must be a string, number'],
  [[[1, new Date(NaN)]], {}, "rows[0][1] must be"],
  [[[1]], { header: true }, "names must be set"],
  [[], { header: ["a"] }, "header must be a boolean"],
  [[], { delimiter: '"' }, "delimiter must be"],
  [[], { columns: ["a"] }, 'there is no option "columns"; use names'],
])("refuses %j with %j", (rows, options, message) => {
  expect(() => formatCsv(rows, options)).toThrow(`formatCsv: ${message}`);
});

test("writes the errors of bad rows under names", () => {
  const errors = [];
  parseCsv("a,b\n1,2,3", { header: true, onBadRecord: (error) => errors.push(error) });
  expect(formatCsv(errors, { names: ["line", "text"] })).toBe('line,text\r\n2,"1,2,3"\r\n');
  expect(() => formatCsv(errors)).toThrow("must be a plain object");
  expect(() => formatCsv([new Map([["a", 1]])], { names: ["a"] })).toThrow("a plain object");
});
