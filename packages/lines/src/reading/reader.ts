import {
  type ChunkReader,
  type ItemBuffer,
  isBytes,
  isSource,
  openChunks,
  refuse,
  viewBytes,
} from "@borrowkit/common";
import { createDecoder } from "./decoder.ts";
import { defaultMaxLineLength, type LineOptions } from "./options.ts";
import { failing, failTooLong } from "./read-error.ts";
import { withoutMark } from "./signatures.ts";
import { type LineSource, YIELDS_LINES } from "./source.ts";
import { ItemSplitter, NewlineSplitter, SeparatorSplitter, type Splitter } from "./splitter.ts";

/** A source being read, and the items cut from it. */
export interface Reader<T> extends ItemBuffer<T> {
  readonly chunks: ChunkReader;
}

/** Whether each item of `source` is a line. */
function yieldsLines(call: string, source: LineSource, { items, separator }: LineOptions): boolean {
  if (items ? items === "chunks" : !(YIELDS_LINES in Object(source))) return false;
  if (separator !== undefined) refuse(`${call}: separator`, "left out for lines", separator);
  if (typeof source === "string" || isBytes(source) || !isSource(source)) {
    throw new TypeError(`${call}: items: "lines" needs a stream or an iterable of strings`);
  }
  return true;
}

/** Joins a source to a decoder, a splitter and the signal. The options are already checked. */
export function openReader(
  call: string,
  source: LineSource,
  options: LineOptions,
  splitter: Splitter,
): Reader<string> {
  const byItem = yieldsLines(call, source, options);
  const chunks = openChunks(call, source, options.signal);
  const decode = createDecoder(call, options, splitter);
  let pieces = decode("");
  let atStart = true;
  let ended = false;

  function chunkOf(value: unknown): string | Uint8Array {
    if (typeof value === "string") return byItem ? `${value}\n` : value;
    // Bytes are most likely the chunks of a file, which would each pass for a line.
    if (byItem) refuse(`${call}: each line`, "a string", value);
    return viewBytes(`${call}: each chunk`, value, "a string or bytes");
  }

  async function refill(): Promise<boolean> {
    while (!chunks.closed) {
      const piece = pieces.next();
      if (piece.done) {
        if (ended) return splitter.finish();
        const { done, value } = await chunks.read();
        ended = Boolean(done);
        if (done) pieces = decode("");
        else if (value !== "" || byItem) pieces = decode(chunkOf(value));
      } else if (piece.value) {
        const text = atStart ? withoutMark(piece.value) : piece.value;
        atStart = false;
        splitter.push(text);
        return true;
      }
    }
    chunks.throwIfAborted();
    return false;
  }

  return { chunks, refill, take: () => (chunks.closed ? undefined : splitter.next()) };
}

/** Opens a reader of lines, with the splitter that the options ask for. */
export function openLines(call: string, source: LineSource, options: LineOptions): Reader<string> {
  const { separator, maxLineLength = defaultMaxLineLength } = options;
  const tooLong = (): never => failTooLong(failing(call), splitter.count + 1, maxLineLength);
  let splitter: Splitter;
  if (yieldsLines(call, source, options)) splitter = new ItemSplitter(maxLineLength, tooLong);
  else if (separator) splitter = new SeparatorSplitter(maxLineLength, tooLong, separator);
  else splitter = new NewlineSplitter(maxLineLength, tooLong);
  return openReader(call, source, options, splitter);
}
