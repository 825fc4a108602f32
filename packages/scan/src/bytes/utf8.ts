let decoder: TextDecoder | undefined;
let encoder: TextEncoder | undefined;

/** Up to this many characters, a loop beats a call of the encoder, to which it leaves surrogates. */
const shortText = 64;

/** Decodes `bytes`, keeping any byte-order mark. `offset` is their place, for the error. */
export function decodeUtf8(bytes: Uint8Array, offset: number): string {
  if (typeof TextDecoder !== "function") {
    throw new TypeError("ByteCursor.utf8: reading text needs TextDecoder, which is missing here");
  }
  decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    // Browsers do not decode shared memory.
    return decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes : bytes.slice());
  } catch (cause) {
    throw new SyntaxError(`ByteCursor.utf8: text at offset ${offset} is not valid UTF-8`, {
      cause,
    });
  }
}

/** Writes `text` at `from`, where three bytes for each unit must fit, and returns where it ends. */
export function putUtf8(bytes: Uint8Array, from: number, text: string): number {
  if (text.length <= shortText) {
    let at = from;
    let index = 0;
    for (; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit < 0x80) bytes[at++] = unit;
      else if (unit >= 0xd800 && unit < 0xe000) break;
      else {
        if (unit < 0x800) bytes[at++] = 0xc0 | (unit >> 6);
        else {
          bytes[at++] = 0xe0 | (unit >> 12);
          bytes[at++] = 0x80 | ((unit >> 6) & 0x3f);
        }
        bytes[at++] = 0x80 | (unit & 0x3f);
      }
    }
    if (index === text.length) return at;
  }
  // The encoder would write U+FFFD, and other text would be read back.
  const lone = text.search(/\p{Surrogate}/u);
  if (lone >= 0) {
    const got = `half of a surrogate pair at index ${lone}`;
    throw new RangeError(`ByteWriter.utf8: text must be well-formed, got ${got}`);
  }
  if (typeof TextEncoder !== "function") {
    throw new TypeError("ByteWriter.utf8: writing text needs TextEncoder, which is missing here");
  }
  encoder ??= new TextEncoder();
  return from + encoder.encodeInto(text, bytes.subarray(from)).written;
}
