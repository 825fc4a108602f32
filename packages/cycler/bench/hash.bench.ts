import { createHash, subtle } from "node:crypto";
import type { Hasher } from "@borrowkit/cycler/hash";
import { type Contender, type Job, work } from "@borrowkit/tooling/bench";

type Data = Uint8Array<ArrayBuffer>;

const MIB = 1024 * 1024;
/** What a Node file stream delivers at a time. */
const PIECE = 64 * 1024;

function data(size: number): Data {
  return new Uint8Array(Buffer.alloc(size, "borrowkit cycler: "));
}

function* cut(bytes: Data, size: number): Generator<Data> {
  for (let start = 0; start < bytes.length; start += size)
    yield bytes.subarray(start, start + size);
}

async function* stream(bytes: Data): AsyncGenerator<Data> {
  yield* cut(bytes, PIECE);
}

function ours(
  name: string,
  how: { web?: boolean; streamed?: boolean; concurrency?: number },
): Contender<Data> {
  return {
    name,
    role: "ours",
    async load(): Promise<Job<Data>> {
      const { hashChunks, webHasher } = await import("@borrowkit/cycler/hash");
      const { nodeHasher } = await import("@borrowkit/cycler/node");
      const hasher: Hasher = how.web ? webHasher("SHA-256") : nodeHasher("sha256");
      return {
        async warm(): Promise<void> {
          const others = [nodeHasher("md5"), webHasher("SHA-1")];
          for (const source of ["text ".repeat(999), new Blob([data(9999)]), cut(data(9999), 7)]) {
            for await (const _ of hashChunks(source, others, { chunkSize: 100 }));
          }
        },
        async run(bytes: Data): Promise<Uint8Array[]> {
          const source = how.streamed ? stream(bytes) : bytes;
          const options = { chunkSize: MIB, concurrency: how.concurrency };
          const digests: Uint8Array[] = [];
          for await (const { digest } of hashChunks(source, hasher, options)) digests.push(digest);
          return digests;
        },
      };
    },
  };
}

function builtIn(
  name: string,
  run: (bytes: Data) => Uint8Array[] | Promise<Uint8Array[]>,
): Contender<Data> {
  return { name, role: "peer", load: () => ({ run }) };
}

function hashSlices(bytes: Data): Uint8Array[] {
  return Array.from(cut(bytes, MIB), (chunk) => createHash("sha256").update(chunk).digest());
}

async function hashStream(bytes: Data): Promise<Uint8Array[]> {
  const digests: Uint8Array[] = [];
  let hash = createHash("sha256");
  let filled = 0;
  for await (let piece of stream(bytes)) {
    while (filled + piece.length >= MIB) {
      digests.push(hash.update(piece.subarray(0, MIB - filled)).digest());
      piece = piece.subarray(MIB - filled);
      hash = createHash("sha256");
      filled = 0;
    }
    hash.update(piece);
    filled += piece.length;
  }
  if (filled > 0) digests.push(hash.digest());
  return digests;
}

async function hashWithWebCrypto(bytes: Data): Promise<Uint8Array[]> {
  const chunks = [...cut(bytes, MIB)].entries();
  const digests: Uint8Array[] = [];
  async function worker(): Promise<void> {
    for (const [index, chunk] of chunks) {
      digests[index] = new Uint8Array(await subtle.digest("SHA-256", chunk));
    }
  }
  await Promise.all(Array.from({ length: 4 }, worker));
  return digests;
}

const common = {
  input: (): Data => data(32 * MIB),
  otherInputs: (): Data[] => [data(1000), data(3 * MIB + 5)],
  answer: (digests: Uint8Array[]): string => Buffer.concat(digests).toString("hex"),
};

export default [
  work({
    ...common,
    title: "hash bytes in chunks",
    method: "SHA-256 of each 1 MiB of 32 MiB in memory.",
    contenders: [ours("hashChunks, nodeHasher", {}), builtIn("createHash loop", hashSlices)],
  }),
  work({
    ...common,
    title: "hash a stream in chunks",
    method: "SHA-256 of each 1 MiB of 32 MiB, arriving 64 KiB at a time.",
    note: "A hasher takes a whole chunk, so small pieces are first copied together; the loop hashes each where it lies.",
    contenders: [
      ours("hashChunks, nodeHasher", { streamed: true }),
      builtIn("createHash loop", hashStream),
    ],
  }),
  work({
    ...common,
    title: "hash chunks concurrently",
    method: "SHA-256 of each 1 MiB of 32 MiB, four at once with Web Crypto.",
    contenders: [
      ours("webHasher, concurrency 4", { web: true, concurrency: 4 }),
      builtIn("subtle.digest, 4 at once", hashWithWebCrypto),
    ],
  }),
];
