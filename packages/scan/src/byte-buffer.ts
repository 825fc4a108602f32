import { putUtf8 } from "./utf8.ts";
import { MAX_VARINT_BYTES, putVarint } from "./varint.ts";

/** Engines keep an array this small on their own heap, where it costs far less to make. */
const firstCapacity = 64;

/**
 * The memory behind a `ByteWriter`, which grows as it is filled. It checks no argument. It has no
 * `DataView` of its own, because making one costs more than writing a small message.
 */
export class ByteBuffer {
  readonly littleEndian: boolean;
  bytes: Uint8Array = new Uint8Array(firstCapacity);
  length = 0;

  constructor(littleEndian: boolean) {
    this.littleEndian = littleEndian;
  }

  /** Makes room for `count` more bytes, and returns the memory to write them in. */
  reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) this.#grow(this.length + count);
    return this.bytes;
  }

  put8(value: number): void {
    this.reserve(1)[this.length++] = value;
  }

  put16(value: number, littleEndian: boolean): void {
    const bytes = this.reserve(2);
    const at = this.length;
    bytes[at] = littleEndian ? value : value >> 8;
    bytes[at + 1] = littleEndian ? value >> 8 : value;
    this.length = at + 2;
  }

  put32(value: number, littleEndian: boolean): void {
    const bytes = this.reserve(4);
    const at = this.length;
    bytes[at] = littleEndian ? value : value >> 24;
    bytes[at + 1] = littleEndian ? value >> 8 : value >> 16;
    bytes[at + 2] = littleEndian ? value >> 16 : value >> 8;
    bytes[at + 3] = littleEndian ? value >> 24 : value;
    this.length = at + 4;
  }

  put64(high: number, low: number, littleEndian: boolean): void {
    this.reserve(8);
    this.put32(littleEndian ? low : high, littleEndian);
    this.put32(littleEndian ? high : low, littleEndian);
  }

  putVarint(high: number, low: number): void {
    this.length = putVarint(this.reserve(MAX_VARINT_BYTES), this.length, high, low);
  }

  putText(text: string): void {
    this.length = putUtf8(this.reserve(3 * text.length), this.length, text);
  }

  putBytes(chunk: Uint8Array): void {
    this.reserve(chunk.length).set(chunk, this.length);
    this.length += chunk.length;
  }

  #grow(needed: number): void {
    const { length } = this.bytes;
    // While the memory is small, each allocation costs more than the bytes that it wastes.
    const grown = new Uint8Array(Math.max(needed, length * (length < 4096 ? 8 : 2)));
    grown.set(this.bytes);
    this.bytes = grown;
  }
}
