import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCsv, records } from "../csv.ts";
import { bytes, chunkSizes, collect, cut } from "../testing/helpers.ts";

test("gives what records gives, wherever its chunks are cut", async () => {
  const units = ["a", "b", ",", ";", '"', "'", "\\", "# ", " ", "\n", "\r", "é", "\ufeff", 0xff];
  const inputs = fc.array(fc.constantFrom(...units), { maxLength: 30, size: "max" });
  const settings = fc.record(
    {
      header: fc.constantFrom(true, ["a"]),
      delimiter: fc.constantFrom(",", ";;"),
      quote: fc.constant("'"),
      escape: fc.constant("\\"),
      comment: fc.constant("#"),
      trim: fc.boolean(),
      fallbackEncoding: fc.constant("windows-1252"),
      maxLineLength: fc.integer({ min: 3, max: 30 }),
    },
    { requiredKeys: [] },
  );
  async function outcome(read) {
    const bad = [];
    const rows = await read(({ text, reason }) => bad.push([text, reason])).catch(
      (e) => e.reason ?? e,
    );
    return [rows, bad];
  }
  await fc.assert(
    fc.asyncProperty(inputs, chunkSizes, settings, async (parts, sizes, options) => {
      const whole = bytes(...parts);
      expect(
        await outcome(async (onBadRecord) => parseCsv(whole, { ...options, onBadRecord })),
      ).toEqual(
        await outcome((onBadRecord) =>
          collect(records(cut(whole, sizes), { ...options, onBadRecord })),
        ),
      );
    }),
    { numRuns: 1000 },
  );
});

test("reads a string with a mark, and bytes of more than one piece", () => {
  expect(parseCsv("\ufeffa;b")).toEqual([["a", "b"]]);
  const large = new TextEncoder().encode('é,"b\nc"\n'.repeat(20_000));
  expect(parseCsv(large.buffer)).toEqual(Array(20_000).fill(["é", "b\nc"]));
});

test.each([
  [{ columns: true }, 'there is no option "columns"; use header or names'],
  [{ dynamicTyping: true }, 'there is no option "dynamicTyping"; use schema'],
  [{ skip_empty_lines: true }, 'there is no option "skip_empty_lines"; use skipEmptyLines'],
  [{ constructor: 1 }, 'there is no option "constructor"; the options are header, names'],
  [null, "options must be an object"],
])("refuses %j", (options, message) => {
  expect(() => parseCsv("a", options)).toThrow(`parseCsv: ${message}`);
});

test("refuses what it would have to wait for", () => {
  expect(() => parseCsv(new Blob(["a"]))).toThrow("use records for a stream or a Blob");
  expect(() => parseCsv('"a"b', { onBadRecord: async () => {} })).toThrow("must be synchronous");
});

test("records ignores the options of other libraries", async () => {
  expect(await collect(records("a,1", { columns: true, dynamicTyping: true }))).toEqual([
    ["a", "1"],
  ]);
});
