const prefix = "#code=";

/** The end of an address that opens `code` in the playground. */
export function hashFor(code: string): string {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte));
  return prefix + btoa(bytes.join(""));
}

/** The code that the end of an address holds, if it holds any and is intact. */
export function codeIn(hash: string): string | undefined {
  if (!hash.startsWith(prefix)) return undefined;
  try {
    const bytes = atob(decodeURIComponent(hash.slice(prefix.length)));
    return new TextDecoder().decode(Uint8Array.from(bytes, (char) => char.charCodeAt(0)));
  } catch {
    return undefined;
  }
}
