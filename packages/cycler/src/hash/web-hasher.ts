import type { OwnBytes } from "@borrowkit/common";
import { refuse, tagOf, viewBytes } from "@borrowkit/common";
import type { Hasher } from "./hasher.ts";

/** The digests that Web Crypto has on every runtime. */
export type WebAlgorithm = "SHA-1" | "SHA-256" | "SHA-384" | "SHA-512";

/**
 * Returns an async hasher on Web Crypto. It gains from `concurrency` where that runs on other threads.
 *
 * @throws `TypeError` where there is no Web Crypto, as on a page that is not served over HTTPS.
 *
 * @example
 * ```ts
 * import { webHasher } from "@borrowkit/cycler/hash";
 *
 * const digest = await webHasher("SHA-256").digest(new TextEncoder().encode("abc"));
 * digest.length; // => 32
 * ```
 */
export function webHasher(algorithm: WebAlgorithm): Hasher<Promise<OwnBytes>> {
  if (typeof algorithm !== "string" || !/^SHA-(1|256|384|512)$/i.test(algorithm)) {
    const expected = '"SHA-1", "SHA-256", "SHA-384" or "SHA-512"';
    const Failure = typeof algorithm === "string" ? RangeError : TypeError;
    refuse("webHasher: algorithm", expected, algorithm, Failure);
  }
  const subtle = globalThis.crypto?.subtle;
  if (!subtle) {
    throw new TypeError(
      "webHasher: crypto.subtle must be available, got undefined; serve the page over HTTPS",
    );
  }
  return {
    algorithm,
    async digest(bytes: Uint8Array): Promise<OwnBytes> {
      const data = acceptable(viewBytes("Hasher.digest: bytes", bytes));
      return new Uint8Array(await subtle.digest(algorithm, data));
    },
  };
}

/** Web Crypto refuses shared and resizable memory, so those are copied. */
function acceptable(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const { buffer } = bytes;
  const plain = tagOf(buffer) === "ArrayBuffer" && !(buffer as { resizable?: boolean }).resizable;
  return plain ? (bytes as Uint8Array<ArrayBuffer>) : bytes.slice();
}
