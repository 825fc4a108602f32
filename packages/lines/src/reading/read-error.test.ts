import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { bytes, outcome, readers } from "../testing/helpers.ts";

describe.each(readers)("%s", (name, read) => {
  test.each([
    ["LINE_TOO_LONG", 2, RangeError, "a\nlong"],
    ["INVALID_BYTES", 3, SyntaxError, bytes("a\n\n", 0xff)],
    ["DAMAGED_TEXT", 2, SyntaxError, bytes("\ufeffa\n", 0xff)],
    ["NUL_BYTE", 1, SyntaxError, bytes("a\0")],
    ["NOT_TEXT", 1, SyntaxError, gzipSync("a")],
  ])("gives %s with its line", async (code, line, type, source) => {
    const error = await read(source, () => {}, { maxLineLength: 3 }).catch((why) => why);
    expect(error).toBeInstanceOf(type);
    expect(error).toMatchObject({
      code,
      line,
      reason: expect.stringMatching(`^line ${line} [^;]+$`),
    });
    expect(error.message).toContain(`${name}: ${error.reason}`);
  });
});

test.each([
  ["gzip", gzipSync("a\n")],
  ["Zstandard", bytes(0x28, 0xb5, 0x2f, 0xfd, 4)],
  ["xz", bytes(0xfd, "7zXZ\0\0")],
  ["bzip2", bytes("BZh91AY&SY")],
  [".xlsx", bytes("PK", 3, 4, 20, 0)],
  [".xls ", bytes(0xd0, 0xcf, 0x11, 0xe0, 0xa1)],
])("calls a %s file that, whatever the options and the chunks", async (kind, whole) => {
  for (const options of [{}, { encoding: "windows-1252" }, { replaceInvalid: true }]) {
    for (const source of [whole, Array.from(whole, (byte) => Uint8Array.of(byte))]) {
      expect(await outcome(source, options)).toEqual({
        lines: [],
        error: expect.stringContaining(kind),
      });
    }
  }
});

test("text that only starts like a signature is text", async () => {
  expect(await outcome([bytes("P"), bytes("K"), bytes("\nBZh")])).toEqual({ lines: ["PK", "BZh"] });
  expect(await outcome(bytes("BZh9"))).toEqual({ lines: ["BZh9"] });
  expect(await outcome(bytes(0x1f, 0x8b), { encoding: "utf-16le" })).toEqual({ lines: ["\u8b1f"] });
});
