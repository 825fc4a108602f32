import {
  type Bytes,
  checkFunction,
  checkInteger,
  checkSynchronous,
  type Exposure,
  expose,
  isBytes,
  liveState,
  refuseNumber,
  viewBytes,
} from "@borrowkit/common";
import { byteOrderOf, checkByteOrder, checkCount, isIterable } from "../shared/check.ts";
import { previewBytes, previewLength } from "../shared/preview.ts";
import { ByteQueue, Chunk } from "./byte-queue.ts";
import { EndOfInputError } from "./end-of-input-error.ts";
import { readItems } from "./repeat.ts";
import { decodeUtf8 } from "./utf8.ts";
import { HIGH_64, MAX_VARINT_BYTES, SPLIT } from "./varint.ts";

/** How a {@link ByteCursor} reads numbers. */
export interface ByteCursorOptions {
  /** The byte order of reads that do not name one. Default: `false`, big-endian. */
  littleEndian?: boolean | undefined;
}

/** One more than the high part of the largest safe integer. */
const HIGH_53 = 33_554_432;

/** A cursor that reads `queue`. */
export function cursorOver(queue: ByteQueue): ByteCursor {
  return new ByteCursor(queue as never);
}

function queueFrom(input: unknown, options: ByteCursorOptions): ByteQueue {
  const queue = new ByteQueue(byteOrderOf("ByteCursor", options), []);
  for (const chunk of !isBytes(input) && isIterable(input) ? input : [input]) {
    queue.append(viewBytes("ByteCursor: chunk", chunk));
  }
  return queue;
}

function delimiterBytes(delimiter: unknown): ArrayLike<number> {
  const subject = "ByteCursor.cutUntil: delimiter";
  if (typeof delimiter === "number") {
    if ((delimiter & 255) !== delimiter) refuseNumber(subject, "a byte from 0 to 255", delimiter);
    return [delimiter];
  }
  const bytes = delimiter instanceof Uint8Array ? delimiter : viewBytes(subject, delimiter);
  if (bytes.length === 0) throw new RangeError(`${subject} must be non-empty, got 0 bytes`);
  return bytes;
}

/**
 * Reads many chunks of bytes as one, without joining them. A read that fails consumes nothing. Past
 * the end, reading a number or text throws an {@link EndOfInputError}.
 *
 * @example
 * ```ts
 * import { ByteCursor } from "@borrowkit/scan/bytes";
 *
 * const cursor = new ByteCursor([Uint8Array.of(0, 2, 0x68), Uint8Array.of(0x69)]);
 * cursor.utf8(cursor.u16()); // => "hi"
 * ```
 */
export class ByteCursor {
  readonly #queue: ByteQueue;
  // Where in the view from `#claim` the number lies.
  #claimed = 0;
  // The parts of the number that `#scanVarint` last saw.
  #high = 0;
  #low = 0;

  /** Starts at the first of some bytes, or of an iterable of chunks. They are not copied. */
  constructor(input: Bytes | Iterable<Bytes> = [], options: ByteCursorOptions = {}) {
    this.#queue = input instanceof ByteQueue ? input : queueFrom(input, options);
    expose(ByteCursor.prototype, ByteCursor.#exposure, this);
  }

  static #exposure(): Exposure<ByteCursor> {
    return {
      name: "ByteCursor",
      state: liveState((cursor) => cursor.#queue),
      contents(cursor: ByteCursor): object {
        const queue = cursor.#queue;
        const remaining = queue.end - queue.position;
        const next = previewBytes(queue.peek(Math.min(remaining, previewLength)), remaining);
        return { offset: cursor.offset, remaining, next };
      },
      clone: (cursor) => cursorOver(cursor.#queue.copy()),
    };
  }

  /** How many bytes have been read. */
  get offset(): number {
    return this.#queue.position - this.#queue.start;
  }

  /** How many bytes are left. */
  get remaining(): number {
    return this.#queue.askRemaining();
  }

  /** Adds a chunk at the end. It is not copied, so leave it unchanged until it has been read. */
  append(chunk: Bytes): void {
    if (this.#queue.isPart) throw new TypeError("ByteCursor.append: a cursor from sub cannot grow");
    this.#queue.append(viewBytes("ByteCursor.append: chunk", chunk));
  }

  /** Passes over `count` bytes. */
  skip(count: number): void {
    this.#need("ByteCursor.skip", count);
    this.#advance(count);
  }

  /** Returns the byte `offset` places ahead without consuming it, or `undefined` past the end. */
  peek(offset: number = 0): number | undefined {
    checkInteger("ByteCursor.peek: offset", offset, 0);
    const queue = this.#queue;
    if (queue.position + offset >= queue.end) return queue.noteShortfall(0);
    return queue.byteAt(queue.position + offset);
  }

  /** Reads `count` bytes as a view, or a copy if they span chunks; `undefined` if fewer are left. */
  cut(count: number): Uint8Array | undefined {
    checkCount("ByteCursor.cut", count);
    const queue = this.#queue;
    const missing = queue.position + count - queue.end;
    return missing > 0 ? queue.noteShortfall(missing) : this.#take(count);
  }

  /**
   * Reads the bytes before the next `delimiter`, which stays unread. Returns `undefined` if there
   * is none yet; after `append`, the search goes on where it stopped.
   *
   * @param delimiter One byte as a number, or a sequence of bytes.
   */
  cutUntil(delimiter: number | Bytes): Uint8Array | undefined {
    const count = this.#queue.distanceTo(delimiterBytes(delimiter));
    return count < 0 ? this.#queue.noteShortfall(0) : this.#take(count);
  }

  /**
   * Reads `count` bytes as a cursor of their own, which starts at offset 0 and cannot grow. Reading
   * past its end means that the data is corrupt, so that throws a plain `RangeError`.
   *
   * @throws {@link EndOfInputError} if fewer than `count` bytes are left.
   */
  sub(count: number): ByteCursor {
    this.#need("ByteCursor.sub", count);
    const part = cursorOver(this.#queue.part(count));
    this.#advance(count);
    return part;
  }

  /** Returns what `fn` returns, and rewinds if that is `undefined` or if `fn` throws. */
  attempt<T>(fn: (cursor: this) => T): T {
    checkFunction("ByteCursor.attempt: fn", fn);
    const queue = this.#queue;
    let { position } = queue;
    queue.holds++;
    try {
      const result = fn(this);
      checkSynchronous("ByteCursor.attempt", "fn", result);
      if (result !== undefined) position = queue.position;
      return result;
    } finally {
      queue.holds--;
      queue.seek(position);
    }
  }

  /**
   * Reads `count` items with `fn`, which must have no side effects. If `fn` returns `undefined` for
   * "too short", so does this, and it rewinds as `attempt` does. Within one frame of `frames`, a
   * call that ran out goes on from the items that it has.
   *
   * @example
   * ```ts
   * import { ByteCursor } from "@borrowkit/scan/bytes";
   *
   * const cursor = new ByteCursor(Uint8Array.of(2, 0, 7, 0, 9));
   * cursor.repeat(cursor.u8(), () => cursor.u16()); // => [7, 9]
   * ```
   */
  repeat<T>(count: number, fn: (cursor: this, index: number) => T | undefined): T[] | undefined {
    checkCount("ByteCursor.repeat", count);
    checkFunction("ByteCursor.repeat: fn", fn);
    return this.attempt(() => readItems(this, this.#queue, count, fn));
  }

  /** Reads an unsigned byte. */
  u8(): number {
    return this.#claim("ByteCursor.u8", 1, false).getUint8(this.#claimed);
  }

  /** Reads a signed byte. */
  i8(): number {
    return this.#claim("ByteCursor.i8", 1, false).getInt8(this.#claimed);
  }

  /** Reads an unsigned 16-bit integer. */
  u16(littleEndian: boolean = this.#queue.littleEndian): number {
    return this.#claim("ByteCursor.u16", 2, littleEndian).getUint16(this.#claimed, littleEndian);
  }

  /** Reads a signed 16-bit integer. */
  i16(littleEndian: boolean = this.#queue.littleEndian): number {
    return this.#claim("ByteCursor.i16", 2, littleEndian).getInt16(this.#claimed, littleEndian);
  }

  /** Reads an unsigned 32-bit integer. */
  u32(littleEndian: boolean = this.#queue.littleEndian): number {
    return this.#claim("ByteCursor.u32", 4, littleEndian).getUint32(this.#claimed, littleEndian);
  }

  /** Reads a signed 32-bit integer. */
  i32(littleEndian: boolean = this.#queue.littleEndian): number {
    return this.#claim("ByteCursor.i32", 4, littleEndian).getInt32(this.#claimed, littleEndian);
  }

  /** Reads an unsigned 64-bit integer. */
  u64(littleEndian: boolean = this.#queue.littleEndian): bigint {
    return this.#claim("ByteCursor.u64", 8, littleEndian).getBigUint64(this.#claimed, littleEndian);
  }

  /** Reads a signed 64-bit integer. */
  i64(littleEndian: boolean = this.#queue.littleEndian): bigint {
    return this.#claim("ByteCursor.i64", 8, littleEndian).getBigInt64(this.#claimed, littleEndian);
  }

  /** Reads a 32-bit float. */
  f32(littleEndian: boolean = this.#queue.littleEndian): number {
    return this.#claim("ByteCursor.f32", 4, littleEndian).getFloat32(this.#claimed, littleEndian);
  }

  /** Reads a 64-bit float. */
  f64(littleEndian: boolean = this.#queue.littleEndian): number {
    return this.#claim("ByteCursor.f64", 8, littleEndian).getFloat64(this.#claimed, littleEndian);
  }

  /** Reads an unsigned LEB128 varint, as in Protocol Buffers, that is a safe integer. */
  varint(): number {
    const short = this.#shortVarint();
    if (short >= 0) return short;
    this.#advance(this.#scanVarint("ByteCursor.varint", HIGH_53));
    return this.#high * SPLIT + this.#low;
  }

  /** Reads an unsigned LEB128 varint of up to 64 bits. */
  varint64(): bigint {
    return this.#bigVarint("ByteCursor.varint64");
  }

  /** Reads a Protocol Buffers `int32` or `int64` that is a safe integer. A negative one is 10 bytes. */
  signedVarint(): number {
    const short = this.#shortVarint();
    if (short >= 0) return short;
    const call = "ByteCursor.signedVarint";
    const size = this.#scanVarint(call, HIGH_64);
    const high = this.#high < HIGH_64 / 2 ? this.#high : this.#high - HIGH_64;
    return this.#takeSafe(call, size, high * SPLIT + this.#low);
  }

  /** Like `signedVarint`, for up to 64 bits. */
  signedVarint64(): bigint {
    return BigInt.asIntN(64, this.#bigVarint("ByteCursor.signedVarint64"));
  }

  /** Reads a Protocol Buffers `sint32` or `sint64` that is a safe integer: 1, 2, 3 are -1, 1, -2. */
  zigzag(): number {
    const short = this.#shortVarint();
    if (short >= 0) return (short >>> 1) ^ -(short & 1);
    const call = "ByteCursor.zigzag";
    const size = this.#scanVarint(call, 2 * HIGH_53);
    const half = this.#high * (SPLIT / 2) + (this.#low >>> 1);
    return this.#takeSafe(call, size, this.#low & 1 ? -half - 1 : half);
  }

  /** Like `zigzag`, for up to 64 bits. */
  zigzag64(): bigint {
    const value = this.#bigVarint("ByteCursor.zigzag64");
    return (value >> 1n) ^ -(value & 1n);
  }

  /**
   * Reads `count` bytes as UTF-8, keeping any byte-order mark.
   *
   * @throws `SyntaxError` if they are not valid UTF-8.
   */
  utf8(count: number): string {
    this.#need("ByteCursor.utf8", count);
    const text = decodeUtf8(this.#queue.peek(count), this.offset);
    this.#advance(count);
    return text;
  }

  #need(call: string, count: number): void {
    checkCount(call, count);
    const queue = this.#queue;
    const missing = queue.position + count - queue.end;
    if (missing <= 0) return;
    if (!queue.isPart) queue.noteShortfall(missing);
    const message = `${call}: input at offset ${this.offset} is too short by ${missing}`;
    throw queue.isPart
      ? new RangeError(`${message}; it overruns its sub(${queue.end - queue.start})`)
      : new EndOfInputError(message, missing);
  }

  #advance(count: number): void {
    const queue = this.#queue;
    const position = queue.position + count;
    if (position < queue.stop) queue.position = position;
    else queue.seek(position);
  }

  #take(count: number): Uint8Array {
    const bytes = this.#queue.peek(count);
    this.#advance(count);
    return bytes;
  }

  /** Consumes a number's bytes, and returns a view that holds them at `#claimed`. */
  #claim(call: string, size: number, littleEndian: boolean): DataView {
    checkByteOrder(call, littleEndian);
    const queue = this.#queue;
    const { chunk, position } = queue;
    if (position + size >= queue.stop) return this.#claimAtEdge(call, size);
    this.#claimed = position - chunk.start;
    queue.position = position + size;
    return chunk.view;
  }

  #claimAtEdge(call: string, size: number): DataView {
    this.#need(call, size);
    const queue = this.#queue;
    const { position } = queue;
    const chunk =
      position + size > queue.stop ? new Chunk(queue.peek(size), position) : queue.chunk;
    this.#claimed = position - chunk.start;
    queue.seek(position + size);
    return chunk.view;
  }

  /** Consumes the usual varint, of up to four bytes inside one chunk. For any other, returns -1. */
  #shortVarint(): number {
    const queue = this.#queue;
    const { position, chunk } = queue;
    if (position + 4 >= queue.stop) return -1;
    for (let i = 0, value = 0; i < 4; i++) {
      const byte = chunk.bytes[position - chunk.start + i] as number;
      value |= (byte & 127) << (7 * i);
      if (byte < 128) {
        queue.position = position + i + 1;
        return value;
      }
    }
    return -1;
  }

  /** Puts the next varint in `#high` and `#low` without consuming it, and returns its size. */
  #scanVarint(call: string, highLimit: number): number {
    const queue = this.#queue;
    let low = 0;
    let high = 0;
    for (let size = 1, scale = 1; size <= MAX_VARINT_BYTES; size++) {
      if (queue.position + size > queue.end) this.#need(call, size);
      const byte = queue.byteAt(queue.position + size - 1);
      if (size <= 4) low |= (byte & 127) << (7 * size - 7);
      else {
        high += (byte & 127) * scale;
        scale *= 128;
        if (high >= highLimit) break;
      }
      if (byte < 128) {
        this.#high = high;
        this.#low = low;
        return size;
      }
    }
    const hint = highLimit === HIGH_53 ? "; use varint64, or signedVarint if it is negative" : "";
    this.#refuseLong(call, highLimit === HIGH_64 ? 64 : 53, hint);
  }

  #bigVarint(call: string): bigint {
    this.#advance(this.#scanVarint(call, HIGH_64));
    if (this.#high < HIGH_53) return BigInt(this.#high * SPLIT + this.#low);
    return BigInt(this.#high) * BigInt(SPLIT) + BigInt(this.#low);
  }

  #takeSafe(call: string, size: number, value: number): number {
    if (!Number.isSafeInteger(value)) this.#refuseLong(call, 53, "");
    this.#advance(size);
    return value;
  }

  #refuseLong(call: string, bits: number, hint: string): never {
    const problem = `number at offset ${this.offset} is longer than ${bits} bits`;
    throw new RangeError(`${call}: ${problem}${hint}`);
  }
}
