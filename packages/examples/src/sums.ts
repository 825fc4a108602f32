import { createReadStream } from "node:fs";
import type { ChunkDigest } from "@borrowkit/cycler/hash";
import { forEachRow } from "@borrowkit/lines";
import { fileError, UserError } from "./user-error.ts";

/** One line of the `hash` command's output. */
export interface Sum {
  offset: number;
  algorithm: string;
  /** In hex. */
  digest: string;
}

/** The line that `readSums` reads back: offset, algorithm and digest, with tabs between them. */
export function formatSum({ offset, algorithm, digest }: ChunkDigest): string {
  return `${offset}\t${algorithm}\t${Buffer.from(digest).toString("hex")}\n`;
}

/** Reads the `hash` command's output back, however a shell or an editor saved it. */
export async function readSums(path: string): Promise<Sum[]> {
  const sums: Sum[] = [];
  try {
    await forEachRow(createReadStream(path), (row) => {
      if (row.length === 0) return;
      const [offset = "", algorithm = "", digest = ""] = row.toArray();
      if (row.length !== 3 || !/^\d+$/.test(offset) || !/^[\da-f]+$/i.test(digest)) {
        const got = JSON.stringify(row.line.slice(0, 40));
        throw new UserError(
          `${path}:${row.lineNumber}: expected OFFSET ALGORITHM DIGEST, got ${got}`,
        );
      }
      sums.push({ offset: Number(offset), algorithm, digest });
    });
  } catch (error) {
    throw fileError(path, error);
  }
  return sums;
}
