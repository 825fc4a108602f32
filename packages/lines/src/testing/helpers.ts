import fc from "fast-check";
import { forEachLine, forEachRow, type LineOptions, type LineSource, lines } from "../index.ts";

/** Gives each line of `source` to `fn`, through one of the public functions. */
export type Read = (
  source: LineSource,
  fn: (line: string) => unknown,
  options?: LineOptions,
) => Promise<void>;

/** The three ways to read, so that a law is written once. */
export const readers: [name: string, read: Read][] = [
  [
    "lines",
    async (source, fn, options) => {
      for await (const line of lines(source, options)) await fn(line);
    },
  ],
  ["forEachLine", forEachLine],
  ["forEachRow", (source, fn, options) => forEachRow(source, (row) => fn(row.line), options)],
];

/** The lines that were delivered, and the error that came after them, if any. */
export interface Outcome {
  lines: string[];
  error?: string;
}

/** Reads all that can be read. */
export async function outcome(
  source: LineSource,
  options?: LineOptions,
  read: Read = forEachLine,
): Promise<Outcome> {
  const delivered: string[] = [];
  try {
    await read(source, (line) => void delivered.push(line), options);
    return { lines: delivered };
  } catch (error) {
    return { lines: delivered, error: String(error) };
  }
}

/** The plain model of splitting. */
export function splitLines(text: string): string[] {
  const parts = text.replace(/^\ufeff/, "").split(/\r\n|\r|\n/);
  return parts.at(-1) === "" ? parts.slice(0, -1) : parts;
}

/** Sizes of chunks, empty ones included. */
export const chunkSizes: fc.Arbitrary<number[]> = fc.array(fc.nat(6), { maxLength: 40 });

/** Cuts `whole` into chunks of the given sizes, and one more for the rest. */
export function cut<T extends string | Uint8Array>(whole: T, sizes: number[]): T[] {
  let at = 0;
  return [...sizes, whole.length].map((size) => {
    at += size;
    return whole.slice(at - size, at) as T;
  });
}

/** Joins text, as UTF-8, and single bytes. */
export function bytes(...parts: (string | number)[]): Uint8Array {
  return Uint8Array.from(
    parts.flatMap((part) =>
      typeof part === "string" ? [...new TextEncoder().encode(part)] : part,
    ),
  );
}

/** The heap's size once garbage is gone. */
export function heapUsed(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

/** All that `items` yields. */
export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}
