import { expectTypeOf, test } from "vitest";
import { ByteWriter } from "../bytes.ts";

const writer = new ByteWriter();

test("writes chain, and the result suits a Blob", () => {
  const chained = writer.u16(1, true).prefixed("varint", (body) => body.i64(1n).utf8("a"));
  expectTypeOf(chained.finish()).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
});

test("misuse does not compile", () => {
  // @ts-expect-error: 64-bit integers are bigints
  writer.u64(1);
  // @ts-expect-error: a length is no float
  writer.prefixed("f32", () => {});
  // @ts-expect-error: text goes through utf8
  writer.bytes("a");
});
