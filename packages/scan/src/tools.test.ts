import { inspect, isDeepStrictEqual } from "node:util";
import { exposureLaws } from "@borrowkit/common/testing";
import { describe, expect, test } from "vitest";
import { reactive } from "vue";
import { ByteCursor, ByteWriter, frames } from "./bytes.ts";
import { TextCursor } from "./index.ts";
import { readTlv, writeTlv } from "./tlv.ts";

const bytes = (...values) => Uint8Array.from(values);

describe.each([
  {
    name: "TextCursor",
    make: () => new TextCursor("abc"),
    others: () => [new TextCursor("abd")],
    large: () => new TextCursor("a".repeat(100_000)),
    step: (cursor) => cursor.position && cursor.cut(1),
    printed: "TextCursor { offset: 1, rest: 'bc' }",
  },
  {
    name: "ByteCursor",
    make: () => new ByteCursor([bytes(1, 2), bytes(255)]),
    others: () => [
      new ByteCursor([bytes(1, 2), bytes(4)]),
      new ByteCursor([bytes(1, 2), bytes(255)], { littleEndian: true }),
    ],
    large: () => new ByteCursor(new Uint8Array(100_000)),
    step: (cursor) => cursor.u8(),
    printed: "ByteCursor { offset: 1, remaining: 2, next: '02 ff' }",
  },
  {
    name: "a sub-cursor",
    make: () => new ByteCursor(bytes(1, 2, 3)).sub(2),
    others: () => [new ByteCursor(bytes(1, 2, 3)).sub(3), new ByteCursor(bytes(1, 4, 3)).sub(2)],
    large: () => new ByteCursor(new Uint8Array(100_000)).sub(99_999),
    step: (cursor) => cursor.u8(),
    printed: "ByteCursor { offset: 1, remaining: 1, next: '02' }",
  },
  {
    name: "ByteWriter",
    make: () => new ByteWriter().u8(1),
    others: () => [new ByteWriter().u8(2), new ByteWriter({ littleEndian: true }).u8(1)],
    large: () => new ByteWriter().bytes(new Uint8Array(100_000)),
    step: (writer) => writer.u8(0).length,
    printed: "ByteWriter { length: 2, bytes: '01 00' }",
  },
])("$name", ({ name, make, others, large, step, printed }) => {
  function stepped() {
    const value = make();
    step(value);
    return value;
  }

  exposureLaws(name, {
    make: (seed) => (seed === 1 ? stepped() : others()[0]),
    use: step,
    printed,
  });

  test("prints only the start of a long input", () => {
    expect(inspect(large())).toMatch(/^.{20,250}…'\s}$/s);
  });

  test("equals only what holds the same", () => {
    for (const other of [stepped(), ...others()]) {
      expect(make()).not.toEqual(other);
      expect(isDeepStrictEqual(make(), other)).toBe(false);
    }
  });
});

test("iterators print, without reading", async () => {
  const records = readTlv(bytes(1, 0, 2, 0), { tagBytes: 1, lengthBytes: 1 });
  records.next();
  expect([inspect(records), records.next().value.tag]).toEqual([
    "readTlv { offset: 2, remaining: 2 }",
    2,
  ]);
  const numbers = reactive(frames(bytes(7), (cursor) => cursor.u8()));
  expect([inspect(numbers), (await numbers.next()).value]).toEqual([
    "frames { finished: false }",
    7,
  ]);
});

test("a detached buffer is refused by name", () => {
  const input = bytes(1);
  structuredClone(null, { transfer: [input.buffer] });
  expect(() => readTlv(input)).toThrow("readTlv: input must be bytes, got a detached buffer");
  expect(() => writeTlv([{ tag: 1, value: input }])).toThrow("writeTlv: value must be bytes");
});
