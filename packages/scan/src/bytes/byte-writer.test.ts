import fc from "fast-check";
import protobuf from "protobufjs";
import { describe, expect, test, vi } from "vitest";
import { ByteCursor, ByteWriter } from "../bytes.ts";

const hexOf = (writer) => Buffer.from(writer.finish()).toString("hex");
const MAX = Number.MAX_SAFE_INTEGER;

/** The least and the greatest value of each integer method. */
const ranges = {
  u8: [0, 255],
  i8: [-128, 127],
  u16: [0, 65_535],
  i16: [-32_768, 32_767],
  u32: [0, 2 ** 32 - 1],
  i32: [-(2 ** 31), 2 ** 31 - 1],
  varint: [0, MAX],
  signedVarint: [-MAX, MAX],
  zigzag: [-MAX, MAX],
  u64: [0n, 2n ** 64n - 1n],
  varint64: [0n, 2n ** 64n - 1n],
  i64: [-(2n ** 63n), 2n ** 63n - 1n],
  signedVarint64: [-(2n ** 63n), 2n ** 63n - 1n],
  zigzag64: [-(2n ** 63n), 2n ** 63n - 1n],
};

/** Integers of every width in a range. */
function integers([min, max]) {
  return fc
    .tuple(fc.bigInt(BigInt(min), BigInt(max)), fc.bigInt(0n, BigInt(max.toString(2).length)))
    .map(([value, shift]) => (typeof min === "bigint" ? value >> shift : Number(value >> shift)));
}

const order = fc.constantFrom(undefined, true, false);
const field = (name, value) => fc.record({ name: fc.constant(name), value, order });
const { fields } = fc.letrec((tie) => ({
  fields: fc.array(
    fc.oneof(
      { maxDepth: 3 },
      ...Object.entries(ranges).map(([name, range]) => field(name, integers(range))),
      field("f32", fc.float()),
      field("f64", fc.double()),
      field(
        "utf8",
        fc.string({ unit: fc.constantFrom(..."aaa\0é€😀\ufeff"), maxLength: 90, size: "max" }),
      ),
      field(
        "utf8",
        fc.string({ unit: fc.constantFrom(..."\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff") }),
      ),
      field("utf8", fc.string({ maxLength: 90, size: "max" })),
      field("bytes", fc.uint8Array({ maxLength: 200, size: "max" })),
      ...["u16", "i32", "u64", "varint", "zigzag"].map((prefix) =>
        fc.record({ prefix: fc.constant(prefix), inner: tie("fields"), order }),
      ),
    ),
    { maxLength: 5 },
  ),
}));

test("what is written reads back, however it is cut into chunks", () => {
  function write(writer, list) {
    for (const { name, value, order, prefix, inner } of list) {
      if (prefix) writer.prefixed(prefix, (body) => write(body, inner), order);
      else expect(writer[name](value, order)).toBe(writer);
    }
  }
  function read(cursor, list) {
    for (const { name, value, order, prefix, inner } of list) {
      if (prefix) read(cursor.sub(Number(cursor[prefix](order))), inner);
      else if (name === "bytes") expect(cursor.cut(value.length)).toEqual(value);
      else expect(cursor[name](name === "utf8" ? Buffer.byteLength(value) : order)).toBe(value);
    }
    expect(cursor.remaining).toBe(0);
  }
  fc.assert(
    fc.property(
      fields,
      fc.boolean(),
      fc.integer({ min: 1, max: 99 }),
      (list, littleEndian, size) => {
        const writer = new ByteWriter({ littleEndian });
        write(writer, list);
        const bytes = writer.finish();
        expect([bytes.length, bytes.buffer.byteLength]).toEqual([writer.length, writer.length]);
        const cursor = new ByteCursor([], { littleEndian });
        for (let at = 0; at < bytes.length; at += size)
          cursor.append(bytes.subarray(at, at + size));
        read(cursor, list);
      },
    ),
    { numRuns: 400 },
  );
});

test.each(Object.entries(ranges))("%s takes its whole range and no more", (name, [min, max]) => {
  const writer = new ByteWriter()[name](min)[name](max);
  const [one, otherType] = typeof min === "bigint" ? [1n, 1] : [1, 1n];
  for (const value of [min - one, max + one, ...(one === 1 ? [0.5, NaN] : [])]) {
    expect(() => writer[name](value)).toThrow(RangeError);
  }
  for (const value of [otherType, "1", undefined])
    expect(() => writer[name](value)).toThrow(TypeError);
  const cursor = new ByteCursor(writer.finish());
  expect([cursor[name](), cursor[name](), cursor.remaining]).toEqual([min, max, 0]);
});

describe("agrees with protobufjs", () => {
  test.each([
    ["uint32", "varint", ranges.u32],
    ["uint64", "varint", ranges.varint],
    ["uint64", "varint64", ranges.u64],
    ["int32", "signedVarint", ranges.i32],
    ["int64", "signedVarint", ranges.signedVarint],
    ["int64", "signedVarint64", ranges.i64],
    ["sint32", "zigzag", ranges.i32],
    ["sint64", "zigzag", ranges.zigzag],
    ["sint64", "zigzag64", ranges.i64],
  ])("on %s, as %s", (type, name, range) => {
    fc.assert(
      fc.property(integers(range), (value) => {
        const theirs = protobuf.Writer.create()
          [type](type.endsWith("64") ? `${value}` : value)
          .finish();
        expect(new ByteCursor(theirs)[name]()).toBe(value);
        expect(hexOf(new ByteWriter()[name](value))).toBe(Buffer.from(theirs).toString("hex"));
      }),
      { examples: range.map((value) => [value]) },
    );
  });

  test("on a whole message", () => {
    const { root } = protobuf.parse(
      'syntax = "proto3"; message M { int32 id = 1; string name = 2; }',
    );
    const name = "é".repeat(100);
    const writer = new ByteWriter().varint(8).signedVarint(-5).varint(18);
    writer.prefixed("varint", (body) => body.utf8(name));
    expect(root.lookupType("M").decode(writer.finish())).toMatchObject({ id: -5, name });
  });
});

test("writers that are filled in turns keep their own bytes", () => {
  const writers = Array.from({ length: 100 }, () => new ByteWriter());
  for (let round = 0; round < 400; round++) {
    for (const [index, writer] of writers.entries())
      writer
        .u32(index * 0x01010101)
        .u8(index)
        .varint(index);
  }
  for (const [index, writer] of writers.entries()) {
    expect(Buffer.alloc(2400, index).equals(writer.finish())).toBe(true);
  }
});

test("finish returns a copy, and the writer goes on", () => {
  const chunk = Uint8Array.of(1);
  const writer = new ByteWriter().bytes(chunk).bytes(new DataView(chunk.buffer));
  const first = writer.finish();
  chunk[0] = first[0] = 9;
  expect([hexOf(writer.u16(2)), [...first]]).toEqual(["01010002", [9, 1]]);
});

test.each([
  ["u8", 255],
  ["i8", 127],
  ["u16", 65_535],
  ["i16", 32_767],
])("a %s prefix holds up to %i", (prefix, max) => {
  const write = (length) =>
    new ByteWriter().prefixed(prefix, (it) => it.bytes(new Uint8Array(length)));
  expect(new ByteCursor(write(max).finish())[prefix]()).toBe(max);
  const message = `ByteWriter.prefixed: length must be at most ${max} for "${prefix}", got ${max + 1}`;
  expect(() => write(max + 1)).toThrow(new RangeError(message));
});

test("a failure that is caught inside prefixed undoes only its own write", () => {
  const writer = new ByteWriter().prefixed("u8", (body) => {
    expect(() => body.u8(1).prefixed("u8", () => body.u8(2).u8(-1))).toThrow(RangeError);
  });
  expect(hexOf(writer)).toBe("0101");
});

test.each([
  [
    (it) => it.u8(256),
    new RangeError("ByteWriter.u8: value must be an integer from 0 to 255, got 256"),
  ],
  [(it) => it.u16(1, "le"), 'ByteWriter.u16: littleEndian must be a boolean, got "le"'],
  [(it) => it.u32(1, 1), TypeError],
  [(it) => it.f64(1, null), TypeError],
  [(it) => it.f32(1e39), "ByteWriter.f32: value must be a number in the range of a 32-bit float"],
  [(it) => it.f32("1"), TypeError],
  [(it) => it.f64(1n), "ByteWriter.f64: value must be a number, got 1n"],
  [(it) => it.utf8("ab\ud83d"), "must be well-formed, got half of a surrogate pair at index 2"],
  [(it) => it.utf8(1), "ByteWriter.utf8: text must be a string, got 1"],
  [(it) => it.bytes([1]), "ByteWriter.bytes: chunk must be bytes, got array"],
  [(it) => it.prefixed("u24", () => {}), RangeError],
  [(it) => it.prefixed(2, () => {}), TypeError],
  [(it) => it.prefixed("u8"), "ByteWriter.prefixed: fn must be a function, got undefined"],
  [(it) => it.prefixed("u16", () => {}, "le"), TypeError],
  [(it) => it.prefixed("u8", () => it.utf8("a".repeat(256))), RangeError],
  [(it) => it.prefixed("varint", () => it.u32(1).u8(-1)), RangeError],
  [(it) => it.prefixed("u8", async () => it.u8(1)), "fn must be synchronous, got a promise"],
  [(it) => it.prefixed("u8", () => it.finish()), "must be called after prefixed, not inside it"],
  [() => new ByteWriter(64), "ByteWriter: options must be an object, got 64"],
])("a failed write leaves nothing behind: %s", (misuse, error) => {
  const writer = new ByteWriter().u8(1);
  expect(() => misuse(writer)).toThrow(error);
  expect(hexOf(writer.prefixed("u16", () => {}))).toBe("010000");
});

test("names a missing TextEncoder or TextDecoder", ({ onTestFinished }) => {
  onTestFinished(() => vi.unstubAllGlobals());
  vi.stubGlobal("TextEncoder", undefined).stubGlobal("TextDecoder", undefined);
  expect(() => new ByteWriter().utf8("😀")).toThrow("needs TextEncoder");
  expect(() => new ByteCursor(Uint8Array.of(0xc3, 0xa9)).utf8(2)).toThrow("needs TextDecoder");
});
