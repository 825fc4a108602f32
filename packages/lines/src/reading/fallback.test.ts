import { PassThrough } from "node:stream";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { lines } from "../index.ts";
import { bytes, chunkSizes, cut, outcome } from "../testing/helpers.ts";

const western = { fallbackEncoding: "windows-1252" };

test.each([
  ["windows-1252", "9€ café"],
  ["windows-1251", "Иванов"],
  // Its first two bytes are also valid UTF-8.
  ["gbk", "学生,姓名"],
  ["shift_jis", "表示"],
  ["windows-1252", "é".repeat(700)],
])("tells %s from UTF-8, wherever it is cut", async (fallbackEncoding, word) => {
  const text = ["id", word, `${word}!`];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("utf8", fallbackEncoding),
      chunkSizes,
      async (saved, sizes) => {
        const source = cut(iconv.encode(text.join("\r\n"), saved), sizes);
        expect(await outcome(source, { fallbackEncoding })).toEqual({ lines: text });
      },
    ),
    { numRuns: 30 },
  );
});

test("once UTF-8 is chosen, by its bytes or a mark, invalid bytes are an error", async () => {
  for (const first of ["é\n", "\ufeffa\n"]) {
    expect((await outcome(bytes(first, 0xe9), western)).error).toContain(
      "line 2 is not valid utf-8",
    );
  }
});

test("the last byte can decide", async () => {
  expect(await outcome(bytes("caf", 0xe9), western)).toEqual({ lines: ["café"] });
});

test.each([undefined, ";"])(
  "a line that ends in %j does not wait for the next",
  async (separator) => {
    const source = new PassThrough();
    source.write(bytes("caf", 0xe9, separator ?? "\n"));
    expect((await lines(source, { ...western, separator }).next()).value).toBe("café");
  },
);

test.each([
  [{ fallbackEncoding: "klingon" }, "a name that TextDecoder knows"],
  [{ fallbackEncoding: "utf-16le" }, "an encoding that extends ASCII"],
  [{ ...western, encoding: "gbk" }, "left out unless encoding is UTF-8"],
])("refuses %j", (options, expected) => {
  expect(() => lines("", options)).toThrow(`lines: fallbackEncoding must be ${expected}`);
});
