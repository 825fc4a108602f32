import {
  type Bytes,
  checkBoolean,
  checkFunction,
  checkString,
  isObject,
  refuse,
} from "@borrowkit/common";

/** A hash algorithm, sync or async. `Digest` narrows what `digest` returns. */
export interface Hasher<Digest extends Bytes | PromiseLike<Bytes> = Bytes | PromiseLike<Bytes>> {
  /** The name reported with each digest. */
  readonly algorithm: string;
  /** Hashes one whole chunk. `bytes` is lent until the result is ready: do not change or keep it. */
  digest(bytes: Uint8Array): Digest;
  /** Set it if `digest` keeps state across an `await`: then `concurrency` never overlaps its calls. */
  readonly serial?: boolean | undefined;
}

/** Checks one hasher or an array of them, and returns a snapshot. */
export function listHashers(call: string, hashers: unknown): Hasher[] {
  if (!Array.isArray(hashers)) {
    if (isObject(hashers) && "digest" in hashers) return [checkHasher(`${call}: hashers`, hashers)];
    refuse(`${call}: hashers`, "a hasher or an array of hashers", hashers);
  }
  if (hashers.length === 0) {
    throw new RangeError(`${call}: hashers must be non-empty, got 0 hashers`);
  }
  return Array.from(hashers, (hasher, index) => checkHasher(`${call}: hashers[${index}]`, hasher));
}

function checkHasher(subject: string, hasher: unknown): Hasher {
  if (!isObject(hasher)) refuse(subject, "an object with algorithm and digest", hasher);
  const { algorithm, digest, serial } = hasher as Hasher;
  checkString(`${subject}.algorithm`, algorithm);
  checkFunction(`${subject}.digest`, digest);
  if (serial !== undefined) checkBoolean(`${subject}.serial`, serial);
  return hasher as Hasher;
}
