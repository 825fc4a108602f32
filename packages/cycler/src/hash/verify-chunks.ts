import {
  type Bytes,
  type ChunkSource,
  checkSource,
  hasMethod,
  ignore,
  isBytes,
  openChunks,
  refuse,
  type WebStream,
} from "@borrowkit/common";
import type { ChunkDigest, ChunkRange, StoredChunk } from "./chunk.ts";
import { startHashing } from "./hash-chunks.ts";
import type { Hasher } from "./hasher.ts";
import { addExpected, type Expectation, type Manifest } from "./manifest.ts";
import { type HashOptions, makePlan, type Plan } from "./plan.ts";
import type { ByteSource } from "./source.ts";

/** What {@link verifyChunks} found. Each list is in order of index. */
export interface ChunkReport {
  /** Whether all three lists are empty. */
  ok: boolean;
  /** Chunks with another digest or length, each with the range that was expected. */
  differing: ChunkRange[];
  /** Expected chunks that lie past the end of the source. */
  missing: ChunkRange[];
  /** Chunks of the source that were not expected. */
  extra: ChunkRange[];
}

/**
 * Hashes `source` and reports which of its chunks are not as expected.
 *
 * @param expected What `hashChunks` yielded for the same hashers and `chunkSize`. A digest may be
 * bytes or hex.
 * @throws `RangeError` if `expected` was made with other hashers or another `chunkSize`. A bad
 * argument throws at the call, and does not reject.
 *
 * @example
 * ```ts
 * import { hashChunks, verifyChunks, webHasher } from "@borrowkit/cycler/hash";
 *
 * const sha256 = webHasher("SHA-256");
 * const expected = hashChunks("aabb", sha256, { chunkSize: 2 });
 * const { differing } = await verifyChunks("aabX", sha256, expected, { chunkSize: 2 });
 * differing; // => [{ index: 1, offset: 2, length: 2 }]
 * ```
 */
export function verifyChunks(
  source: ByteSource | ChunkSource<Bytes>,
  hashers: Hasher | readonly Hasher[],
  expected: Iterable<StoredChunk> | AsyncIterable<StoredChunk> | WebStream<StoredChunk>,
  options: HashOptions = {},
): Promise<ChunkReport> {
  const plan = makePlan("verifyChunks", hashers, options);
  const subject = "verifyChunks: expected";
  if (typeof expected === "string") {
    throw new TypeError(`${subject} must be an iterable of chunks, got a string; parse it first`);
  }
  if (isBytes(expected)) refuse(subject, "an iterable of chunks", expected);
  checkSource(subject, expected);
  if (hasMethod(expected, Symbol.iterator) && !hasMethod(expected, Symbol.asyncIterator)) {
    const manifest: Manifest = new Map();
    for (const record of expected as Iterable<unknown>) addExpected(manifest, record, plan);
    return compare(startHashing(source, plan), manifest);
  }
  const actual = startHashing(source, plan);
  return collect(expected, plan).then(
    (manifest) => compare(actual, manifest),
    async (error) => {
      await actual.return().catch(ignore);
      throw error;
    },
  );
}

/** A `for await` that an abort can interrupt. */
async function collect(expected: unknown, plan: Plan): Promise<Manifest> {
  const manifest: Manifest = new Map();
  const reader = openChunks(plan.call, expected, plan.signal);
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      addExpected(manifest, step.value, plan);
    }
    return manifest;
  } finally {
    await reader.release();
  }
}

async function compare(actual: AsyncIterable<ChunkDigest>, unseen: Manifest): Promise<ChunkReport> {
  const differing: ChunkRange[] = [];
  const extra: ChunkRange[] = [];
  for await (const found of actual) {
    const wanted = unseen.get(found.index);
    unseen.delete(found.index);
    if (!wanted) extra.push(rangeOf(found));
    else if (!matches(wanted, found)) differing.push(rangeOf(wanted));
  }
  const missing = Array.from(unseen.values(), rangeOf).sort((a, b) => a.index - b.index);
  return { ok: differing.length + missing.length + extra.length === 0, differing, missing, extra };
}

/** It does not take constant time. */
function matches(wanted: Expectation, { length, digest }: ChunkDigest): boolean {
  return (
    (!wanted.knowsLength || wanted.length === length) &&
    wanted.digest.length === digest.length &&
    wanted.digest.every((byte, index) => byte === digest[index])
  );
}

function rangeOf({ index, offset, length }: ChunkRange): ChunkRange {
  return { index, offset, length };
}
