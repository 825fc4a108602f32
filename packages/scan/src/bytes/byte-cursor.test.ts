import { setImmediate } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { ByteCursor, EndOfInputError } from "../bytes.ts";

const hex = (text: string) => Uint8Array.from(Buffer.from(text, "hex"));
const singly = (bytes: Uint8Array) => Array.from(bytes, (byte) => Uint8Array.of(byte));

function errorOf(fn: () => unknown) {
  try {
    fn();
  } catch (error) {
    return error;
  }
}

const numbers = {
  u8: "getUint8",
  i8: "getInt8",
  u16: "getUint16",
  i16: "getInt16",
  u32: "getUint32",
  i32: "getInt32",
  u64: "getBigUint64",
  i64: "getBigInt64",
  f32: "getFloat32",
  f64: "getFloat64",
};

test("reads chunks as a DataView reads them joined, through appends and rewinds", () => {
  const chunk = fc.uint8Array({ maxLength: 12 });
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(numbers), "cut", "skip"),
    count: fc.nat(15),
    order: fc.constantFrom(undefined, true, false),
    appended: fc.array(chunk, { maxLength: 2 }),
    keep: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(chunk), fc.boolean(), fc.array(step), (chunks, littleEndian, steps) => {
      const cursor = new ByteCursor(chunks, { littleEndian });
      const all = chunks.flatMap((bytes) => [...bytes]);
      let offset = 0;
      for (const { name, count, order, appended, keep } of steps) {
        const size = name in numbers ? Number(name.slice(1)) / 8 : count;
        const read = () => cursor[name](name in numbers ? order : count);
        all.push(...appended.flatMap((bytes) => [...bytes]));
        const next = Uint8Array.from(all.slice(offset, offset + size));
        const missing = size - next.length;
        cursor.attempt(() => {
          for (const bytes of appended) cursor.append(bytes);
          if (name === "cut") expect(read()).toEqual(missing ? undefined : next);
          else if (missing)
            expect(errorOf(read)).toMatchObject({ name: "EndOfInputError", missing });
          else if (name === "skip") read();
          else
            expect(read()).toBe(new DataView(next.buffer)[numbers[name]](0, order ?? littleEndian));
          expect(cursor.offset).toBe(missing ? offset : offset + size);
          return keep || undefined;
        });
        if (keep && !missing) offset += size;
        expect([cursor.offset, cursor.remaining]).toEqual([offset, all.length - offset]);
      }
    }),
    { numRuns: 500 },
  );
});

test("cut is a view within a chunk, up to its edges, and a copy across two", () => {
  const chunks = [hex("0102"), hex("030405"), hex("06")];
  const cursor = new ByteCursor(chunks);
  const owners = [2, 2, 2].map((count) => {
    const { buffer } = cursor.cut(count);
    return chunks.findIndex((chunk) => chunk.buffer === buffer);
  });
  expect(owners).toEqual([0, 1, -1]);
});

test.each([
  hex("0102").buffer,
  Buffer.from([1, 2]),
  new DataView(hex("00010203").buffer, 1, 2),
  runInNewContext("Uint8Array.of(1, 2)"),
  runInNewContext("Uint8Array.of(1, 2).buffer"),
  new Set(singly(hex("0102"))),
])("takes bytes in any wrapping: %#", (input) => {
  expect(new ByteCursor(input).u16()).toBe(0x0102);
});

test("releases chunks once they are consumed and no attempt needs them", async () => {
  const cursor = new ByteCursor();
  const buffers = [1, 2, 3].map((byte) => {
    const chunk = new Uint8Array(100).fill(byte);
    cursor.append(chunk);
    return new WeakRef(chunk.buffer);
  });
  async function alive() {
    await setImmediate();
    gc();
    return buffers.map((buffer) => buffer.deref() !== undefined);
  }
  cursor.attempt(() => cursor.skip(300));
  expect([cursor.u8(), await alive()]).toEqual([1, [true, true, true]]);
  cursor.skip(149);
  expect([cursor.u8(), await alive()]).toEqual([2, [false, true, true]]);
  cursor.skip(149);
  expect([await alive(), cursor.remaining]).toEqual([[false, false, false], 0]);
});

test("peek and cutUntil see the chunks as joined, through appends and rewinds", () => {
  // Few different bytes, so that delimiters overlap themselves and each other.
  const few = (limits) => fc.uint8Array({ max: 1, ...limits });
  const step = fc.record({
    appended: few({ maxLength: 5 }),
    which: fc.nat(2),
    ahead: fc.nat(12),
    keep: fc.boolean(),
    inSub: fc.boolean(),
  });
  const delimiters = fc.array(few({ minLength: 1, maxLength: 5 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(delimiters, fc.array(step, { size: "medium" }), (sought, steps) => {
      const whole = new ByteCursor();
      let unread = Buffer.alloc(0);
      for (const { appended, which, ahead, keep, inSub } of steps) {
        whole.append(appended);
        unread = Buffer.concat([unread, appended]);
        const seen = inSub ? unread.subarray(0, ahead) : unread;
        const delimiter = sought[which];
        const index = seen.indexOf(delimiter);
        whole.attempt(() => {
          const cursor = inSub ? whole.sub(seen.length) : whole;
          expect([cursor.peek(), cursor.peek(ahead)]).toEqual([seen[0], seen[ahead]]);
          const before = cursor.cutUntil(delimiter.length === 1 ? delimiter[0] : delimiter);
          expect(before).toEqual(index < 0 ? undefined : new Uint8Array(seen.subarray(0, index)));
          expect(cursor.remaining).toBe(seen.length - Math.max(index, 0));
          if (index >= 0) cursor.skip(1);
          return keep || undefined;
        });
        if (keep) unread = unread.subarray(inSub ? seen.length : index + 1);
      }
    }),
    { numRuns: 300 },
  );
});

test("cutUntil searches each chunk once, through rewinds and other searches", ({
  onTestFinished,
}) => {
  const cursor = new ByteCursor(Buffer.from("key:"));
  const search = vi.spyOn(Uint8Array.prototype, "indexOf");
  onTestFinished(() => search.mockRestore());
  for (let chunks = 0; chunks < 500; chunks++) {
    cursor.append(new Uint8Array(10));
    cursor.attempt(
      () => cursor.cutUntil(58) && (cursor.cutUntil(hex("0d0a")) ?? cursor.cutUntil(10)),
    );
  }
  expect(search.mock.calls.length).toBeLessThan(4 * 500);
  for (let byte = 200; byte < 250; byte++) expect(cursor.cutUntil(byte)).toBeUndefined();
  cursor.append(hex("0d0a"));
  expect(cursor.cutUntil(hex("0d0a").buffer)).toHaveLength(5004);
});

describe("sub", () => {
  test("has its own offset and its parent's byte order, and the parent moves past it", () => {
    const cursor = new ByteCursor([hex("0001"), hex("020304")], { littleEndian: true });
    cursor.skip(1);
    const part = cursor.sub(3);
    expect([cursor.u8(), part.offset, part.remaining, part.u16()]).toEqual([4, 0, 3, 0x0201]);
    expect([part.attempt(() => part.cut(2)), part.u8(), part.peek()]).toEqual([
      undefined,
      3,
      undefined,
    ]);
  });

  test.each(["u16", "varint", "utf8", "skip", "sub"])("calls an overrun by %s corrupt", (name) => {
    const cursor = new ByteCursor(hex("800102"));
    const part = cursor.sub(1);
    const error = errorOf(() => part[name](name === "u16" ? false : 2));
    const problem = "input at offset 0 is too short by 1; it overruns its sub(1)";
    expect(error).toEqual(new RangeError(`ByteCursor.${name}: ${problem}`));
    expect([error instanceof EndOfInputError, part.offset, cursor.u8()]).toEqual([false, 0, 1]);
  });

  test("cannot grow", () => {
    expect(() => new ByteCursor().sub(0).append(hex("00"))).toThrow("cannot grow");
  });
});

describe("varints", () => {
  function encode(value: bigint): number[] {
    return value < 128n ? [Number(value)] : [Number(value & 127n) | 128, ...encode(value >> 7n)];
  }

  test("agree with an encoder at every width, whole, a byte at a time, or with more behind", () => {
    const values = fc
      .tuple(fc.bigInt(0n, 2n ** 64n - 1n), fc.bigInt(0n, 63n))
      .map(([value, shift]) => value >> shift);
    const edges = [2n ** 28n, 2n ** 53n - 1n, 2n ** 53n, 2n ** 64n - 1n, 0n];
    fc.assert(
      fc.property(values, (value) => {
        const bytes = Uint8Array.from(encode(value));
        const signed = value % 2n ? -(value + 1n) / 2n : value / 2n;
        for (const input of [bytes, singly(bytes), Buffer.concat([bytes], 16)]) {
          const cursor = new ByteCursor(input);
          expect([cursor.varint64(), cursor.offset]).toEqual([value, bytes.length]);
          expect(new ByteCursor(input).zigzag64()).toBe(signed);
          if (value < 2n ** 53n) {
            expect(new ByteCursor(input).varint()).toBe(Number(value));
            expect(new ByteCursor(input).zigzag()).toBe(Number(signed));
          } else expect(() => new ByteCursor(input).varint()).toThrow("longer than 53 bits");
        }
      }),
      { examples: edges.map((value) => [value]), numRuns: 300 },
    );
  });

  test("of a negative number point to signedVarint", () => {
    const cursor = new ByteCursor(hex("fbffffffffffffffff01"));
    expect(() => cursor.varint()).toThrow("signedVarint if it is negative");
    expect(cursor.signedVarint()).toBe(-5);
  });

  test.each([
    ["zigzag", 2n ** 54n - 1n],
    ["zigzag", 2n ** 54n],
    ["signedVarint", 2n ** 53n],
    ["signedVarint", 2n ** 64n - 2n ** 53n],
  ])("that %s cannot return exactly are refused and not consumed: %s", (name, value) => {
    const cursor = new ByteCursor(Uint8Array.from(encode(value)));
    expect(() => cursor[name]()).toThrow("longer than 53 bits");
    expect(cursor.offset).toBe(0);
  });

  test("may be padded", () => {
    expect(new ByteCursor(hex("9601")).varint()).toBe(150);
    expect(new ByteCursor(hex("96818080808080808000")).varint()).toBe(150);
  });

  test.each(["", "80", "ffffffffffffffffff"])("that are unfinished ask for more: %s", (text) => {
    const cursor = new ByteCursor(hex(text));
    expect([errorOf(() => cursor.varint64()).missing, cursor.offset]).toEqual([1, 0]);
  });

  test.each(["ffffffffffffffffff02", "80808080808080808080"])(
    "that are corrupt do not: %s",
    (text) => {
      const cursor = new ByteCursor(hex(text));
      const error = errorOf(() => cursor.varint64());
      expect(error).toEqual(
        new RangeError("ByteCursor.varint64: number at offset 0 is longer than 64 bits"),
      );
      expect([error instanceof EndOfInputError, cursor.offset]).toEqual([false, 0]);
    },
  );
});

describe("utf8", () => {
  test("reads across chunks and from shared memory, and keeps a byte-order mark", () => {
    expect(new ByteCursor(singly(Buffer.from("\ufeff😀"))).utf8(7)).toBe("\ufeff😀");
    expect(new ByteCursor(new Uint8Array(new SharedArrayBuffer(2)).fill(97)).utf8(2)).toBe("aa");
  });

  test("tells invalid from unfinished, and consumes neither", () => {
    const cursor = new ByteCursor(hex("61c3"));
    expect(() => cursor.utf8(2)).toThrow(SyntaxError);
    expect(() => cursor.utf8(3)).toThrow("ByteCursor.utf8: input at offset 0 is too short by 1");
    cursor.append(hex("a9"));
    expect(cursor.utf8(3)).toBe("aé");
  });
});

test.each([
  [() => new ByteCursor(""), "ByteCursor: chunk must be bytes, got a string"],
  [() => new ByteCursor([1]), new TypeError("ByteCursor: chunk must be bytes, got 1")],
  [
    () => new ByteCursor([], true),
    new TypeError("ByteCursor: options must be an object, got true"),
  ],
  [() => new ByteCursor([], { littleEndian: 1 }), TypeError],
  [(it) => it.append(null), new TypeError("ByteCursor.append: chunk must be bytes, got null")],
  [
    (it) => it.u16("big"),
    new TypeError('ByteCursor.u16: littleEndian must be a boolean, got "big"'),
  ],
  [
    (it) => it.skip(-1),
    new RangeError("ByteCursor.skip: count must be a non-negative integer, got -1"),
  ],
  [
    (it) => it.cut(NaN),
    new RangeError("ByteCursor.cut: count must be a non-negative integer, got NaN"),
  ],
  [(it) => it.peek(-1), "ByteCursor.peek: offset must be a non-negative integer, got -1"],
  [(it) => it.cutUntil(258), "delimiter must be a byte from 0 to 255, got 258"],
  [(it) => it.cutUntil("\n"), "delimiter must be bytes, got a string"],
  [(it) => it.cutUntil(hex("")), "delimiter must be non-empty, got 0 bytes"],
  [(it) => it.sub(4), EndOfInputError],
  [(it) => it.utf8(2 ** 50), EndOfInputError],
  [(it) => it.attempt(() => it.u8() + it.u32()), EndOfInputError],
  [(it) => it.attempt(async () => it.u8()), TypeError],
])("a failure consumes nothing: %s", (misuse, error) => {
  const cursor = new ByteCursor(hex("010203"));
  expect(() => misuse(cursor)).toThrow(error);
  expect([cursor.offset, cursor.remaining]).toEqual([0, 3]);
});

test("text of any length is read as it was written, wherever the chunks are cut", () => {
  const texts = fc.oneof(
    fc.string({ unit: "binary-ascii", maxLength: 40, size: "max" }),
    fc.string({ unit: "binary" }),
  );
  fc.assert(
    fc.property(texts, fc.nat(60), (text, cut) => {
      const whole = Buffer.from(`<${text}>`);
      const cursor = new ByteCursor([whole.subarray(0, cut), whole.subarray(cut)]);
      expect([1, whole.length - 2, 1].map((count) => cursor.utf8(count))).toEqual(["<", text, ">"]);
    }),
  );
});
