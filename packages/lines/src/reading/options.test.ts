import { describe, expect, test } from "vitest";
import { outcome, readers } from "../testing/helpers.ts";

describe.each(readers)("%s", (name, read) => {
  test.each([
    ["utf-8", "TypeError", 'options must be an object, got "utf-8"'],
    [null, "TypeError", "options must be an object, got null"],
    [[], "TypeError", "options must be an object, got array"],
    [
      { encoding: "klingon" },
      "RangeError",
      'encoding must be a name that TextDecoder knows, got "klingon"',
    ],
    [{ encoding: 8 }, "TypeError", "encoding must be a name that TextDecoder knows, got 8"],
    [{ replaceInvalid: "no" }, "TypeError", 'replaceInvalid must be a boolean, got "no"'],
    [
      { maxLineLength: 0 },
      "RangeError",
      "maxLineLength must be a positive integer or Infinity, got 0",
    ],
    [
      { maxLineLength: NaN },
      "RangeError",
      "maxLineLength must be a positive integer or Infinity, got NaN",
    ],
    [
      { maxLineLength: "9" },
      "TypeError",
      'maxLineLength must be a positive integer or Infinity, got "9"',
    ],
    [
      { signal: new AbortController() },
      "TypeError",
      "signal must be an AbortSignal, got abortcontroller",
    ],
    [{ separator: "" }, "RangeError", 'separator must be a non-empty string, got ""'],
    [{ separator: /x/ }, "TypeError", "separator must be a non-empty string, got regexp"],
    [{ items: "rows" }, "RangeError", 'items must be "chunks" or "lines", got "rows"'],
    [
      { items: "lines", separator: ";" },
      "TypeError",
      'separator must be left out for lines, got ";"',
    ],
    [{ signal: null }, "TypeError", "signal must be an AbortSignal, got null"],
  ])("refuses %j, and leaves the source alone", async (options, type, message) => {
    const source = new Blob(["a"]).stream();
    expect((await outcome(source, options, read)).error).toBe(`${type}: ${name}: ${message}`);
    expect(await outcome(source)).toEqual({ lines: ["a"] });
  });
});
