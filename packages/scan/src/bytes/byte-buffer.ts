import { putUtf8 } from "./utf8.ts";
import { MAX_VARINT_BYTES, putVarint } from "./varint.ts";

const firstCapacity = 256;
const slabSize = 16_384;

// A new `ArrayBuffer` and its `DataView` cost more than writing a small message, so small buffers
// are cut from one slab. No part of it is handed out twice, and users only ever get copies.
let slab: DataView | undefined;
let slabUsed = 0;

/** The memory behind a `ByteWriter`, which grows as it is filled. It checks no argument. */
export class ByteBuffer {
  readonly littleEndian: boolean;
  bytes: Uint8Array;
  length = 0;
  /** A view of the memory that `bytes` are part of, and where in it they start. */
  #view!: DataView;
  #base = 0;

  constructor(littleEndian: boolean) {
    this.littleEndian = littleEndian;
    this.bytes = this.#allocate(firstCapacity);
  }

  get view(): DataView {
    return this.#view;
  }

  /** Makes room for `count` more bytes, and returns the memory to write them in. */
  reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) this.#grow(this.length + count);
    return this.bytes;
  }

  /** Adds `count` bytes, and returns their index in `view`, which it may have replaced. */
  claim(count: number): number {
    this.reserve(count);
    const at = this.#base + this.length;
    this.length += count;
    return at;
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
    const grown = this.#allocate(Math.max(needed, 2 * this.bytes.length));
    grown.set(this.bytes);
    this.bytes = grown;
  }

  #allocate(size: number): Uint8Array {
    if (size > slabSize / 8) {
      const bytes = new Uint8Array(size);
      this.#view = new DataView(bytes.buffer);
      this.#base = 0;
      return bytes;
    }
    if (!slab || slabUsed + size > slabSize) {
      slab = new DataView(new ArrayBuffer(slabSize));
      slabUsed = 0;
    }
    this.#view = slab;
    this.#base = slabUsed;
    slabUsed += size;
    return new Uint8Array(slab.buffer, this.#base, size);
  }
}
