/** The most bytes that decide. Two bytes of a code page are often valid UTF-8 by chance. */
const windowSize = 1024;

/** How many of the first bytes are ASCII. */
export function asciiLength(bytes: Uint8Array): number {
  let length = 0;
  while (length < bytes.length && (bytes[length] as number) < 0x80) length++;
  return length;
}

/**
 * Whether `bytes` are UTF-8 up to the end of their line, or `undefined` if that is still to come.
 * Looking no further holds back no line, and does not depend on where chunks are cut.
 */
export function looksLikeUtf8(
  bytes: Uint8Array,
  isLast: boolean,
  separator = "\n",
): boolean | undefined {
  const window = bytes.subarray(0, windowSize);
  const ending = separator.charCodeAt(separator.length - 1);
  const end = window.findIndex((byte) => byte === 13 || (byte === ending && byte < 0x80));
  const isFull = window.length === windowSize;
  if (end < 0 && !isFull && !isLast) return undefined;
  try {
    const line = end < 0 ? window : window.subarray(0, end);
    new TextDecoder("utf-8", { fatal: true }).decode(line, { stream: end < 0 && isFull });
    return true;
  } catch {
    return false;
  }
}
