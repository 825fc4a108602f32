import { bytesOf } from "@borrowkit/common";

type ViewClass = new (buffer: ArrayBufferLike, offset: number, length: number) => object;
type BufferClass = new (length: number, options?: { maxByteLength: number }) => ArrayBufferLike;
type Resizable = { resizable?: boolean; growable?: boolean; maxByteLength: number };

/** A buffer of the same class with the same bytes, resizable if `source` is. */
export function copyBuffer(source: ArrayBufferLike): ArrayBufferLike {
  const { resizable, growable, maxByteLength } = source as unknown as Resizable;
  const Class: BufferClass = Object.getPrototypeOf(source).constructor;
  const copy = new Class(source.byteLength, resizable || growable ? { maxByteLength } : undefined);
  bytesOf(copy).set(bytesOf(source));
  return copy;
}

/** A view of the same element type and length as `source`, over another buffer. */
export function viewLike(source: ArrayBufferView, buffer: ArrayBufferLike, offset: number): object {
  // The tag, because `Buffer`'s own constructor is deprecated.
  const { length = source.byteLength, [Symbol.toStringTag]: tag } = source as Uint8Array;
  const Class: ViewClass = globalThis[tag];
  return new Class(buffer, offset, length);
}

/** Whether two runs of bytes are equal. The engine compiles this loop for bytes alone. */
export function isSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
