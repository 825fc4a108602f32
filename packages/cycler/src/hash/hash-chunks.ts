import {
  type AsyncDisposal,
  type Bytes,
  type ChunkReader,
  type ChunkSource,
  checkBoolean,
  disposable,
  expose,
  isBytes,
  openBytes,
} from "@borrowkit/common";
import type { ChunkDigest, ChunkWithBytes } from "./chunk.ts";
import type { Hasher } from "./hasher.ts";
import { Pipeline } from "./pipeline.ts";
import { type HashOptions, makePlan, type Plan } from "./plan.ts";
import type { ByteSource } from "./source.ts";

/**
 * Like `hashChunks` without `keepBytes`, but each chunk also has its own copy of its `bytes`.
 *
 * @example
 * ```ts
 * import { hashChunks, webHasher } from "@borrowkit/cycler/hash";
 *
 * const parts: string[] = [];
 * const chunks = hashChunks("hello", webHasher("SHA-256"), { chunkSize: 4, keepBytes: true });
 * for await (const { bytes } of chunks) parts.push(new TextDecoder().decode(bytes));
 * parts; // => ["hell", "o"]
 * ```
 */
export function hashChunks(
  source: ByteSource | ChunkSource<Bytes>,
  hashers: Hasher | readonly Hasher[],
  options: HashOptions & { keepBytes: true },
): AsyncGenerator<ChunkWithBytes, void, undefined> & AsyncDisposal;
/**
 * Cuts `source` into chunks of `chunkSize` bytes (the last may be shorter), gives each to the next
 * hasher in turn, and yields the digests in order. Stopping early closes the source, and so
 * does `await using`, which unlike `return` does not wait for a pending `next`.
 *
 * @param source A string, bytes, a `Blob`, a `Response`, or a stream or iterable of bytes.
 *
 * @example
 * ```ts
 * import { hashChunks, webHasher } from "@borrowkit/cycler/hash";
 *
 * const lengths: number[] = [];
 * for await (const chunk of hashChunks("hello", webHasher("SHA-256"), { chunkSize: 4 })) {
 *   lengths.push(chunk.length);
 * }
 * lengths; // => [4, 1]
 * ```
 */
export function hashChunks(
  source: ByteSource | ChunkSource<Bytes>,
  hashers: Hasher | readonly Hasher[],
  options?: HashOptions & { keepBytes?: boolean | undefined },
): AsyncGenerator<ChunkDigest, void, undefined> & AsyncDisposal;
export function hashChunks(
  source: unknown,
  hashers: Hasher | readonly Hasher[],
  options: HashOptions & { keepBytes?: boolean | undefined } = {},
): AsyncGenerator<ChunkDigest, void, undefined> & AsyncDisposal {
  const plan = makePlan("hashChunks", hashers, options);
  const { keepBytes = false } = options;
  checkBoolean("hashChunks: keepBytes", keepBytes);
  const digests = startHashing(source, { ...plan, keepBytes });
  const { chunkSize, concurrency } = plan;
  expose(digests, () => ({ name: "hashChunks", contents: () => ({ chunkSize, concurrency }) }));
  return digests;
}

/** Takes the source over at once, and reads from it when the first digest is asked for. */
export function startHashing(
  source: unknown,
  plan: Plan,
): AsyncGenerator<ChunkDigest, void, undefined> & AsyncDisposal {
  const reader = openBytes(plan.call, source, plan.signal);
  const digests = generate(reader, new Pipeline(reader, plan, isBytes(source)));
  // A generator that has not started skips its `finally`, and would leave the source open.
  void digests.next();
  return disposable(digests as AsyncGenerator<ChunkDigest, void, undefined>, async (cause) => {
    // Closing the reader ends the pending `next`, behind which `return` waits.
    await Promise.all([reader.close(cause), digests.return()]);
  });
}

/** Yields `undefined` once, to stop inside its `try`, and then the digests. */
async function* generate(
  reader: ChunkReader,
  pipeline: Pipeline,
): AsyncGenerator<ChunkDigest | undefined, void, undefined> {
  try {
    yield;
    for (;;) {
      const next = pipeline.next();
      const chunk = next instanceof Promise ? await next : next;
      if (!chunk) return;
      yield chunk;
    }
  } catch (error) {
    // As in `for await`, the first error wins over one from closing.
    await reader.release();
    throw error;
  } finally {
    await reader.close();
  }
}
