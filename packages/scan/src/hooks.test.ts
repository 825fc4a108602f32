import { inspect, isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import { reactive, ref } from "vue";
import { ByteCursor, ByteWriter, frames } from "./bytes.ts";
import { TextCursor } from "./index.ts";
import { readTlv } from "./tlv.ts";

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
])("$name", ({ make, others, large, step, printed }) => {
  function stepped() {
    const value = make();
    step(value);
    return value;
  }

  test("prints a short view, and does not move", () => {
    const value = stepped();
    expect([inspect(value), inspect(value)]).toEqual([printed, printed]);
    expect(inspect(large())).toMatch(/^.{20,250}…'\s}$/s);
  });

  test("equals only what holds the same", () => {
    expect(stepped()).toStrictEqual(stepped());
    expect(isDeepStrictEqual(stepped(), stepped())).toBe(true);
    for (const other of [stepped(), ...others()]) {
      expect(make()).not.toEqual(other);
      expect(isDeepStrictEqual(make(), other)).toBe(false);
    }
    expect([JSON.stringify(make()), structuredClone(make())]).toEqual(["{}", {}]);
  });

  test("works inside Vue's ref and reactive", () => {
    for (const held of [ref(make()).value, reactive(make())]) expect(step(held)).toBe(step(make()));
  });

  test("gives cow an independent copy", () => {
    const value = stepped();
    const copy = value[Symbol.for("borrowkit.clone")]();
    expect(inspect(copy)).toBe(printed);
    expect(step(copy)).toBe(step(stepped()));
    expect(inspect(value)).toBe(printed);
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
