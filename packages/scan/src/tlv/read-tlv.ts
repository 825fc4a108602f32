import { type Bytes, expose, viewBytes } from "@borrowkit/common";
import { type Layout, layoutOf, recordError, type TlvOptions } from "./layout.ts";

/** A record that was read. */
export interface TlvRecord {
  /** What kind of record it is. */
  readonly tag: number;
  /** A view of the value. If it holds records, pass it to `readTlv` again. */
  readonly value: Uint8Array;
  /** Where the record's header starts in the bytes that were read. */
  readonly offset: number;
}

/**
 * Yields the records in `input`, one at a time as they are asked for.
 *
 * @throws `RangeError`, with the record's `offset`, on reaching a record that overruns `input`.
 *
 * @example
 * ```ts
 * import { readTlv } from "@borrowkit/scan/tlv";
 *
 * const records = readTlv(Uint8Array.of(7, 2, 65, 66), { tagBytes: 1, lengthBytes: 1 });
 * Array.from(records, ({ tag, value }) => [tag, value.length]); // => [[7, 2]]
 * ```
 */
export function readTlv(input: Bytes, options: TlvOptions = {}): IterableIterator<TlvRecord> {
  const bytes = viewBytes("readTlv: input", input);
  const progress = { offset: 0, remaining: bytes.length };
  const iterator = records(bytes, layoutOf("readTlv", options), progress);
  expose(iterator, () => ({ name: "readTlv", contents: () => progress }));
  return iterator;
}

function* records(
  bytes: Uint8Array,
  layout: Layout,
  progress: { offset: number; remaining: number },
): Generator<TlvRecord> {
  const { tagBytes, lengthBytes, littleEndian } = layout;
  const headerBytes = tagBytes + lengthBytes;

  function field(at: number, width: number): number {
    let value = 0;
    for (let i = 0; i < width; i++) {
      value = value * 256 + (bytes[at + (littleEndian ? width - 1 - i : i)] as number);
    }
    return value;
  }

  for (let offset = 0; offset < bytes.length; ) {
    const start = offset + headerBytes;
    const left = bytes.length - start;
    if (left < 0) {
      throw recordError(
        "readTlv",
        "header",
        offset,
        `must be ${headerBytes} bytes, got ${headerBytes + left}`,
      );
    }
    const tag = field(offset, tagBytes);
    if (!Number.isSafeInteger(tag))
      throw recordError("readTlv", "tag", offset, "is longer than 53 bits");
    const length = field(offset + tagBytes, lengthBytes);
    if (length > left) {
      throw recordError(
        "readTlv",
        "length",
        offset,
        `must be at most the ${left} bytes left, got ${length}`,
      );
    }
    progress.offset = start + length;
    progress.remaining = left - length;
    yield { tag, value: bytes.subarray(start, start + length), offset };
    offset = start + length;
  }
}
