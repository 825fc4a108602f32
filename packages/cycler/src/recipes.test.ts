import { createHash } from "node:crypto";
import { createReadStream, openAsBlob } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { hashChunks, verifyChunks, webHasher } from "./hash.ts";
import { cycle } from "./index.ts";
import { nodeHasher } from "./node.ts";
import { collect } from "./testing/helpers.ts";

const MIB = 1024 * 1024;
const content = Buffer.alloc(9 * MIB + 17, "no two parts are alike.");
const folder = await mkdtemp(join(tmpdir(), "cycler-"));
const path = join(folder, "file.bin");
await writeFile(path, content);
afterAll(() => rm(folder, { recursive: true }));

/** The hex hash of the hashes of `content` cut at the given MiB marks, by `node:crypto` alone. */
function hashOfParts(algorithm, marks) {
  const outer = createHash(algorithm);
  for (const [index, mark] of marks.entries()) {
    const part = content.subarray(mark * MIB, (marks[index + 1] ?? Infinity) * MIB);
    outer.update(createHash(algorithm).update(part).digest());
  }
  return outer.digest("hex");
}

test("two lazy stages share one rotation", () => {
  function* chunksOfTwo(items) {
    for (let start = 0; start < items.length; start += 2) yield items.slice(start, start + 2);
  }
  const rotation = cycle([(chunk) => chunk.map((n) => n + 1), (chunk) => chunk.toReversed()]);
  function* stage(chunks) {
    for (const chunk of chunks) yield rotation.call(chunk);
  }
  expect([...stage(stage(chunksOfTwo([0, 1, 2, 3])))].flat()).toEqual([2, 1, 4, 3]);
});

test("an S3 multipart ETag, which has one part for an empty file", async () => {
  const md5 = nodeHasher("md5");
  const multipartETag = async (source) => {
    const parts = await collect(hashChunks(source, md5, { chunkSize: 8 * MIB }));
    const digests = parts.map((part) => part.digest);
    if (digests.length === 0) digests.push(md5.digest(new Uint8Array()));
    return `${Buffer.from(md5.digest(Buffer.concat(digests))).toString("hex")}-${digests.length}`;
  };
  expect(await multipartETag(createReadStream(path))).toBe(`${hashOfParts("md5", [0, 8])}-2`);
  expect(await multipartETag("")).toBe("59adb24ef3cdbe0297f05b395827453f-1");
});

test("a Dropbox content hash, which has no block for an empty file", async () => {
  const sha256 = webHasher("SHA-256");
  const contentHash = async (file) => {
    const blocks = await collect(hashChunks(file, sha256, { chunkSize: 4 * MIB, concurrency: 2 }));
    const digest = await sha256.digest(Buffer.concat(blocks.map((block) => block.digest)));
    return Buffer.from(digest).toString("hex");
  };
  expect(await contentHash(await openAsBlob(path))).toBe(hashOfParts("sha256", [0, 4, 8]));
  expect(await contentHash(new Blob([]))).toBe(hashOfParts("sha256", []));
});

test("find and mend the damaged part of a download", async () => {
  const sha256 = nodeHasher("sha256");
  const expected = await collect(hashChunks(createReadStream(path), sha256));
  const download = Buffer.from(content.subarray(0, 8.5 * MIB));
  download[3 * MIB + 5] ^= 1;

  const { differing, missing } = await verifyChunks(download, sha256, expected);
  expect([differing, missing].map((list) => list.map(({ index }) => index))).toEqual([[3, 8], [9]]);

  const mended = Buffer.concat([download], content.length);
  for (const { offset, length } of [...differing, ...missing]) {
    content.copy(mended, offset, offset, offset + length);
  }
  expect(createHash("sha256").update(mended).digest()).toEqual(
    createHash("sha256").update(content).digest(),
  );
});
