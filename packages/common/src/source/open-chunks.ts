import { type Bytes, isBytes, viewBytes } from "../bytes.ts";
import { refuse } from "../refuse.ts";
import { hasMethod, isObject } from "../values.ts";
import { ChunkReader } from "./chunk-reader.ts";
import { isSource, openSource } from "./open-source.ts";
import type { WebStream } from "./web-stream.ts";

/** A string, bytes, a `Blob`, a `Response`, or a stream, iterable or iterator of chunks. */
export type ChunkSource<Chunk> =
  | string
  | Bytes
  | { stream(): WebStream<Chunk> }
  | { readonly body: WebStream<Chunk> | AsyncIterable<Chunk> | null; readonly bodyUsed: boolean }
  | WebStream<Chunk>
  | Iterable<Chunk>
  | AsyncIterable<Chunk>
  | Iterator<Chunk>
  | AsyncIterator<Chunk>;

/** UTF-16 units encoded at a time, so that a long string is never held twice. */
const textPiece = 65_536;

function* encodeInPieces(text: string, encoder: TextEncoder): Generator<Uint8Array, void> {
  for (let start = 0; start < text.length; ) {
    let end = start + textPiece;
    // The halves of a surrogate pair, encoded apart, would each become U+FFFD.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    yield encoder.encode(text.slice(start, end));
    start = end;
  }
}

/** The stream, iterable or iterator that holds the chunks of `source`. */
function chunksOf(subject: string, source: unknown): unknown {
  if (typeof source === "string") return [source];
  if (isBytes(source)) return [viewBytes(subject, source)];
  if (isSource(source)) return source;
  // Not by `slice`: Node's `openAsBlob` wraps `size` at 4 GiB, and the rest would be left out.
  if (hasMethod(source, "stream")) return (source as Blob).stream();
  if (isObject(source) && "bodyUsed" in source && "body" in source) {
    if (source.bodyUsed) throw new TypeError(`${subject} must be unread, got a used body`);
    return source.body === null ? [] : chunksOf(subject, source.body);
  }
  refuse(subject, "a string, bytes, a Blob, a Response, a stream or an iterable", source);
}

/** Checks a source of text or bytes and takes it over. It pulls no chunk yet. */
export function openChunks(call: string, source: unknown, signal?: AbortSignal): ChunkReader {
  const subject = `${call}: source`;
  return new ChunkReader(openSource(subject, chunksOf(subject, source)), signal);
}

/** Like `openChunks`, but a string is read as UTF-8, and an array must hold only bytes. */
export function openBytes(call: string, source: unknown, signal?: AbortSignal): ChunkReader {
  let chunks = source;
  if (typeof source === "string") {
    if (typeof TextEncoder !== "function") {
      throw new TypeError(`${call}: reading a string needs TextEncoder, which is missing here`);
    }
    chunks = encodeInPieces(source, new TextEncoder());
  } else if (Array.isArray(source)) {
    chunks = Array.from(source, (piece, index) => viewBytes(`${call}: source[${index}]`, piece));
  }
  return openChunks(call, chunks, signal);
}
