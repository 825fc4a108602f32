import { Readable } from "node:stream";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { reactive } from "vue";
import { hashChunks, webHasher } from "../hash.ts";
import { cycle } from "../index.ts";
import { nodeHasher } from "../node.ts";
import { collect, identity, model, slowIdentity } from "../testing/helpers.ts";

function* reusingOneBuffer(pieces) {
  const buffer = new Uint8Array(64);
  for (const piece of pieces) {
    buffer.set(piece);
    yield buffer.subarray(0, piece.length);
    buffer.fill(0xee);
  }
}

const sources = {
  bytes: (pieces) => Buffer.concat(pieces),
  array: (pieces) => pieces,
  blob: (pieces) => new Blob(pieces),
  "Node stream": (pieces) => Readable.from(pieces),
  "web stream that is not iterable": (pieces) => {
    const stream = ReadableStream.from(pieces);
    return { locked: false, getReader: () => stream.getReader() };
  },
  "generator that reuses its buffer": reusingOneBuffer,
  "async generator that reuses its buffer": async function* (pieces) {
    yield* reusingOneBuffer(pieces);
  },
};

test.each(Object.entries(sources))(
  "the result ignores how a source is cut: %s",
  async (_, make) => {
    const md5 = nodeHasher("md5");
    const lateMd5 = {
      algorithm: "md5",
      digest: async (bytes) => md5.digest(await slowIdentity.digest(bytes)),
    };
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.uint8Array({ maxLength: 40, size: "max" })),
        fc.array(fc.constantFrom(nodeHasher("sha1"), webHasher("SHA-256"), lateMd5), {
          minLength: 1,
        }),
        fc.integer({ min: 1, max: 30 }),
        fc.integer({ min: 1, max: 4 }),
        async (pieces, hashers, chunkSize, concurrency) => {
          const algorithms = hashers.map(({ algorithm }) => algorithm);
          expect(
            await collect(hashChunks(make(pieces), hashers, { chunkSize, concurrency })),
          ).toStrictEqual(model(Buffer.concat(pieces), algorithms, chunkSize));
        },
      ),
      { numRuns: 50 },
    );
  },
);

test.each(Object.entries(sources))("keepBytes gives each chunk its own: %s", async (_, make) => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.uint8Array({ maxLength: 40, size: "max" })),
      fc.integer({ min: 1, max: 30 }),
      fc.integer({ min: 1, max: 3 }),
      async (pieces, chunkSize, concurrency) => {
        const whole = Buffer.concat(pieces);
        const options = { chunkSize, concurrency, keepBytes: true };
        const chunks = await collect(hashChunks(make(pieces), slowIdentity, options));
        for (const piece of pieces) piece.fill(0);
        expect(Buffer.concat(chunks.map(({ bytes }) => bytes))).toEqual(whole);
        for (const { bytes, digest, length } of chunks) {
          expect([bytes, bytes.buffer.byteLength]).toEqual([digest, length]);
        }
      },
    ),
    { numRuns: 15 },
  );
});

test("prints its settings without reading, and works inside Vue's reactive", async () => {
  const chunks = hashChunks("ab", identity, { chunkSize: 1 });
  expect(inspect(chunks)).toBe("hashChunks { chunkSize: 1, concurrency: 1 }");
  expect(await collect(reactive({ chunks }).chunks)).toHaveLength(2);
});

test("a string is UTF-8, wherever its surrogate pairs fall, in chunks of 1 MiB by default", async () => {
  for (const text of ["", "é\ud83d", "😀".repeat(300_000), `a${"😀".repeat(300_000)}`]) {
    expect(await collect(hashChunks(text, nodeHasher("md5")))).toEqual(
      model(Buffer.from(text), ["md5"], 2 ** 20),
    );
  }
});

test("any buffer or view, of any realm, is read as its own bytes", async () => {
  const shared = new SharedArrayBuffer(2);
  new Uint8Array(shared).set([1, 2]);
  const { buffer } = Uint8Array.of(0, 0, 1, 2, 0, 0);
  const foreign = runInNewContext("Uint8Array.of(1, 2)");
  for (const bytes of [
    shared,
    new DataView(buffer, 2, 2),
    new Uint16Array(buffer, 2, 1),
    foreign,
    foreign.buffer,
  ]) {
    const [{ digest }] = await collect(hashChunks(bytes, identity));
    expect(digest).toStrictEqual(Uint8Array.of(1, 2));
  }
});

test.each([1, 3])(
  "a long source reuses a few buffers, with concurrency %i",
  async (concurrency) => {
    const buffers = new Set();
    const hasher = {
      algorithm: "spy",
      digest: async (bytes) => buffers.add(bytes.buffer) && bytes,
    };
    const pieces = Array(1000).fill(new Uint8Array(7));
    expect(await collect(hashChunks(pieces, hasher, { chunkSize: 10, concurrency }))).toHaveLength(
      700,
    );
    expect(buffers.size).toBeLessThanOrEqual(concurrency);
  },
);

test("bytes in memory are not copied, and a short source does not pay for a large chunkSize", async () => {
  const digest = vi.fn(() => new Uint8Array());
  const bytes = new Uint8Array(8);
  await collect(hashChunks(bytes, { algorithm: "spy", digest }, { chunkSize: 4, concurrency: 2 }));
  await collect(hashChunks(bytes, { algorithm: "spy", digest }, { chunkSize: 2 ** 31 - 1 }));
  const [first, second, short] = digest.mock.calls.map(([chunk]) => chunk.buffer);
  expect([first === bytes.buffer, second === bytes.buffer, short.byteLength]).toEqual([
    true,
    true,
    8,
  ]);
});

test("a buffer taken away is an error, not a shorter source", async () => {
  const bytes = new Uint8Array(4);
  const chunks = hashChunks(bytes, identity, { chunkSize: 2 });
  await chunks.next();
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  await expect(chunks.next()).rejects.toThrow("must be left intact");
  expect(() => hashChunks(bytes, identity)).toThrow("source must be bytes, got a detached buffer");
});

test.each([
  [[[]], RangeError, "hashers must be non-empty, got 0 hashers"],
  [["md5"], TypeError, 'hashers must be a hasher or an array of hashers, got "md5"'],
  [[cycle([identity])], TypeError, "hashers must be a hasher or an array of hashers, got cycle"],
  [
    [[identity, () => {}]],
    TypeError,
    "hashers[1] must be an object with algorithm and digest, got function",
  ],
  [[{ digest() {} }], TypeError, "hashers.algorithm must be a string, got undefined"],
  [[[{ algorithm: "a" }]], TypeError, "hashers[0].digest must be a function, got undefined"],
  [[{ ...identity, serial: 1 }], TypeError, "hashers.serial must be a boolean, got 1"],
  [[identity, { keepBytes: "no" }], TypeError, 'keepBytes must be a boolean, got "no"'],
  [[identity, 4], TypeError, "options must be an object, got 4"],
  [[identity, { chunkSize: 0 }], RangeError, "chunkSize must be a positive integer, got 0"],
  [[identity, { chunkSize: "4" }], TypeError, 'chunkSize must be a positive integer, got "4"'],
  [
    [identity, { chunkSize: 2 ** 31 }],
    RangeError,
    "chunkSize must be at most 2147483647, got 2147483648",
  ],
  [
    [identity, { concurrency: Infinity }],
    RangeError,
    "concurrency must be a positive integer, got Infinity",
  ],
  [
    [identity, { signal: new AbortController() }],
    TypeError,
    "signal must be an AbortSignal, got abortcontroller",
  ],
])(
  "a bad argument fails at the call and leaves the source alone (%#)",
  (args, Failure, message) => {
    const stream = new ReadableStream();
    expect(() => hashChunks(stream, ...args)).toThrow(new Failure(`hashChunks: ${message}`));
    expect(stream.locked).toBe(false);
  },
);

test("a bad source fails at the call", () => {
  for (const source of [undefined, null, 4, {}, Promise.resolve("a")]) {
    expect(() => hashChunks(source, identity)).toThrow(
      "hashChunks: source must be a string, bytes,",
    );
  }
  expect(() => hashChunks([1], identity)).toThrow("hashChunks: source[0] must be bytes, got 1");
  const stream = new ReadableStream();
  stream.getReader();
  expect(() => hashChunks(stream, identity)).toThrow("source must be an unlocked stream");
});
