import { refuse } from "@borrowkit/common";
import type { ByteBuffer } from "./byte-buffer.ts";
import { putVarint, SPLIT } from "./varint.ts";

/** How `ByteWriter.prefixed` writes a length: the name of the method that reads it back. */
export type LengthPrefix =
  | "u8"
  | "i8"
  | "u16"
  | "i16"
  | "u32"
  | "i32"
  | "u64"
  | "i64"
  | "varint"
  | "zigzag";

/** How many bytes to set aside for `prefix`. A varint may turn out to need more. */
export function prefixSize(prefix: LengthPrefix): number {
  switch (prefix) {
    case "u8":
    case "i8":
    case "varint":
    case "zigzag":
      return 1;
    case "u16":
    case "i16":
      return 2;
    case "u32":
    case "i32":
      return 4;
    case "u64":
    case "i64":
      return 8;
  }
  const expected = '"u8" to "u64", "i8" to "i64", "varint" or "zigzag"';
  const Failure = typeof prefix === "string" ? RangeError : TypeError;
  return refuse("ByteWriter.prefixed: prefix", expected, prefix, Failure);
}

/** Fills the `size` bytes set aside at `start` with the length of all that follows them. */
export function fillPrefix(
  buffer: ByteBuffer,
  start: number,
  prefix: LengthPrefix,
  size: number,
  littleEndian: boolean,
): void {
  const length = buffer.length - start - size;
  if (prefix === "varint" || prefix === "zigzag") {
    fillVarint(buffer, start, prefix === "zigzag" ? 2 * length : length);
    return;
  }
  // Every prefix can hold a signed byte.
  if (length > 127) checkFits(prefix, size, length);
  for (let i = 0, rest = length; i < size; i++, rest = Math.floor(rest / 256)) {
    buffer.bytes[start + (littleEndian ? i : size - 1 - i)] = rest;
  }
}

function checkFits(prefix: LengthPrefix, size: number, length: number): void {
  const max = 256 ** size / (prefix.startsWith("i") ? 2 : 1) - 1;
  if (length > max) {
    refuse("ByteWriter.prefixed: length", `at most ${max} for "${prefix}"`, length, RangeError);
  }
}

function fillVarint(buffer: ByteBuffer, start: number, value: number): void {
  let extra = 0;
  for (let rest = value; rest > 127; rest = Math.floor(rest / 128)) extra++;
  if (extra > 0) {
    buffer.reserve(extra).copyWithin(start + 1 + extra, start + 1, buffer.length);
    buffer.length += extra;
  }
  putVarint(buffer.bytes, start, Math.floor(value / SPLIT), value % SPLIT);
}
