import type { OwnBytes } from "@borrowkit/common";
import {
  type Bytes,
  checkFunction,
  checkString,
  checkSynchronous,
  type Exposure,
  expose,
  liveState,
  refuse,
  refuseNumber,
  viewBytes,
} from "@borrowkit/common";
import { byteOrderOf, checkByteOrder } from "../shared/check.ts";
import { previewBytes, previewLength } from "../shared/preview.ts";
import { ByteBuffer } from "./byte-buffer.ts";
import { fillPrefix, type LengthPrefix, prefixSize } from "./length-prefix.ts";
import { HIGH_64, SPLIT } from "./varint.ts";

/** How a {@link ByteWriter} writes numbers. */
export interface ByteWriterOptions {
  /** The byte order of writes that do not name one. Default: `false`, big-endian. */
  littleEndian?: boolean | undefined;
}

const MAX_SAFE = 9_007_199_254_740_991;

function checkRange(call: string, value: number, min: number, max: number): void {
  if (!(Number.isInteger(value) && value >= min && value <= max)) {
    refuseNumber(`${call}: value`, `an integer from ${min} to ${max}`, value);
  }
}

function check64(call: string, value: bigint, signed: boolean): void {
  const isBigint = typeof value === "bigint";
  if (isBigint && value === (signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value))) return;
  const expected = `a bigint from ${signed ? "-(2n ** 63n) to 2n ** 63n" : "0n to 2n ** 64n"} - 1n`;
  refuse(`${call}: value`, expected, value, isBigint ? RangeError : TypeError);
}

/**
 * Writes what a `ByteCursor` reads, with methods of the same names that can be chained. A value that
 * does not fit throws a `RangeError`, and a write that fails leaves nothing behind.
 *
 * @example
 * ```ts
 * import { ByteWriter } from "@borrowkit/scan/bytes";
 *
 * const writer = new ByteWriter().u8(1).prefixed("u16", (body) => body.utf8("hi"));
 * Array.from(writer.finish()); // => [1, 0, 2, 104, 105]
 * writer.u8(256); // throws RangeError: ByteWriter.u8: value must be an integer from 0 to 255
 * ```
 */
export class ByteWriter {
  readonly #buffer: ByteBuffer;
  #openPrefixes = 0;

  /** Starts with no bytes, and grows as needed. */
  constructor(options: ByteWriterOptions = {}) {
    this.#buffer = new ByteBuffer(byteOrderOf("ByteWriter", options));
    expose(ByteWriter.prototype, ByteWriter.#exposure, this);
  }

  static #exposure(): Exposure<ByteWriter> {
    return {
      name: "ByteWriter",
      state: liveState((writer) => writer.#buffer),
      contents(writer: ByteWriter): object {
        const { bytes, length } = writer.#buffer;
        const first = bytes.slice(0, Math.min(length, previewLength));
        return { length, bytes: previewBytes(first, length) };
      },
      clone(writer: ByteWriter): ByteWriter {
        const { bytes, length, littleEndian } = writer.#buffer;
        const copy = new ByteWriter({ littleEndian });
        // With the same capacity, so that the two compare as equal.
        copy.#buffer.reserve(bytes.length).set(bytes);
        copy.#buffer.length = length;
        return copy;
      },
    };
  }

  /** How many bytes have been written. */
  get length(): number {
    return this.#buffer.length;
  }

  /** Returns a copy of all that has been written. The writer can go on. */
  finish(): OwnBytes {
    if (this.#openPrefixes > 0) {
      throw new TypeError("ByteWriter.finish: must be called after prefixed, not inside it");
    }
    return this.#buffer.bytes.slice(0, this.#buffer.length);
  }

  /** Writes a copy of `chunk`. */
  bytes(chunk: Bytes): this {
    // A detached array looks empty, so `viewBytes` judges those too.
    const isPlain = chunk instanceof Uint8Array && chunk.length > 0;
    this.#buffer.putBytes(isPlain ? chunk : viewBytes("ByteWriter.bytes: chunk", chunk));
    return this;
  }

  /**
   * Writes `text` as UTF-8, with no length or terminator.
   *
   * @throws `RangeError` if it holds half of a surrogate pair, which UTF-8 cannot store.
   */
  utf8(text: string): this {
    checkString("ByteWriter.utf8: text", text);
    this.#buffer.putText(text);
    return this;
  }

  /**
   * Writes a length and then whatever `fn` writes. The length counts those bytes, not its own.
   *
   * @param prefix How the length is written, such as `"u16"` or `"varint"`.
   * @param fn Receives this writer, and must be synchronous. If it throws, its writes are undone.
   * @throws `RangeError` if the length does not fit `prefix`.
   */
  prefixed(
    prefix: LengthPrefix,
    fn: (writer: this) => unknown,
    littleEndian: boolean = this.#buffer.littleEndian,
  ): this {
    const size = prefixSize(prefix);
    checkFunction("ByteWriter.prefixed: fn", fn);
    checkByteOrder("ByteWriter.prefixed", littleEndian);
    const buffer = this.#buffer;
    const start = buffer.length;
    buffer.claim(size);
    this.#openPrefixes++;
    try {
      checkSynchronous("ByteWriter.prefixed", "fn", fn(this));
      fillPrefix(buffer, start, prefix, size, littleEndian);
    } catch (error) {
      buffer.bytes.fill(0, start, buffer.length);
      buffer.length = start;
      throw error;
    } finally {
      this.#openPrefixes--;
    }
    return this;
  }

  /** Writes an unsigned byte. */
  u8(value: number): this {
    checkRange("ByteWriter.u8", value, 0, 0xff);
    const at = this.#buffer.claim(1);
    this.#buffer.view.setUint8(at, value);
    return this;
  }

  /** Writes a signed byte. */
  i8(value: number): this {
    checkRange("ByteWriter.i8", value, -0x80, 0x7f);
    const at = this.#buffer.claim(1);
    this.#buffer.view.setInt8(at, value);
    return this;
  }

  /** Writes an unsigned 16-bit integer. */
  u16(value: number, littleEndian: boolean = this.#buffer.littleEndian): this {
    checkRange("ByteWriter.u16", value, 0, 0xffff);
    const at = this.#claim("ByteWriter.u16", 2, littleEndian);
    this.#buffer.view.setUint16(at, value, littleEndian);
    return this;
  }

  /** Writes a signed 16-bit integer. */
  i16(value: number, littleEndian: boolean = this.#buffer.littleEndian): this {
    checkRange("ByteWriter.i16", value, -0x8000, 0x7fff);
    const at = this.#claim("ByteWriter.i16", 2, littleEndian);
    this.#buffer.view.setInt16(at, value, littleEndian);
    return this;
  }

  /** Writes an unsigned 32-bit integer. */
  u32(value: number, littleEndian: boolean = this.#buffer.littleEndian): this {
    checkRange("ByteWriter.u32", value, 0, 0xffff_ffff);
    const at = this.#claim("ByteWriter.u32", 4, littleEndian);
    this.#buffer.view.setUint32(at, value, littleEndian);
    return this;
  }

  /** Writes a signed 32-bit integer. */
  i32(value: number, littleEndian: boolean = this.#buffer.littleEndian): this {
    checkRange("ByteWriter.i32", value, -0x8000_0000, 0x7fff_ffff);
    const at = this.#claim("ByteWriter.i32", 4, littleEndian);
    this.#buffer.view.setInt32(at, value, littleEndian);
    return this;
  }

  /** Writes an unsigned 64-bit integer. */
  u64(value: bigint, littleEndian: boolean = this.#buffer.littleEndian): this {
    check64("ByteWriter.u64", value, false);
    const at = this.#claim("ByteWriter.u64", 8, littleEndian);
    this.#buffer.view.setBigUint64(at, value, littleEndian);
    return this;
  }

  /** Writes a signed 64-bit integer. */
  i64(value: bigint, littleEndian: boolean = this.#buffer.littleEndian): this {
    check64("ByteWriter.i64", value, true);
    const at = this.#claim("ByteWriter.i64", 8, littleEndian);
    this.#buffer.view.setBigInt64(at, value, littleEndian);
    return this;
  }

  /** Writes the nearest 32-bit float. A finite value that would become infinite does not fit. */
  f32(value: number, littleEndian: boolean = this.#buffer.littleEndian): this {
    if (
      typeof value !== "number" ||
      Number.isFinite(value) !== Number.isFinite(Math.fround(value))
    ) {
      refuseNumber("ByteWriter.f32: value", "a number in the range of a 32-bit float", value);
    }
    const at = this.#claim("ByteWriter.f32", 4, littleEndian);
    this.#buffer.view.setFloat32(at, value, littleEndian);
    return this;
  }

  /** Writes a 64-bit float. */
  f64(value: number, littleEndian: boolean = this.#buffer.littleEndian): this {
    if (typeof value !== "number") refuse("ByteWriter.f64: value", "a number", value);
    const at = this.#claim("ByteWriter.f64", 8, littleEndian);
    this.#buffer.view.setFloat64(at, value, littleEndian);
    return this;
  }

  /** Writes a safe integer from 0 up as a LEB128 varint, as in Protocol Buffers. */
  varint(value: number): this {
    checkRange("ByteWriter.varint", value, 0, MAX_SAFE);
    return this.#putVarint(value);
  }

  /** Writes an unsigned LEB128 varint of up to 64 bits. */
  varint64(value: bigint): this {
    check64("ByteWriter.varint64", value, false);
    return this.#putBigVarint(value);
  }

  /** Writes a safe integer as a Protocol Buffers `int32` or `int64`. A negative one is 10 bytes. */
  signedVarint(value: number): this {
    checkRange("ByteWriter.signedVarint", value, -MAX_SAFE, MAX_SAFE);
    return this.#putVarint(value);
  }

  /** Like `signedVarint`, for up to 64 bits. */
  signedVarint64(value: bigint): this {
    check64("ByteWriter.signedVarint64", value, true);
    return this.#putBigVarint(BigInt.asUintN(64, value));
  }

  /** Writes a safe integer as a Protocol Buffers `sint32` or `sint64`: -1, 1, -2 become 1, 2, 3. */
  zigzag(value: number): this {
    checkRange("ByteWriter.zigzag", value, -MAX_SAFE, MAX_SAFE);
    // Twice a safe integer is exact, and even, which leaves its lowest bit free for the sign.
    return value < 0 ? this.#putVarint(-2 * (value + 1), 1) : this.#putVarint(2 * value);
  }

  /** Like `zigzag`, for up to 64 bits. */
  zigzag64(value: bigint): this {
    check64("ByteWriter.zigzag64", value, true);
    return this.#putBigVarint((value << 1n) ^ (value >> 63n));
  }

  #claim(call: string, size: number, littleEndian: boolean): number {
    checkByteOrder(call, littleEndian);
    return this.#buffer.claim(size);
  }

  /** Writes a negative `value` in two's complement. */
  #putVarint(value: number, lowestBit = 0): this {
    const high = Math.floor(value / SPLIT);
    this.#buffer.putVarint(high < 0 ? high + HIGH_64 : high, (value & (SPLIT - 1)) | lowestBit);
    return this;
  }

  #putBigVarint(value: bigint): this {
    const split = BigInt(SPLIT);
    this.#buffer.putVarint(Number(value / split), Number(value % split));
    return this;
  }
}
