import { expect, test } from "vitest";
import { readTlv } from "../tlv.ts";

const hex = (text: string) => Uint8Array.from(Buffer.from(text.replaceAll(" ", ""), "hex"));
const narrow = { tagBytes: 1, lengthBytes: 2 };

test("yields tags, offsets and views", () => {
  const input = hex("ff 07 0002 4142 09 0000").subarray(1);
  const records = [...readTlv(input, narrow)];
  expect(records).toEqual([
    { tag: 7, value: hex("4142"), offset: 0 },
    { tag: 9, value: hex(""), offset: 5 },
  ]);
  expect(records[0].value.buffer).toBe(input.buffer);
});

test.each([
  ["02 ffff 41", "length of the record at offset 3 must be at most the 1 bytes left, got 65535"],
  ["02 00", "header of the record at offset 3 must be 3 bytes, got 2"],
])("is lazy, and fails only on reaching %s", (bad, message) => {
  const records = readTlv(hex(`01 0000 ${bad}`), narrow);
  expect(records.next().value.tag).toBe(1);
  expect(() => records.next()).toThrow(
    expect.objectContaining({ name: "RangeError", message: `readTlv: ${message}`, offset: 3 }),
  );
});

test("refuses a tag that a number cannot hold", () => {
  expect(() => [...readTlv(hex("0020000000000001 00"), { tagBytes: 8, lengthBytes: 1 })]).toThrow(
    "53 bits",
  );
});

test.each([
  [
    ["ab"],
    new TypeError(
      "readTlv: input must be bytes, got a string; use a Uint8Array, not decoded text or hex",
    ),
  ],
  [[hex(""), null], new TypeError("readTlv: options must be an object, got null")],
  [[hex(""), []], new TypeError("readTlv: options must be an object, got array")],
  [
    [hex(""), { tagBytes: 0 }],
    new RangeError("readTlv: tagBytes must be an integer from 1 to 8, got 0"),
  ],
  [[hex(""), { lengthBytes: 32 }], RangeError],
  [[hex(""), { lengthBytes: "2" }], TypeError],
  [[hex(""), { littleEndian: "no" }], TypeError],
])("refuses bad arguments at the call: %#", (args, error) => {
  expect(() => readTlv(...args)).toThrow(error);
});
