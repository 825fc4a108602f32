import { createReadStream } from "node:fs";
import type { ChunkDigest } from "@borrowkit/cycler/hash";
import { forEachRow } from "@borrowkit/lines";
import { fileError, UserError } from "./user-error.ts";

/** One line of the `hash` command's output. */
export interface Sum {
  offset: number;
  algorithm: string;
  hex: string;
}

/** A chunk as it is printed. */
export function toSum({ offset, algorithm, digest }: ChunkDigest): Sum {
  return { offset, algorithm, hex: Buffer.from(digest).toString("hex") };
}

/** The line that `readSums` reads back. */
export function formatSum({ offset, algorithm, hex }: Sum): string {
  return `${offset}\t${algorithm}\t${hex}\n`;
}

/** Reads the `hash` command's output back, however a shell or an editor saved it. */
export async function readSums(path: string): Promise<Sum[]> {
  const sums: Sum[] = [];
  try {
    await forEachRow(createReadStream(path), (row) => {
      if (row.length === 0) return;
      const [offset = "", algorithm = "", hex = ""] = row.toArray();
      if (row.length !== 3 || !/^\d+$/.test(offset) || !/^[\da-f]+$/i.test(hex)) {
        const got = JSON.stringify(row.line.slice(0, 40));
        throw new UserError(
          `${path}:${row.lineNumber}: expected OFFSET ALGORITHM DIGEST, got ${got}`,
        );
      }
      sums.push({ offset: Number(offset), algorithm, hex });
    });
  } catch (error) {
    throw fileError(path, error);
  }
  return sums;
}
