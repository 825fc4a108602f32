import { createHash } from "node:crypto";
import type { OwnBytes } from "@borrowkit/common";
import { checkString, describe } from "@borrowkit/common";
import type { Hasher } from "./hasher.ts";

/**
 * Returns a sync hasher on `node:crypto`, for any algorithm that `createHash` knows.
 *
 * @throws `RangeError` if Node has no such algorithm.
 *
 * @example
 * ```ts
 * import { nodeHasher } from "@borrowkit/cycler/node";
 *
 * const digest = nodeHasher("md5").digest(Buffer.from("abc"));
 * Buffer.from(digest).toString("hex"); // => "900150983cd24fb0d6963f7d28e17f72"
 * ```
 */
export function nodeHasher(algorithm: string): Hasher<OwnBytes> {
  checkString("nodeHasher: algorithm", algorithm);
  try {
    // `getHashes` leaves out aliases that work, such as "SHA-256", so try the name instead.
    createHash(algorithm);
  } catch (cause) {
    const message = `nodeHasher: algorithm must be a hash that node:crypto has, got ${describe(algorithm)}`;
    throw new RangeError(`${message}; crypto.getHashes() lists them`, { cause });
  }
  return { algorithm, digest: (bytes) => createHash(algorithm).update(bytes).digest() };
}
