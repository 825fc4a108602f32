import fc from "fast-check";
import { expect, test } from "vitest";
import { readTlv, type TlvInput, writeTlv } from "../tlv.ts";

const narrow = { tagBytes: 1, lengthBytes: 1 };
const leaf = (size: number) => ({ tag: 1, value: new Uint8Array(size) });

test("writes what a plain model does, and what readTlv reads", () => {
  const { record } = fc.letrec((tie) => ({
    record: fc.record({
      tag: fc.nat(255),
      value: fc.oneof(
        { maxDepth: 3 },
        fc.uint8Array({ maxLength: 300, size: "max" }),
        fc.array(tie("record"), { maxLength: 3 }),
      ),
    }),
  }));
  const layouts = fc.record({
    tagBytes: fc.integer({ min: 1, max: 8 }),
    lengthBytes: fc.integer({ min: 2, max: 8 }),
    littleEndian: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(record, { maxLength: 4 }), layouts, (records, layout) => {
      function field(value: number, width: number) {
        const bytes = [...Buffer.from(value.toString(16).padStart(2 * width, "0"), "hex")];
        return layout.littleEndian ? bytes.reverse() : bytes;
      }
      function model({ tag, value }: TlvInput): number[] {
        const body = Array.isArray(value) ? value.flatMap(model) : [...value];
        return [...field(tag, layout.tagBytes), ...field(body.length, layout.lengthBytes), ...body];
      }
      const written = writeTlv(records, layout);
      expect([...new Uint8Array(written.buffer)]).toEqual(records.flatMap(model));
      expect(writeTlv(readTlv(written, layout), layout)).toEqual(written);
    }),
  );
});

test.each([
  [4, 2 ** 32 - 1],
  [8, 2 ** 53 - 1],
])("keeps the largest tag of %i bytes", (tagBytes, tag) => {
  const [record] = readTlv(writeTlv([{ tag, value: [] }], { tagBytes }), { tagBytes });
  expect(record.tag).toBe(tag);
  expect(() => writeTlv([{ tag: tag + 1, value: [] }], { tagBytes })).toThrow(RangeError);
});

test("a length may fill its field, and not pass it", () => {
  expect(writeTlv([leaf(255)], narrow)).toHaveLength(257);
  expect(() => writeTlv([leaf(1), { tag: 2, value: [leaf(256)] }], narrow)).toThrow(
    expect.objectContaining({
      message:
        "writeTlv: length of the record at offset 5 must be at most 255, got 256 or more; raise lengthBytes",
      offset: 5,
    }),
  );
});

test("allocates nothing for a value that does not fit", () => {
  const huge = leaf(100_000_000);
  const before = process.memoryUsage().arrayBuffers;
  expect(() => writeTlv([huge], narrow)).toThrow(RangeError);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1_000_000);
});

test("stops and closes endless children once their parent is full", () => {
  let closed = false;
  function* endless() {
    try {
      while (true) yield leaf(10);
    } finally {
      closed = true;
    }
  }
  expect(() => writeTlv([leaf(1), { tag: 2, value: endless() }], narrow)).toThrow("offset 3 ");
  expect(closed).toBe(true);
});

test("refuses a record that holds itself", () => {
  const record = { tag: 1, value: [] };
  record.value.push(record);
  expect(() => writeTlv([record])).toThrow("depth of the record at offset 8000 is over 1000");
});

test.each([
  [leaf(1), new TypeError("writeTlv: records must be an iterable, got object")],
  [[{ tag: "1", value: [] }], new TypeError('writeTlv: tag must be a number, got "1"')],
  [[{ tag: -1, value: [] }], RangeError],
  [[{ tag: 0.5, value: [] }], RangeError],
  [[{ tag: 1, value: "AB" }], new TypeError('writeTlv: value must be bytes or records, got "AB"')],
  [[{ tag: 1, value: [65] }], new TypeError("writeTlv: each record must be an object, got 65")],
])("refuses %j", (records, error) => {
  expect(() => writeTlv(records)).toThrow(error);
});
