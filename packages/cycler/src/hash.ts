export type { Bytes } from "@borrowkit/common";
export type {
  ChunkDigest,
  ChunkRange,
  ChunkWithBytes,
  ExpectedChunk,
  StoredChunk,
} from "./hash/chunk.ts";
export { hashChunks } from "./hash/hash-chunks.ts";
export type { Hasher } from "./hash/hasher.ts";
export type { HashOptions } from "./hash/plan.ts";
export type { ByteSource } from "./hash/source.ts";
export { type ChunkReport, verifyChunks } from "./hash/verify-chunks.ts";
export { type WebAlgorithm, webHasher } from "./hash/web-hasher.ts";
