import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { parseArgs } from "node:util";
import { type ChunkReport, type Hasher, hashChunks, verifyChunks } from "@borrowkit/cycler/hash";
import { nodeHasher } from "@borrowkit/cycler/node";
import { splitInt } from "@borrowkit/split";
import { onlyFile } from "../arguments.ts";
import { print, report } from "../output.ts";
import { withProgress } from "../progress.ts";
import { formatSum, readSums, type Sum, toSum } from "../sums.ts";
import { fileError, UserError } from "../user-error.ts";

/** How a file is cut and hashed. What is left out comes from a default, or from the sums. */
interface Recipe {
  algorithms: string[] | undefined;
  chunkSize: number | undefined;
}

const units = new Map(Object.entries({ "": 1, K: 2 ** 10, M: 2 ** 20, G: 2 ** 30 }));
const defaultAlgorithms: readonly string[] = ["sha256", "sha512"];
const defaultChunkSize = 2 ** 20;
const maxChunkSize = 2 ** 30;

function parseSize(text: string): number {
  const [count = 0, unit = ""] = (text.length < 16 && splitInt(text)) || [];
  const size = count * (units.get(unit.toUpperCase()) ?? 0);
  if (size > 0 && size <= maxChunkSize) return size;
  const got = JSON.stringify(text);
  throw new UserError(`hash: --chunk-size must be from 1 to 1G, such as 4096 or 64K, got ${got}`);
}

function hasherFor(algorithm: string): Hasher<Uint8Array> {
  try {
    return nodeHasher(algorithm);
  } catch {
    const got = JSON.stringify(algorithm);
    throw new UserError(`hash: an algorithm must be one that Node has, such as sha256, got ${got}`);
  }
}

function hashersOf({ algorithms }: Recipe): Hasher[] {
  return (algorithms ?? defaultAlgorithms).map(hasherFor);
}

async function printSums(path: string, recipe: Recipe): Promise<void> {
  const hashers = hashersOf(recipe);
  const { chunkSize = defaultChunkSize } = recipe;
  try {
    const { size } = await stat(path);
    const chunks = hashChunks(createReadStream(path), hashers, { chunkSize });
    for await (const chunk of withProgress(chunks, size)) await print(formatSum(toSum(chunk)));
  } catch (error) {
    throw fileError(path, error);
  }
}

/** Works out how `sums` were made, and refuses flags or lines that contradict it. */
function recipeOf(sums: readonly Sum[], sumsPath: string, flags: Recipe): Recipe {
  if (sums.length === 0) return flags;
  const algorithms = flags.algorithms ?? sums.map(({ algorithm }) => algorithm);
  // A single sum does not show the chunk size, only that the whole file fitted in it.
  const chunkSize = flags.chunkSize ?? (sums[1]?.offset || maxChunkSize);
  for (const [index, { offset, algorithm }] of sums.entries()) {
    const expected = `${index * chunkSize} ${algorithms[index % algorithms.length]}`;
    const got = `${offset} ${algorithm}`;
    if (got.toLowerCase() !== expected.toLowerCase()) {
      const fault = `sum ${index + 1} must start "${expected}", got "${got}"`;
      throw new UserError(`${sumsPath}: ${fault}; a line is missing, or other flags made it`);
    }
  }
  return { algorithms, chunkSize };
}

/** A digest of the wrong length means that the sums are damaged, not the file. */
function checkDigestLengths(sums: readonly Sum[], sumsPath: string): void {
  const digits = new Map<string, number>();
  for (const [index, { algorithm, hex }] of sums.entries()) {
    const wanted = digits.get(algorithm) ?? 2 * hasherFor(algorithm).digest(Buffer.of()).length;
    digits.set(algorithm, wanted);
    if (hex.length !== wanted) {
      const fault = `sum ${index + 1} must have ${wanted} hex digits, got ${hex.length}`;
      throw new UserError(`${sumsPath}: ${fault}`);
    }
  }
}

async function verify(path: string, sums: readonly Sum[], recipe: Recipe): Promise<ChunkReport> {
  const hashers = hashersOf(recipe);
  const { chunkSize = defaultChunkSize } = recipe;
  const expected = sums.map((sum, index) => ({ ...sum, index, digest: sum.hex }));
  try {
    const { size } = await stat(path);
    const source = withProgress<Buffer>(createReadStream(path), size);
    return await verifyChunks(source, hashers, expected, { chunkSize });
  } catch (error) {
    throw fileError(path, error);
  }
}

async function check(path: string, sumsPath: string, flags: Recipe): Promise<void> {
  const expected = await readSums(sumsPath);
  const recipe = recipeOf(expected, sumsPath, flags);
  checkDigestLengths(expected, sumsPath);
  const { ok, differing, missing, extra } = await verify(path, expected, recipe);
  for (const [kind, chunks] of Object.entries({ differs: differing, missing, extra })) {
    for (const { offset } of chunks) await print(`${offset}\t${kind}\n`);
  }
  const matching = expected.length - differing.length - missing.length;
  const total = expected.length + extra.length;
  report(`${path}: ${ok ? "OK" : "FAILED"}, ${matching} of ${total} chunks match`);
  if (ok) return;
  if (expected.length === 0) report(`${sumsPath}: it holds no sums, so only an empty file matches`);
  if (expected.length === 1 && flags.chunkSize === undefined) {
    report(`${sumsPath}: its one sum was taken to cover the whole file; if not, give --chunk-size`);
  }
  process.exitCode = 1;
}

/** Prints a sum for each chunk of a file, or checks the file against earlier sums. */
export async function hash(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      algorithms: { type: "string" },
      "chunk-size": { type: "string" },
      check: { type: "string" },
    },
  });
  const path = onlyFile("hash", positionals);
  const flags: Recipe = {
    algorithms: values.algorithms?.split(",").map((name) => name.trim()),
    chunkSize: values["chunk-size"] === undefined ? undefined : parseSize(values["chunk-size"]),
  };
  return values.check === undefined ? printSums(path, flags) : check(path, values.check, flags);
}
