// A varint holds seven bits in each byte, lowest first, and the top bit says that more follow. One
// of up to 64 bits is handled as two numbers, `high * SPLIT + low`, which are each exact.

/** The weight of the high part: four bytes' worth of bits. */
export const SPLIT = 268_435_456;

/** The most bytes in a varint. */
export const MAX_VARINT_BYTES = 10;

/** One more than the high part of the largest 64-bit number. */
export const HIGH_64 = 68_719_476_736;

/** Writes a varint, for which there must be room, and returns the index just past it. */
export function putVarint(bytes: Uint8Array, from: number, high: number, low: number): number {
  let at = from;
  let rest = low;
  if (high > 0) {
    for (let i = 0; i < 4; i++, rest >>>= 7) bytes[at++] = rest | 128;
    // Up to 36 bits, which is too many to shift.
    for (rest = high; rest > 127; rest = Math.floor(rest / 128)) bytes[at++] = rest | 128;
  }
  for (; rest > 127; rest >>>= 7) bytes[at++] = rest | 128;
  bytes[at] = rest;
  return at + 1;
}
