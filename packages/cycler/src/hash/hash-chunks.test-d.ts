import { createReadStream } from "node:fs";
import type { ReadableStream as NodeWebStream } from "node:stream/web";
import { expectTypeOf, test } from "vitest";
import {
  type ByteSource,
  type Bytes,
  type ChunkDigest,
  type ChunkReport,
  type ExpectedChunk,
  type Hasher,
  hashChunks,
  verifyChunks,
  webHasher,
} from "../hash.ts";
import { nodeHasher } from "../node.ts";

const hasher = webHasher("SHA-256");

test("every kind of source fits, and nothing that holds text or numbers", () => {
  expectTypeOf<
    string | Buffer | ArrayBuffer | DataView | File | Uint8Array[]
  >().toExtend<ByteSource>();
  expectTypeOf<ReadableStream<Uint8Array> | NodeWebStream<Uint8Array>>().toExtend<ByteSource>();
  expectTypeOf(createReadStream("file")).toExtend<ByteSource>();
  expectTypeOf<ReadableStream<string>>().not.toExtend<ByteSource>();
  expectTypeOf<string[]>().not.toExtend<ByteSource>();
  expectTypeOf<number[]>().not.toExtend<ByteSource>();
});

test("what hashChunks yields is what verifyChunks takes", () => {
  const chunks = hashChunks("text", [hasher, nodeHasher("md5")]);
  expectTypeOf(chunks).toExtend<AsyncIterable<ChunkDigest>>();
  expectTypeOf(verifyChunks("text", hasher, chunks)).toEqualTypeOf<Promise<ChunkReport>>();
});

test("a digest suits Web Crypto, and a stored one may be any bytes, or hex", () => {
  expectTypeOf<ChunkDigest["digest"]>().toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  const place = { index: 0, offset: 0, length: 4, algorithm: "SHA-256" };
  verifyChunks("text", hasher, [{ ...place, digest: new Uint8Array(32) as Uint8Array }]);
  verifyChunks("text", hasher, [{ ...place, digest: new ArrayBuffer(32) }]);
  verifyChunks("text", hasher, [{ ...place, digest: "00" }]);
  // @ts-expect-error: a digest is bytes or hex
  verifyChunks("text", hasher, [{ ...place, digest: [0] }]);
  expectTypeOf<ExpectedChunk["digest"]>().toEqualTypeOf<Bytes>();
});

test("chunks have bytes only with keepBytes, and a Response is a source", async () => {
  for await (const chunk of hashChunks(new Response(), hasher, { keepBytes: true })) {
    expectTypeOf(chunk.bytes).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  }
  for await (const chunk of hashChunks("", hasher, { keepBytes: Math.random() < 1 })) {
    expectTypeOf(chunk).toEqualTypeOf<ChunkDigest>();
  }
  // @ts-expect-error: a report has no bytes
  verifyChunks(new Response(), hasher, [], { keepBytes: true });
  // @ts-expect-error: text is no bytes
  hashChunks(["text"], hasher);
});

test("the built-in hashers say whether they are sync", () => {
  expectTypeOf(hasher.digest).returns.toEqualTypeOf<Promise<Uint8Array<ArrayBuffer>>>();
  expectTypeOf(nodeHasher("md5").digest).returns.toEqualTypeOf<Uint8Array<ArrayBuffer>>();
});

test("misuse does not compile", () => {
  // @ts-expect-error: Web Crypto has no MD5
  webHasher("MD5");
  // @ts-expect-error: a name is not a hasher
  hashChunks("text", "sha256");
  // @ts-expect-error: a digest is bytes, not hex
  ({ algorithm: "hex", digest: () => "00" }) satisfies Hasher;
});
