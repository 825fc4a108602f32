import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytes, chunkSizes, cut, outcome, readers, splitLines } from "../testing/helpers.ts";

const utf16le = (text: string) => Uint8Array.from(Buffer.from(text, "utf16le"));
const utf16be = (text: string) => Uint8Array.from(Buffer.from(text, "utf16le").swap16());
const singly = (whole: Uint8Array) => Array.from(whole, (byte) => Uint8Array.of(byte));

describe("a byte-order mark", () => {
  // U+0A0D holds the bytes of both line endings.
  const text = "\ufeffé\u0a0d\r\n😀";
  test.each([
    ["UTF-8", bytes(text)],
    ["UTF-16LE", utf16le(text)],
    ["UTF-16BE", utf16be(text)],
  ])("selects %s, whatever `encoding` says", async (_, whole) => {
    for (const options of [{}, { encoding: "windows-1252" }]) {
      for (const source of [whole, singly(whole)]) {
        expect(await outcome(source, options)).toEqual({ lines: ["é\u0a0d", "😀"] });
      }
    }
  });

  test("alone is no line", async () => {
    expect(await outcome(bytes("\ufeff"))).toEqual({ lines: [] });
    expect(await outcome(utf16le("\ufeff"))).toEqual({ lines: [] });
  });
});

test.each([
  ["windows-1252", bytes(0x80), "€"],
  ["latin1", bytes(0x93, 0xe9, 0x94), "“é”"],
  ["windows-1252", bytes(0xff, "a"), "ÿa"],
  ["shift_jis", bytes(0x93, 0xfa, 0x96, 0x7b), "日本"],
  ["utf-16le", utf16le("ab"), "ab"],
  ["utf-16be", utf16be("ab"), "ab"],
])("decodes %s", async (encoding, whole, line) => {
  expect(await outcome(whole, { encoding })).toEqual({ lines: [line] });
  expect(await outcome(singly(whole), { encoding })).toEqual({ lines: [line] });
});

describe("a NUL at the start", () => {
  test.each([
    ["UTF-16LE", utf16le("a\nb")],
    ["UTF-16LE with an empty first line", utf16le("\nb")],
    ["UTF-16BE", utf16be("a\nb")],
    ["UTF-32LE", bytes(0xff, 0xfe, 0, 0, "a", 0, 0, 0)],
    ["UTF-32BE", bytes(0, 0, 0xfe, 0xff, 0, 0, 0, "a")],
  ])("is refused in %s", async (_, whole) => {
    for (const source of [whole, singly(whole)]) {
      expect(await outcome(source)).toEqual({
        lines: [],
        error: expect.stringMatching(/^SyntaxError: forEachLine: line 1 .*NUL.*set encoding/),
      });
    }
  });

  test("is text once the caller has chosen, and so is a later one", async () => {
    expect(await outcome(bytes("a\0"), { encoding: "utf-8" })).toEqual({ lines: ["a\0"] });
    expect(await outcome(bytes("a\0"), { replaceInvalid: true })).toEqual({ lines: ["a\0"] });
    expect(await outcome(bytes("ab\0"))).toEqual({ lines: ["ab\0"] });
    expect(await outcome("\0")).toEqual({ lines: ["\0"] });
  });
});

describe("invalid bytes", () => {
  test.each(readers)("reach %s after the lines before them", async (name, read) => {
    expect(await outcome(bytes("a\r\nb\rcaf", 0xe9, "\nd"), {}, read)).toEqual({
      lines: ["a", "b"],
      error: `SyntaxError: ${name}: line 3 is not valid utf-8; set encoding or fallbackEncoding, such as "windows-1252", or replaceInvalid`,
    });
  });

  test.each([
    ["a character cut off by the end", bytes("a\n", 0xe2, 0x82)],
    ["a character cut off by a string", [bytes("a\n", 0xe2), "b"]],
    ["an odd byte of UTF-16", bytes(...utf16le("\ufeffa\n"), 98)],
    ["a lone surrogate in UTF-16", utf16le("\ufeffa\n\ud800\nb")],
  ])("include %s", async (_, source) => {
    expect(await outcome(source)).toEqual({
      lines: ["a"],
      error: expect.stringContaining("line 2 is not valid"),
    });
  });

  test("after a mark are not blamed on `encoding`, which the mark overrules", async () => {
    expect(await outcome(bytes("\ufeffa\n", 0xe9, "\n"), { encoding: "windows-1252" })).toEqual({
      lines: ["a"],
      error: "SyntaxError: forEachLine: line 2 is not valid utf-8; set replaceInvalid",
    });
  });

  test("do not include a real U+FFFD", async () => {
    expect(await outcome(bytes("\ufffd"))).toEqual({ lines: ["\ufffd"] });
  });

  test("are found deep inside a large chunk", async () => {
    const { lines, error } = await outcome(
      Buffer.concat([Buffer.from("€€\n".repeat(20_000)), bytes(0xff)]),
    );
    expect(lines).toEqual(Array(20_000).fill("€€"));
    expect(error).toContain("line 20001 ");
  });
});

describe.each([
  [
    "utf-8",
    [[0xc3, 0xa9], [0xe2, 0x82, 0xac], [0xf0, 0x9f, 0x98, 0x80], [0xe2], [0x80], [0xf0, 0x9f]],
  ],
  [
    "utf-16le",
    [
      [10, 0],
      [13, 0],
      [0x3d, 0xd8, 0, 0xde],
      [0x3d, 0xd8],
      [0, 0xde],
    ],
  ],
  ["shift_jis", [[0x93, 0xfa], [0x96, 0x7b], [0x93], [0xff]]],
  ["euc-kr", [[0xb9, 0xe6], [0xb0, 0xa1], [0xb9, 10], [0xff]]],
  ["euc-jp", [[0xc6, 0xfc], [0x8f, 0xb0, 0xa1], [0x8f, 0xb0], [0x8e]]],
  ["gb18030", [[0xd6, 0xd0], [0x81, 0x30, 0x81, 0x30], [0x81, 0x30], [0xff]]],
  [
    "iso-2022-jp",
    [[0x1b, 0x24, 0x42, 0x46, 0x7c, 0x1b, 0x28, 0x42], [0x1b, 0x28, 0x4a, 0x5c], [0x5c], [0x80]],
  ],
])("damaged %s", (encoding, units) => {
  const inputs = fc
    .array(fc.constantFrom([97, 98], [10, 10], [13, 10], [13, 97], ...units), { maxLength: 20 })
    .map((parts) => Uint8Array.from(parts.flat()));

  test("gives the same lines and the same error wherever it is cut", async () => {
    const limits = fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined });
    await fc.assert(
      fc.asyncProperty(inputs, chunkSizes, limits, async (whole, sizes, maxLineLength) => {
        const options = { encoding, maxLineLength };
        const expected = await outcome(singly(whole), options);
        expect(await outcome(whole, options)).toEqual(expected);
        expect(await outcome(cut(whole, sizes), options)).toEqual(expected);
      }),
      { numRuns: 300 },
    );
  });

  test("gives the same error wherever it is cut, when the source then fails", async () => {
    function* failing(chunks: Uint8Array[]) {
      yield* chunks;
      throw new Error("unplugged");
    }
    const settings = fc.record({
      encoding: fc.constant(encoding),
      replaceInvalid: fc.boolean(),
      maxLineLength: fc.integer({ min: 1, max: 12 }),
    });
    const tails = fc.nat(16).map((size) => "a".repeat(size));
    await fc.assert(
      fc.asyncProperty(inputs, tails, chunkSizes, settings, async (head, tail, sizes, options) => {
        const whole = bytes(...head, tail);
        const expected = await outcome(failing(singly(whole)), options);
        expect(await outcome(failing([whole]), options)).toEqual(expected);
        expect(await outcome(failing(cut(whole, sizes)), options)).toEqual(expected);
      }),
      { numRuns: 300 },
    );
  });

  test("fails at the line where TextDecoder first replaces, or replaces as it does", async () => {
    await fc.assert(
      fc.asyncProperty(inputs, chunkSizes, async (whole, sizes) => {
        const all = splitLines(new TextDecoder(encoding).decode(whole));
        const bad = all.findIndex((line) => line.includes("\ufffd"));
        for (const chunks of [cut(whole, sizes), singly(whole)]) {
          expect(await outcome(chunks, { encoding, replaceInvalid: true })).toEqual({ lines: all });
          expect(await outcome(chunks, { encoding })).toEqual(
            bad < 0
              ? { lines: all }
              : { lines: all.slice(0, bad), error: expect.stringContaining(`line ${bad + 1} `) },
          );
        }
      }),
      { numRuns: 300 },
    );
  });
});
