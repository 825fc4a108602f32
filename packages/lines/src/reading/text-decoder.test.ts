import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { bytes, outcome } from "../testing/helpers.ts";

const korean = { encoding: "euc-kr" };

test("reads a syllable that only Windows-949 has, wherever it is cut", async () => {
  const whole = bytes(0x8c, 0x63, 0xb9, 0xe6);
  for (const source of [whole, Array.from(whole, (byte) => Uint8Array.of(byte))]) {
    expect(await outcome(source, korean)).toEqual({ lines: ["똠방"] });
  }
});

test("reads every character of Windows-949 as iconv-lite wrote it", async () => {
  const units = Array.from({ length: 0xffff - 0x20 }, (_, code) =>
    String.fromCharCode(code + 0x20),
  );
  const all = iconv.decode(iconv.encode(units.join(""), "cp949"), "cp949").replaceAll("?", "");
  expect(all.length).toBeGreaterThan(17_000);
  expect(await outcome(iconv.encode(all, "cp949"), korean)).toEqual({ lines: [all] });
});

test.each([
  [bytes(0x80), "\ufffd"],
  [bytes(0xff, "a"), "\ufffda"],
  [bytes(0x8c), "\ufffd"],
  [bytes(0x8c, "1"), "\ufffd1"],
  [bytes(0xc7, "A"), "\ufffdA"],
  [bytes(0xc7, 0x81, "A"), "\ufffdA"],
])("refuses or replaces the bad Korean %o", async (bad, replaced) => {
  const source = bytes("ok\n", ...bad);
  expect(await outcome(source, korean)).toEqual({
    lines: ["ok"],
    error: expect.stringContaining("line 2 is not valid euc-kr"),
  });
  expect(await outcome(source, { ...korean, replaceInvalid: true })).toEqual({
    lines: ["ok", replaced],
  });
});

test.each([
  ["gbk", bytes(0xa2, 0xe3, 0x81, 0x30, 0x84, 0x36), "€¥"],
  ["big5", bytes(0xa4, 0xa4), "中"],
  ["shift_jis", bytes("a\x1a\x1c\x7f"), "a\x1a\x1c\x7f"],
  ["ibm866", bytes(0x80, "\x1a\x1c\x7f"), "А\x1a\x1c\x7f"],
])("reads %s as the standard does", async (encoding, source, line) => {
  expect(await outcome(source, { encoding })).toEqual({ lines: [line] });
});

test("Shift JIS is not taken for EUC-JP control characters", async () => {
  const { error } = await outcome(bytes(0x83, 0x41), { encoding: "euc-jp" });
  expect(error).toContain("line 1 is not valid euc-jp");
});

test("a Hong Kong character is right, or an error that says so", async () => {
  const { lines, error } = await outcome(iconv.encode("嘅", "big5-hkscs"), { encoding: "big5" });
  expect(lines[0] ?? error).toMatch(/^嘅$|Hong Kong/);
});
