import { checkBoolean, checkInteger, checkObject, isObject } from "@borrowkit/common";

// Reads and writes call these every time, so each builds its subject only once it has failed.

/** Refuses anything but a whole number of things to read. */
export function checkCount(call: string, count: number): void {
  if (!Number.isInteger(count) || count < 0) checkInteger(`${call}: count`, count, 0);
}

/** Refuses a byte order such as `"big"`, which would pass for `true`. */
export function checkByteOrder(call: string, littleEndian: unknown): void {
  if (typeof littleEndian !== "boolean") checkBoolean(`${call}: littleEndian`, littleEndian);
}

/** Checks an options object, and returns whether it asks for little-endian numbers. */
export function byteOrderOf(
  call: string,
  options: { littleEndian?: boolean | undefined },
): boolean {
  if (!isObject(options) || Array.isArray(options)) checkObject(`${call}: options`, options);
  const { littleEndian = false } = options;
  checkByteOrder(call, littleEndian);
  return littleEndian;
}

/** Whether `value` is an iterable object, which a string is not. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}
