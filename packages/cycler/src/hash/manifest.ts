import {
  checkInteger,
  checkString,
  describe,
  isBytes,
  isObject,
  refuse,
  refuseNumber,
  viewBytes,
} from "@borrowkit/common";
import type { ChunkRange, StoredChunk } from "./chunk.ts";
import type { Plan } from "./plan.ts";

/** One expected chunk, checked and copied. */
export interface Expectation extends ChunkRange {
  digest: Uint8Array;
  /** Whether `length` was given, and is not just the chunk size. */
  knowsLength: boolean;
}

/** The expected chunks, by index. */
export type Manifest = Map<number, Expectation>;

/**
 * Adds a copy of one expected chunk. A record made with other hashers or another chunk size is
 * refused, since comparing it would report sound data as damaged.
 */
export function addExpected(manifest: Manifest, record: unknown, plan: Plan): void {
  const { call, chunkSize } = plan;
  const subject = `${call}: expected[${manifest.size}]`;
  if (!isObject(record)) refuse(subject, "a chunk from hashChunks", record);
  const stored = record as StoredChunk;
  const { index, offset, length = chunkSize, algorithm } = stored;
  checkInteger(`${subject}.index`, index, 0);
  checkInteger(`${subject}.offset`, offset, 0);
  checkInteger(`${subject}.length`, length, 1);
  checkString(`${subject}.algorithm`, algorithm);
  const digest = copyDigest(`${subject}.digest`, stored.digest);

  if (manifest.has(index)) refuseNumber(`${subject}.index`, "unique", index);
  const mismatch = (field: string, wanted: string, actual: unknown, argument: string): never => {
    const problem = `${subject}.${field} must be ${wanted}, got ${describe(actual)}`;
    throw new RangeError(`${problem}; pass the ${argument} that it was made with`);
  };
  if (offset !== index * chunkSize) mismatch("offset", `${index * chunkSize}`, offset, "chunkSize");
  if (length > chunkSize) mismatch("length", `at most ${chunkSize}`, length, "chunkSize");
  const inTurn = plan.hasherFor(index).algorithm;
  if (plainName(algorithm) !== plainName(inTurn)) {
    mismatch("algorithm", describe(inTurn), algorithm, "hashers");
  }
  manifest.set(index, { index, offset, length, digest, knowsLength: stored.length !== undefined });
}

function copyDigest(subject: string, digest: unknown): Uint8Array {
  if (isBytes(digest)) return viewBytes(subject, digest).slice();
  if (typeof digest !== "string") refuse(subject, "bytes or hex", digest);
  if (digest.length % 2 || !/^[\da-f]+$/i.test(digest)) {
    refuse(subject, "pairs of hex digits", digest, SyntaxError);
  }
  return new Uint8Array(digest.length / 2).map((_, index) =>
    Number.parseInt(digest.slice(2 * index, 2 * index + 2), 16),
  );
}

/** Lets Web Crypto's `SHA-256` check what Node's `sha256` recorded. */
function plainName(algorithm: string): string {
  return algorithm.toLowerCase().replaceAll("-", "");
}
