import { checkInteger, refuseNumber, signalOf } from "@borrowkit/common";
import { type Hasher, listHashers } from "./hasher.ts";

/** Options for `hashChunks` and `verifyChunks`. */
export interface HashOptions {
  /** Bytes in each chunk, less than 2 GiB. The default is 1 MiB. */
  chunkSize?: number | undefined;
  /** The most chunks that async hashers work on at once. The default is 1. */
  concurrency?: number | undefined;
  /** Stops the work, closes the source and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** The checked arguments of one run. */
export interface Plan {
  /** The public function, for error messages. */
  readonly call: string;
  readonly chunkSize: number;
  readonly concurrency: number;
  readonly keepBytes: boolean;
  readonly signal: AbortSignal | undefined;
  hasherFor(index: number): Hasher;
}

const DEFAULT_CHUNK_SIZE = 1_048_576;
/** The most that Node's `createHash` and Web Crypto take in one call. */
const MAX_CHUNK_SIZE = 2_147_483_647;

/** Checks everything but the source, which must stay untouched if an argument is bad. */
export function makePlan(call: string, hashers: unknown, options: HashOptions): Plan {
  const turns = listHashers(call, hashers);
  const signal = signalOf(call, options);
  const { chunkSize = DEFAULT_CHUNK_SIZE, concurrency = 1 } = options;
  checkInteger(`${call}: chunkSize`, chunkSize, 1);
  if (chunkSize > MAX_CHUNK_SIZE) {
    refuseNumber(`${call}: chunkSize`, `at most ${MAX_CHUNK_SIZE}`, chunkSize);
  }
  checkInteger(`${call}: concurrency`, concurrency, 1);
  const hasherFor = (index: number): Hasher => turns[index % turns.length] as Hasher;
  return { call, chunkSize, concurrency, keepBytes: false, signal, hasherFor };
}
