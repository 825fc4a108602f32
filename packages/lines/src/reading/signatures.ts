/** How files start that are often taken for text, one character a byte. */
const signatures: readonly [start: string, kind: string][] = [
  ["\x1f\x8b", "gzip data"],
  ["\x28\xb5\x2f\xfd", "Zstandard data"],
  ["\xfd7zXZ\0", "xz data"],
  ["BZh91AY&SY", "bzip2 data"],
  ["PK\x03\x04", "a zip file, such as an .xlsx workbook"],
  ["\xd0\xcf\x11\xe0", "an Office file, such as an .xls workbook"],
];

function startOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 10));
}

/** The encoding that a byte-order mark at the start of `bytes` names. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return undefined;
}

/** The first text of a source, without its byte-order mark. */
export function withoutMark(text: string): string {
  return text[0] === "\ufeff" ? text.slice(1) : text;
}

/** What `bytes` are the start of, if that is known to be no text. */
export function binaryKind(bytes: Uint8Array): string | undefined {
  return signatures.find(([start]) => startOf(bytes).startsWith(start))?.[1];
}

/** Whether more bytes could still make these a byte-order mark or a signature. */
export function isUndecided(bytes: Uint8Array): boolean {
  const seen = startOf(bytes);
  return (
    seen.length < ((bytes[0] as number) < 0xef ? 2 : 4) ||
    signatures.some(([start]) => start !== seen && start.startsWith(seen))
  );
}
