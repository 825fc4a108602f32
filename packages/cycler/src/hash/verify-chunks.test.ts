import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { hashChunks, verifyChunks, webHasher } from "../hash.ts";
import { nodeHasher } from "../node.ts";
import { collect, model, never, settle } from "../testing/helpers.ts";

const hashers = [nodeHasher("sha256"), nodeHasher("sha1")];
const options = { chunkSize: 2 };
const record = (text) => model(Buffer.from(text), ["sha256", "sha1"], 2);

test("reports what a comparison of the texts themselves finds", async () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b") });
  const cut = (value) => value.match(/..?/g) ?? [];
  const ranges = (parts) =>
    parts.map(({ length }, index) => ({ index, offset: index * 2, length }));
  await fc.assert(
    fc.asyncProperty(text, text, text, async (start, oldEnd, newEnd) => {
      const [before, after] = [cut(start + oldEnd), cut(start + newEnd)];
      const expected = record(start + oldEnd).reverse();
      expect(await verifyChunks(start + newEnd, hashers, expected, options)).toStrictEqual({
        ok: oldEnd === newEnd,
        differing: ranges(before).filter(
          ({ index }) => index in after && before[index] !== after[index],
        ),
        missing: ranges(before).slice(after.length),
        extra: ranges(after).slice(before.length),
      });
    }),
  );
});

test.each(["toLowerCase", "toUpperCase"])("a manifest in hex survives JSON: %s", async (toCase) => {
  const json = JSON.stringify(
    record("abcde").map((chunk) => ({
      ...chunk,
      digest: Buffer.from(chunk.digest).toString("hex")[toCase](),
    })),
  );
  expect((await verifyChunks("abcde", hashers, JSON.parse(json), options)).ok).toBe(true);
  const { differing } = await verifyChunks("abXde", hashers, JSON.parse(json), options);
  expect(differing).toEqual([{ index: 1, offset: 2, length: 2 }]);
});

test("without lengths, the digests alone decide", async () => {
  const expected = record("abc").map(({ length: _, ...chunk }) => chunk);
  expect((await verifyChunks("abc", hashers, expected, options)).ok).toBe(true);
  const { differing } = await verifyChunks("abcd", hashers, expected, options);
  expect(differing).toEqual([{ index: 1, offset: 2, length: 2 }]);
});

test("the record may be a stream, whose early failure rejects and closes the source", async () => {
  const web = ReadableStream.from(record("abcde"));
  for (const expected of [Readable.from(record("abcde")), { getReader: () => web.getReader() }]) {
    expect((await verifyChunks("abcde", hashers, expected, options)).ok).toBe(true);
  }
  const source = Readable.from([]);
  const failure = new Error("broken");
  const broken = Readable.from([]).destroy(failure);
  await expect(verifyChunks(source, hashers, broken, options)).rejects.toBe(failure);
  expect(source.destroyed).toBe(true);
});

test("a chunk left out of the record is extra", async () => {
  const report = await verifyChunks("abcdef", hashers, record("abcdef").toSpliced(1, 1), options);
  expect(report).toEqual({
    ok: false,
    differing: [],
    missing: [],
    extra: [{ index: 1, offset: 2, length: 2 }],
  });
});

test("a digest that was cut short does not match", async () => {
  const [chunk] = record("ab");
  const report = await verifyChunks(
    "ab",
    hashers,
    [{ ...chunk, digest: new Uint8Array() }],
    options,
  );
  expect(report.differing).toHaveLength(1);
});

test("takes hashChunks itself, and Web Crypto checks what Node recorded", async () => {
  const web = [webHasher("SHA-256"), webHasher("SHA-1")];
  const expected = hashChunks("abcde", hashers, options);
  expect((await verifyChunks("abcde", web, expected, { ...options, concurrency: 2 })).ok).toBe(
    true,
  );
});

test.each([
  [{ index: -1 }, RangeError, "index must be a non-negative integer, got -1"],
  [{ index: 0 }, RangeError, "index must be unique, got 0"],
  [{ offset: "2" }, TypeError, 'offset must be a non-negative integer, got "2"'],
  [{ offset: 3 }, RangeError, "offset must be 2, got 3; pass the chunkSize that it was made with"],
  [
    { length: 3 },
    RangeError,
    "length must be at most 2, got 3; pass the chunkSize that it was made with",
  ],
  [{ algorithm: null }, TypeError, "algorithm must be a string, got null"],
  [
    { algorithm: "md5" },
    RangeError,
    'algorithm must be "sha1", got "md5"; pass the hashers that it was made with',
  ],
  [{ digest: { 0: 1 } }, TypeError, "digest must be bytes or hex, got object"],
  [{ digest: "abc" }, SyntaxError, 'digest must be pairs of hex digits, got "abc"'],
  [{ digest: "0x12" }, SyntaxError, 'digest must be pairs of hex digits, got "0x12"'],
  [{ digest: "" }, SyntaxError, 'digest must be pairs of hex digits, got ""'],
])("a record that cannot be compared fails at the call (%#)", (change, Failure, message) => {
  const [first, second] = record("abcd");
  const stream = new ReadableStream();
  expect(() => verifyChunks(stream, hashers, [first, { ...second, ...change }], options)).toThrow(
    new Failure(`verifyChunks: expected[1].${message}`),
  );
  expect(stream.locked).toBe(false);
});

test("other bad arguments fail at the call, under its own name", () => {
  expect(() => verifyChunks("", hashers, "")).toThrow(
    "verifyChunks: expected must be an iterable of chunks, got a string; parse it first",
  );
  expect(() => verifyChunks("", hashers, options)).toThrow("verifyChunks: expected must be");
  expect(() => verifyChunks("", hashers, [null])).toThrow(
    "expected[0] must be a chunk from hashChunks",
  );
  expect(() => verifyChunks(1, hashers, [])).toThrow("verifyChunks: source must be");
  expect(() => verifyChunks("", [], [])).toThrow("verifyChunks: hashers must be");
});

test("a source that fails rejects, rather than reporting chunks as missing", async () => {
  const source = new ReadableStream({ pull: (sink) => sink.error("broken") });
  await expect(verifyChunks(source, hashers, record("ab"), options)).rejects.toBe("broken");
});

test("a bad async record closes both itself and the source", async () => {
  const cancel = vi.fn();
  const expected = hashChunks("abcdefgh", hashers, { chunkSize: 3 });
  await expect(
    verifyChunks(new ReadableStream({ cancel }), hashers, expected, options),
  ).rejects.toThrow(RangeError);
  expect([cancel.mock.calls.length, await collect(expected)]).toEqual([1, []]);
});

test("an abort gets through an async record that hangs", async () => {
  const controller = new AbortController();
  const cancel = vi.fn();
  const expected = { [Symbol.asyncIterator]: () => ({ next: never }) };
  const report = verifyChunks(new ReadableStream({ cancel }), hashers, expected, {
    signal: controller.signal,
  });
  await settle();
  controller.abort("stop");
  await expect(report).rejects.toBe("stop");
  expect(cancel).toHaveBeenCalledOnce();
});
