import { refuse } from "./refuse.ts";
import { tagOf } from "./values.ts";

/** A buffer or any view of one, read as the bytes that it holds. */
export type Bytes = ArrayBufferLike | ArrayBufferView;

/** `Uint8Array<ArrayBuffer>`, which `Blob` and `fetch` ask for, spelled for older TypeScript too. */
export type OwnBytes = ReturnType<Uint8Array["slice"]>;

/** Whether `value` is a buffer or a view of one, from any realm. */
export function isBytes(value: unknown): value is Bytes {
  if (ArrayBuffer.isView(value)) return true;
  const tag = tagOf(value);
  return tag === "ArrayBuffer" || tag === "SharedArrayBuffer";
}

/** A plain `Uint8Array` over the same memory. A detached buffer has no bytes. */
export function bytesOf(value: Bytes): Uint8Array {
  return attachedBytesOf(value) ?? new Uint8Array();
}

function attachedBytesOf(value: Bytes): Uint8Array | undefined {
  try {
    return ArrayBuffer.isView(value)
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : new Uint8Array(value, 0, value.byteLength);
  } catch {
    return undefined;
  }
}

/** Like `bytesOf` for input: refuses what is not bytes, and a buffer whose bytes are gone. */
export function viewBytes(subject: string, value: unknown, expected = "bytes"): Uint8Array {
  if (typeof value === "string") {
    // The text is not quoted: it may be a whole piece of somebody's file.
    throw new TypeError(
      `${subject} must be bytes, got a string; use a Uint8Array, not decoded text or hex`,
    );
  }
  const bytes = isBytes(value) ? attachedBytesOf(value) : refuse(subject, expected, value);
  if (!bytes) throw new TypeError(`${subject} must be ${expected}, got a detached buffer`);
  return bytes;
}
