import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { ByteCursor, EndOfInputError, frames } from "../bytes.ts";

const bytes = (...values) => Uint8Array.from(values);
const u8 = (cursor) => cursor.u8();

async function framesOf(whole, size, read) {
  const chunks = [];
  for (let at = 0; at < whole.length; at += size) chunks.push(whole.subarray(at, at + size));
  const seen = [];
  for await (const frame of frames(chunks, read)) seen.push(frame);
  return seen;
}

async function expectInAnyChunks(whole, read, expected) {
  for (let size = 1; size <= whole.length; size++) {
    expect(await framesOf(whole, size, read)).toEqual(expected);
  }
}

describe("on a cursor", () => {
  test("returns the items, of which any but undefined counts", () => {
    const cursor = new ByteCursor(bytes(0, 1, 2, 9));
    const items = cursor.repeat(3, (lent, index) => [null, false, index][lent.u8()]);
    expect([items, cursor.repeat(0, u8), cursor.offset]).toEqual([[null, false, 2], [], 3]);
  });

  test("consumes nothing if it fails, and remembers nothing", () => {
    const cursor = new ByteCursor([bytes(1), bytes(2)]);
    expect(cursor.repeat(3, () => cursor.cut(1))).toBeUndefined();
    expect(() => cursor.repeat(3, u8)).toThrow(EndOfInputError);
    cursor.append(bytes(3));
    expect(cursor.repeat(3, () => -cursor.u8())).toEqual([-1, -2, -3]);
  });

  test("stops at a count that the input cannot back", () => {
    const cursor = new ByteCursor(bytes(1, 2));
    expect(() => cursor.repeat(2 ** 53 - 1, u8)).toThrow(EndOfInputError);
    expect(cursor.repeat(65_536, () => null)).toHaveLength(65_536);
    const message = "at most 65536 items in a row may take no bytes";
    expect(() => cursor.repeat(2 ** 32, () => cursor.cut(0))).toThrow(message);
    expect(() => cursor.repeat(60_000, () => cursor.repeat(60_000, () => 0))).toThrow(message);
  });

  test.each([
    [-1, u8, "count must be a non-negative integer, got -1"],
    [1, undefined, "fn must be a function, got undefined"],
    [1, async (cursor) => cursor.u8(), "fn must be synchronous, got a promise"],
  ])("refuses bad arguments (%#)", (count, fn, message) => {
    const cursor = new ByteCursor(bytes(1));
    expect(() => cursor.repeat(count, fn)).toThrow(`ByteCursor.repeat: ${message}`);
    expect(cursor.offset).toBe(0);
  });
});

describe("in frames", () => {
  const encode = (tree) => (Array.isArray(tree) ? [tree.length, ...tree.flatMap(encode)] : [tree]);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.integer({ min: 100, max: 255 }),
      fc.array(tie("tree"), { maxLength: 5 }),
    ),
  }));

  test.each([
    ["throws", u8],
    ["returns undefined", (cursor) => cursor.cut(1)?.[0]],
    ["asks what remains", (cursor) => (cursor.remaining < 1 ? undefined : cursor.u8())],
  ])("nested calls read each item once, if fn %s when short", async (_, readByte) => {
    await fc.assert(
      fc.asyncProperty(fc.array(tree), fc.integer({ min: 1, max: 9 }), async (trees, size) => {
        const finished = [];
        const read = (cursor) => {
          const { offset } = cursor;
          const byte = readByte(cursor);
          const item = byte < 100 ? cursor.repeat(byte, read) : byte;
          if (item !== undefined) finished.push(offset);
          return item;
        };
        const whole = Uint8Array.from(trees.flatMap(encode));
        expect(await framesOf(whole, size, read)).toEqual(trees);
        expect(finished).toHaveLength(whole.length);
      }),
    );
  });

  test("a finished call of primitives is not read again while a later one waits", async () => {
    const item = vi.fn((cursor) => cursor.cut(1)?.[0]);
    const read = (cursor) => {
      const keys = cursor.repeat(500, item);
      return keys && cursor.repeat(500, item)?.concat(keys);
    };
    expect(await framesOf(new Uint8Array(1000), 10, read)).toEqual([Array(1000).fill(0)]);
    expect(item.mock.calls.length).toBeLessThanOrEqual(1100);
  });

  test("what read does to the items of a finished call does not reach the next try", async () => {
    const read = (cursor) => [
      cursor.repeat(3, u8).reverse(),
      cursor.repeat(2, () => cursor.sub(1)).map(u8),
      cursor.repeat(2, () => cursor.repeat(2, u8)).map((row) => row.pop()),
      cursor.repeat(2, u8),
    ];
    const expected = [
      [3, 2, 1],
      [4, 5],
      [7, 9],
      [10, 11],
    ];
    await expectInAnyChunks(bytes(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11), read, [expected]);
  });

  test("two alternatives at one offset keep their own items", async () => {
    const wide = (cursor) => cursor.cut(2)?.join();
    const read = (cursor) =>
      cursor.repeat(3, wide) ?? cursor.repeat(3, () => cursor.cut(3)?.length);
    await expectInAnyChunks(bytes(1, 2, 3, 4, 5, 6), read, [["1,2", "3,4", "5,6"]]);
  });

  test("a call that is reached only with more bytes gets no other call's items", async () => {
    const read = (cursor) =>
      cursor.peek(3) === 4 ? cursor.repeat(5, u8) : cursor.repeat(5, () => -cursor.u8());
    await expectInAnyChunks(bytes(1, 2, 3, 4, 5), read, [[1, 2, 3, 4, 5]]);
  });

  test.each([
    (cursor) => cursor.peek() === 0,
    (cursor) => cursor.remaining > 0 && cursor.peek() === 0,
  ])("an item that looked past the end is read again (%#)", async (isPadded) => {
    const item = (cursor) => {
      const value = cursor.u8();
      if (isPadded(cursor)) cursor.skip(1);
      return value;
    };
    await expectInAnyChunks(bytes(1, 0, 2, 0, 3), (cursor) => cursor.repeat(3, item), [[1, 2, 3]]);
  });

  test("a list that overruns its sub is corrupt", async () => {
    const read = (cursor) => cursor.sub(2).repeat(3, (body) => body.cut(1));
    await expect(framesOf(bytes(1, 2, 3), 1, read)).rejects.toThrow("a read overran its sub");
  });
});
