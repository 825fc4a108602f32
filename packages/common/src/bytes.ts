import { refuse } from "./refuse.ts";
import { tagOf } from "./values.ts";

/** A buffer or any view of one, read as the bytes that it holds. */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/** Whether `value` is a buffer or a view of one, from any realm. */
export function isBytes(value: unknown): value is Bytes {
  if (ArrayBuffer.isView(value)) return true;
  const tag = tagOf(value);
  return tag === "ArrayBuffer" || tag === "SharedArrayBuffer";
}

/** A plain `Uint8Array` over the same memory, or `undefined` if `value` is not bytes. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (!isBytes(value)) return undefined;
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value, 0, value.byteLength);
}

/** Like `bytesOf`, but refuses what is not bytes. */
export function viewBytes(subject: string, value: unknown): Uint8Array {
  if (typeof value === "string") {
    // The text is not quoted: it may be a whole piece of somebody's file.
    throw new TypeError(
      `${subject} must be bytes, got a string; use a Uint8Array, not decoded text or hex`,
    );
  }
  let bytes: Uint8Array | undefined;
  try {
    bytes = bytesOf(value);
  } catch (cause) {
    throw new TypeError(`${subject} must be bytes, got a detached buffer`, { cause });
  }
  return bytes ?? refuse(subject, "bytes", value);
}
