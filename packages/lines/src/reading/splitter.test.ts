import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytes, chunkSizes, cut, outcome, readers, splitLines } from "../testing/helpers.ts";

const texts = fc.string({
  unit: fc.constantFrom("a", " ", "é", "€", "😀", "\n", "\r", "\r\n", "\ufeff", "\u2028"),
  maxLength: 30,
});

describe.each(readers)("%s", (name, read) => {
  test.each([
    ["", []],
    ["\n", [""]],
    ["a", ["a"]],
    ["a\nb\r\nc\rd\n", ["a", "b", "c", "d"]],
    ["\n\r\r\n", ["", "", ""]],
    ["\ufeff\ufeffa", ["\ufeffa"]],
  ])("splits %j", async (text, lines) => {
    expect(await outcome(text, {}, read)).toEqual({ lines });
  });

  test("agrees with the model wherever text or bytes are cut", async () => {
    await fc.assert(
      fc.asyncProperty(texts, chunkSizes, async (text, sizes) => {
        const expected = { lines: splitLines(text) };
        expect(await outcome(cut(text, sizes), {}, read)).toEqual(expected);
        expect(await outcome(cut(bytes(text), sizes), {}, read)).toEqual(expected);
      }),
    );
  });

  test("delivers exactly the lines before the first that is too long", async () => {
    await fc.assert(
      fc.asyncProperty(
        texts,
        chunkSizes,
        fc.integer({ min: 1, max: 5 }),
        async (text, sizes, max) => {
          const all = splitLines(text);
          const bad = all.findIndex((line) => line.length > max);
          const error = `RangeError: ${name}: line ${bad + 1} is longer than maxLineLength (${max})`;
          expect(await outcome(cut(bytes(text), sizes), { maxLineLength: max }, read)).toEqual(
            bad < 0 ? { lines: all } : { lines: all.slice(0, bad), error },
          );
        },
      ),
    );
  });
});

describe("a separator", () => {
  test("cuts as String.prototype.split does, wherever the chunks end", async () => {
    const words = fc.string({ unit: fc.constantFrom("a", "b", "\0", "\n", "\r", ".", "😀") });
    const separators = fc.constantFrom("\0", "\n", "\r\n", "aa", "aba", ".", "😀");
    const limits = fc.integer({ min: 1, max: 12 });
    await fc.assert(
      fc.asyncProperty(
        words,
        separators,
        chunkSizes,
        limits,
        async (text, separator, sizes, max) => {
          const all = text.split(separator);
          if (all.at(-1) === "") all.pop();
          const bad = all.findIndex((line) => line.length > max);
          const error = expect.stringContaining(`line ${bad + 1} is longer`);
          const expected = bad < 0 ? { lines: all } : { lines: all.slice(0, bad), error };
          const options = { separator, maxLineLength: max, encoding: "utf-8" };
          expect(await outcome(cut(text, sizes), options)).toEqual(expected);
          expect(await outcome(cut(bytes(text), sizes), options)).toEqual(expected);
        },
      ),
      { numRuns: 1000 },
    );
  });

  test.each(readers)("of NUL lets %s read what find -print0 writes", async (_, read) => {
    // Its second byte is a NUL, which is otherwise a sign of UTF-16.
    const output = bytes(".\0");
    expect(await outcome([output, "./a\nb\0"], { separator: "\0" }, read)).toEqual({
      lines: [".", "./a\nb"],
    });
  });

  test("of LF keeps a lone CR", async () => {
    expect(await outcome("1%\r2%\ndone", { separator: "\n" })).toEqual({
      lines: ["1%\r2%", "done"],
    });
  });
});

function* repeated(chunk: string | Uint8Array, times: number, counter = { chunks: 0 }) {
  while (counter.chunks++ < times) yield chunk;
}

test("refuses an endless line as soon as it passes the limit", async () => {
  const counter = { chunks: 0 };
  const { error } = await outcome(repeated("abcde", Infinity, counter), { maxLineLength: 10 });
  expect([error, counter.chunks]).toEqual([expect.stringContaining("line 1 is longer"), 3]);
});

test("has a limit by default, which Infinity lifts", async () => {
  const chunk = "a".repeat(2 ** 20);
  expect((await outcome(repeated(chunk, 65))).error).toContain("maxLineLength (67108864)");
  const { lines } = await outcome(repeated(chunk, 65), { maxLineLength: Infinity });
  expect(lines[0]?.length).toBe(65 * 2 ** 20);
});

test("reads a 50 MB line that arrives in 1 kB chunks", async () => {
  const { lines } = await outcome(repeated(new Uint8Array(1000).fill(97), 50_000));
  expect(lines.map((line) => line.length)).toEqual([50_000_000]);
});
