import type { Bytes, OwnBytes } from "@borrowkit/common";

/** Where a chunk lies in its source. */
export interface ChunkRange {
  /** The chunk's number, from 0. */
  index: number;
  /** How many bytes come before it. */
  offset: number;
  /** Its size in bytes. */
  length: number;
}

/** A chunk's place and its hash. */
export interface ChunkDigest extends ChunkRange {
  /** The `algorithm` of the hasher whose turn it was. */
  algorithm: string;
  /** The hash, in memory of its own. */
  digest: OwnBytes;
}

/** What `hashChunks` yields with `keepBytes: true`. */
export interface ChunkWithBytes extends ChunkDigest {
  /** The bytes that were hashed, in memory of their own. */
  bytes: OwnBytes;
}

/** A chunk to compare with: a {@link ChunkDigest} whose digest may be any kind of bytes. */
export interface ExpectedChunk extends ChunkRange {
  /** The name of the algorithm that made `digest`. */
  algorithm: string;
  /** The hash that the chunk should have. */
  digest: Bytes;
}

/** An {@link ExpectedChunk} as it may come back from a file. */
export interface StoredChunk extends Omit<ExpectedChunk, "digest" | "length"> {
  /** The hash that the chunk should have, as bytes or as hex. */
  digest: Bytes | string;
  /** Its size in bytes. Without it, the digest alone decides, and `chunkSize` is reported. */
  length?: number | undefined;
}
