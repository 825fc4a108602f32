import { asciiLength, looksLikeUtf8 } from "./fallback.ts";
import type { LineOptions } from "./options.ts";
import { type ReadErrorCode, readError } from "./read-error.ts";
import { binaryKind, isUndecided, markedEncoding } from "./signatures.ts";
import type { Splitter } from "./splitter.ts";
import { type Decoder, openDecoder } from "./text-decoder.ts";

/** Bytes are decoded this many at a time, so that a huge chunk never becomes a huge string. */
const pieceSize = 65_536;

/**
 * Yields the text of the next chunk. A string ends the bytes before it, so `""` ends the source.
 * At invalid bytes it first yields all the text before them, and only fails when asked for more.
 */
export type Decode = (chunk: Uint8Array | string) => Generator<string, void>;

/** Where the last UTF-8 character starts, if it may be unfinished; otherwise the end. */
function utf8Boundary(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return bytes.length - back;
  }
  return bytes.length;
}

/**
 * Where to cut so that bytes left inside a decoder are followed by at least three more. Node sizes
 * its output by the new bytes alone, and throws when replacing the old ones needs more room.
 */
function roomyBoundary(bytes: Uint8Array): number {
  // Bytes up to CR are part of every line ending, and leave nothing to replace later.
  const settled = bytes.findLastIndex((byte) => byte <= 13) + 1;
  const unsettled = bytes.length - settled;
  // The rest go in threes, so that how much is decoded does not depend on where chunks are cut.
  return unsettled < 6 ? settled : bytes.length - 3 - (unsettled % 3);
}

/** Makes the decoder for one source. An error is about the line that `splitter` is at. */
export function createDecoder(
  call: string,
  { encoding, fallbackEncoding, replaceInvalid, separator }: LineOptions,
  splitter: Splitter,
): Decode {
  let buffer = new Uint8Array();
  // Bytes that must wait for the next: a possible mark or signature, or part of a character.
  let held = buffer;
  let decoder: Decoder | undefined;
  // A TextDecoder that throws does not say where, and forgets its state. This one stays a piece
  // behind, so that it can go through the bad piece byte by byte.
  let follower: Decoder;
  let marked: string | undefined;
  // Whether all bytes so far were ASCII, which UTF-8 and the fallback read alike.
  let mayFallBack = fallbackEncoding !== undefined;

  function fail(code: ReadErrorCode, problem: string, advice?: string): never {
    throw readError(call, [code, splitter.count + 1, problem, advice]);
  }

  function start(bytes: Uint8Array): Decoder {
    if (typeof TextDecoder !== "function") {
      throw new TypeError(
        `${call}: reading bytes needs a global TextDecoder, and there is none; pass strings, or add the one from node:util`,
      );
    }
    marked = markedEncoding(bytes);
    if (marked) mayFallBack = false;
    const name = marked ?? encoding;
    follower = openDecoder(name, !replaceInvalid);
    // In UTF-16, a signature is a run of ordinary characters.
    const kind = !follower.encoding.startsWith("utf-16") && binaryKind(bytes);
    if (kind) fail("NOT_TEXT", `is not text, but the start of ${kind}`);
    // The mark of UTF-32 is that of UTF-16, then two NULs.
    const hasNul = name
      ? name === "utf-16le" && bytes[2] === 0 && bytes[3] === 0
      : bytes.subarray(0, 2).includes(0) && !separator?.includes("\0");
    if (hasNul && !encoding && !replaceInvalid) {
      fail(
        "NUL_BYTE",
        "has a NUL byte, as UTF-16 and UTF-32 do",
        'set encoding, such as "utf-16le"',
      );
    }
    return openDecoder(name, !replaceInvalid);
  }

  function failInvalid(name: string): never {
    const lack = name === "big5" ? ", or has a Hong Kong character that TextDecoder lacks" : "";
    const problem = `is not valid ${name}${lack}`;
    // A mark overrules `encoding`, so setting that would change nothing.
    if (marked) fail("DAMAGED_TEXT", problem, "set replaceInvalid");
    const option = encoding || fallbackEncoding ? "encoding" : "encoding or fallbackEncoding";
    fail("INVALID_BYTES", problem, `set ${option}, such as "windows-1252", or replaceInvalid`);
  }

  /** Chooses between UTF-8 and the fallback if `bytes` allow it. Tells how many need not wait. */
  function chooseEncoding(bytes: Uint8Array, flush: boolean): number {
    const ascii = asciiLength(bytes);
    if (ascii === bytes.length) return ascii;
    const isUtf8 = looksLikeUtf8(bytes.subarray(ascii), flush, separator);
    if (isUtf8 === undefined) return ascii;
    mayFallBack = false;
    if (!isUtf8) {
      decoder = openDecoder(fallbackEncoding, !replaceInvalid);
      follower = openDecoder(fallbackEncoding, !replaceInvalid);
    }
    return bytes.length;
  }

  function* decodePiece(piece: Uint8Array, flush: boolean): Generator<string, void> {
    // Always a copy: the source may reuse its buffer, and browsers do not decode shared memory.
    const size = held.length + piece.length;
    if (buffer.length < size) buffer = new Uint8Array(size);
    const bytes = buffer.subarray(0, size);
    if (held.length > 0) bytes.set(held);
    bytes.set(piece, held.length);
    held = bytes;
    if (!decoder && !flush && isUndecided(bytes)) return;
    decoder ??= start(bytes);
    let ready = mayFallBack ? bytes.subarray(0, chooseEncoding(bytes, flush)) : bytes;

    // UTF-8 is cut between characters here, because Node is much faster without `stream`.
    // The others need it: without it, Node 20 also reads Windows-1252 as Latin-1.
    const stream = decoder.encoding !== "utf-8";
    if (!flush && !stream) ready = bytes.subarray(0, utf8Boundary(ready));
    else if (!flush && replaceInvalid) ready = bytes.subarray(0, roomyBoundary(bytes));
    held = bytes.subarray(ready.length);
    let text = "";
    try {
      text = decoder.decode(ready, { stream }) + (flush ? decoder.decode() : "");
      if (follower.skip && !flush) follower.skip(ready);
      else if (stream) follower.decode(ready, { stream: !flush });
    } catch {
      try {
        for (const byte of ready) text += follower.decode(Uint8Array.of(byte), { stream: true });
      } catch {
        // `text` now ends where the invalid bytes begin.
      }
      yield text;
      failInvalid(decoder.encoding);
    }
    yield text;
  }

  function* decodeText(text: string): Generator<string, void> {
    if (decoder || held.length) yield* decodePiece(new Uint8Array(), true);
    yield text;
  }

  function* decodeLarge(chunk: Uint8Array): Generator<string, void> {
    for (let at = 0; at < chunk.length; at += pieceSize) {
      yield* decodePiece(chunk.subarray(at, at + pieceSize), false);
    }
  }

  return (chunk) => {
    if (typeof chunk === "string") return decodeText(chunk);
    return chunk.length > pieceSize ? decodeLarge(chunk) : decodePiece(chunk, false);
  };
}
