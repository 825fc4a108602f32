import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { records } from "../csv.ts";
import { forEachRow, lines } from "../index.ts";
import { bytes, collect, outcome, readers } from "../testing/helpers.ts";

test("what lines() yields are rows", async () => {
  const rows: string[][] = [];
  await forEachRow(lines("a 1\nb 2\n"), (row) => rows.push(row.toArray()));
  expect(rows).toEqual([
    ["a", "1"],
    ["b", "2"],
  ]);
});

test("lines are joined again inside a CSV field", async () => {
  const expected = [
    ["a\n\nb", "1"],
    ["c", "2"],
  ];
  expect(await collect(records(lines('"a\n\nb",1\nc,2')))).toEqual(expected);
  expect(await collect(records(['"a', "", 'b",1', "c,2"], { items: "lines" }))).toEqual(expected);
});

describe.each(readers)("%s", (name, read) => {
  const items = "lines";

  test("takes each item as one line, whatever it holds", async () => {
    const all = ["", "a\nb", "c\r", "", "\ufeff", ""];
    expect(await outcome(all, { items }, read)).toEqual({ lines: all });
    expect(await outcome(lines("a\nb\0\0c", { separator: "\0" }), {}, read)).toEqual({
      lines: ["a\nb", "", "c"],
    });
  });

  test("reads readline, and drops the byte-order mark that it leaves", async () => {
    const source = createInterface({ input: Readable.from(["\ufeffa\n\nb"]) });
    expect(await outcome(source, { items }, read)).toEqual({ lines: ["a", "", "b"] });
  });

  test("joins lines if it is told that they are chunks", async () => {
    expect(await outcome(lines("a\nb"), { items: "chunks" }, read)).toEqual({ lines: ["ab"] });
  });

  test("limits an item's length", async () => {
    expect(await outcome(["ab", "abc"], { items, maxLineLength: 2 }, read)).toEqual({
      lines: ["ab"],
      error: `RangeError: ${name}: line 2 is longer than maxLineLength (2)`,
    });
  });

  test("refuses what cannot be lines", async () => {
    for (const source of ["a\nb", bytes("a"), new Blob(["a"]), new Response("a")]) {
      expect((await outcome(source, { items }, read)).error).toContain("an iterable of strings");
    }
    expect((await outcome([bytes("a\nb")], { items }, read)).error).toBe(
      `TypeError: ${name}: each line must be a string, got uint8array`,
    );
  });
});
