import { expectTypeOf, test } from "vitest";
import { readTlv, writeTlv } from "../tlv.ts";

test("what is read can be written, also nested", () => {
  const records = readTlv(new ArrayBuffer(0));
  expectTypeOf(writeTlv([{ tag: 1, value: records }])).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  // @ts-expect-error: text must be encoded first
  writeTlv([{ tag: 1, value: "AB" }]);
  // @ts-expect-error: one record goes in an array
  writeTlv({ tag: 1, value: [] });
});
