import type { OwnBytes } from "@borrowkit/common";
import { type Bytes, checkObject, isBytes, refuse, viewBytes } from "@borrowkit/common";
import { isIterable } from "../shared/check.ts";
import { layoutOf, recordError, type TlvOptions } from "./layout.ts";

/** A record to write. What `readTlv` yields is one. */
export interface TlvInput {
  /** What kind of record it is. */
  readonly tag: number;
  /** Bytes, or the records nested in this one. */
  readonly value: Bytes | Iterable<TlvInput>;
}

/** Far beyond any real format, and well within the call stack. It also stops a cycle. */
const maxDepth = 1000;

function largestIn(width: number): number {
  return Math.min(256 ** width - 1, Number.MAX_SAFE_INTEGER);
}

/**
 * Writes nested records in one pass, filling in each length once its value is written.
 *
 * @throws `RangeError`, with the record's `offset`, if a tag or length does not fit its field.
 *
 * @example
 * ```ts
 * import { writeTlv } from "@borrowkit/scan/tlv";
 *
 * const records = [{ tag: 7, value: Uint8Array.of(65, 66) }];
 * Array.from(writeTlv(records, { tagBytes: 1, lengthBytes: 1 })); // => [7, 2, 65, 66]
 * ```
 */
export function writeTlv(records: Iterable<TlvInput>, options: TlvOptions = {}): OwnBytes {
  if (!isIterable(records)) refuse("writeTlv: records", "an iterable", records);
  const { tagBytes, lengthBytes, littleEndian } = layoutOf("writeTlv", options);
  const headerBytes = tagBytes + lengthBytes;
  const maxTag = largestIn(tagBytes);
  const maxLength = largestIn(lengthBytes);
  let output = new Uint8Array(64);
  let end = 0;

  function setField(at: number, width: number, value: number): void {
    for (let i = 0, rest = value; i < width; i++, rest = Math.floor(rest / 256)) {
      output[at + (littleEndian ? i : width - 1 - i)] = rest % 256;
    }
  }

  function checkFits(offset: number, recordEnd: number): void {
    const length = recordEnd - offset - headerBytes;
    if (length > maxLength) {
      const problem = `must be at most ${maxLength}, got ${length} or more; raise lengthBytes`;
      throw recordError("writeTlv", "length", offset, problem);
    }
  }

  function write(record: TlvInput, outermost: number, depth: number): void {
    checkObject("writeTlv: each record", record);
    const { tag, value } = record;
    const offset = end;
    if (typeof tag !== "number") refuse("writeTlv: tag", "a number", tag);
    if (!Number.isInteger(tag) || tag < 0 || tag > maxTag) {
      throw recordError(
        "writeTlv",
        "tag",
        offset,
        `must be an integer from 0 to ${maxTag}, got ${tag}`,
      );
    }
    if (depth > maxDepth) throw recordError("writeTlv", "depth", offset, `is over ${maxDepth}`);
    const bytes = isBytes(value) ? viewBytes("writeTlv: value", value) : undefined;
    if (!bytes && !isIterable(value)) refuse("writeTlv: value", "bytes or records", value);

    // Checked before anything grows. Of the enclosing records, the outermost overflows first.
    end += headerBytes + (bytes?.length ?? 0);
    checkFits(offset, end);
    checkFits(outermost, end);
    if (end > output.length) {
      const grown = new Uint8Array(Math.max(end, 2 * output.length));
      grown.set(output);
      output = grown;
    }

    if (bytes) output.set(bytes, offset + headerBytes);
    else for (const child of value as Iterable<TlvInput>) write(child, outermost, depth + 1);
    setField(offset, tagBytes, tag);
    setField(offset + tagBytes, lengthBytes, end - offset - headerBytes);
  }

  for (const record of records) write(record, end, 1);
  return end === output.length ? output : output.slice(0, end);
}
