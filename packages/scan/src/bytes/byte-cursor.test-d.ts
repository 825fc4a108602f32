import { expectTypeOf, test } from "vitest";
import { ByteCursor, EndOfInputError } from "../bytes.ts";

const cursor = new ByteCursor([new ArrayBuffer(1), Buffer.alloc(1)]);

test("64-bit integers are bigints, and only cut may give nothing", () => {
  expectTypeOf([cursor.u32(), cursor.f64(true), cursor.varint()]).toEqualTypeOf<number[]>();
  expectTypeOf([cursor.u64(), cursor.i64(), cursor.zigzag64()]).toEqualTypeOf<bigint[]>();
  expectTypeOf(cursor.cut(1)).toEqualTypeOf<Uint8Array | undefined>();
});

test("repeat's items are never undefined, but the whole may be", () => {
  expectTypeOf(cursor.repeat(2, () => cursor.cut(1))).toEqualTypeOf<Uint8Array[] | undefined>();
  expectTypeOf(cursor.repeat(2, (_, i) => i || null)).toEqualTypeOf<
    (number | null)[] | undefined
  >();
});

test("instanceof narrows an error", () => {
  const error: unknown = undefined;
  if (error instanceof EndOfInputError) expectTypeOf(error.missing).toEqualTypeOf<number>();
});

test("misuse does not compile", () => {
  // @ts-expect-error: numbers are no chunks
  new ByteCursor([1, 2]);
  // @ts-expect-error: the byte order is a boolean
  cursor.u16("le");
});
