import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readTlv, writeTlv } from "../tlv.ts";

// The first release wrote the fixtures from these records. They are never rewritten.
const nested = [
  { tag: 3, value: new Uint8Array() },
  { tag: 4, value: new Uint8Array(Buffer.alloc(300, "é")) },
];
const records = [
  { tag: 1, value: Uint8Array.of(65, 66) },
  { tag: 258, value: nested },
];

test.each([
  ["default.tlv", {}],
  ["little-endian-2-8.tlv", { tagBytes: 2, lengthBytes: 8, littleEndian: true }],
])("%s opens whole, and is still what writeTlv writes", (name, layout) => {
  const stored = readFileSync(new URL(`./fixtures/${name}`, import.meta.url));
  const open = (bytes) =>
    Array.from(readTlv(bytes, layout), ({ tag, value }) => ({
      tag,
      value: tag === 258 ? open(value) : value,
    }));
  expect(open(stored)).toEqual(records);
  expect(Buffer.from(writeTlv(records, layout))).toEqual(stored);
});
