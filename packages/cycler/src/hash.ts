export type { Bytes } from "@borrowkit/common";
export type {
  ChunkDigest,
  ChunkRange,
  ChunkWithBytes,
  ExpectedChunk,
  StoredChunk,
} from "./chunk.ts";
export { hashChunks } from "./hash-chunks.ts";
export type { Hasher } from "./hasher.ts";
export type { HashOptions } from "./plan.ts";
export type { ByteSource } from "./source.ts";
export { type ChunkReport, verifyChunks } from "./verify-chunks.ts";
export { type WebAlgorithm, webHasher } from "./web-hasher.ts";
