import { createReadStream } from "node:fs";
import { readFile } from "node:fs/promises";
import { forEachLine, type ReadError, type ReadErrorCode } from "@borrowkit/lines";
import { fileError, type UserError } from "./user-error.ts";

/** What to tell the user to do about each kind of fault. */
export type Advice = Partial<Record<ReadErrorCode, string | undefined>>;

const usualAdvice: Advice = {
  INVALID_BYTES: "try --encoding windows-1252, or the code page that it was saved in",
  NUL_BYTE: "try --encoding utf-16le",
  NOT_TEXT: "unpack it, or save it as text",
};

/** The bytes of a file, or of standard input for `-`. The file is opened at the first read. */
export async function* chunksOf(path: string): AsyncGenerator<Uint8Array> {
  yield* path === "-" ? process.stdin : createReadStream(path);
}

/** Says what went wrong with `path`, with advice that names flags and not the library's options. */
export function readingError(path: string, error: unknown, advice: Advice = {}): UserError {
  const { code, reason } = error as Partial<ReadError>;
  if (code === undefined || reason === undefined) return fileError(path, error);
  const remedy = advice[code] ?? usualAdvice[code];
  return fileError(path, new Error(remedy ? `${reason}; ${remedy}` : reason, { cause: error }));
}

/** Reads a whole file of UTF-8, or of UTF-16 with a byte-order mark. A mark is kept. */
export async function readText(path: string): Promise<string> {
  try {
    const bytes = await readFile(path);
    // Only for its errors, which give the line and the cause.
    await forEachLine(bytes, () => {}, { maxLineLength: Infinity });
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  } catch (error) {
    const resave = "save it as UTF-8";
    throw readingError(path, error, { INVALID_BYTES: resave, NUL_BYTE: resave });
  }
}
