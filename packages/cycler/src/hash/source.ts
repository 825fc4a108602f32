import type { Bytes, WebStream } from "@borrowkit/common";

/** A web `ReadableStream`, which says whether another reader holds it. */
type LockableStream = WebStream<Bytes> & { readonly locked: boolean };

/** A string (read as UTF-8), bytes, a `Blob`, a `ReadableStream`, or an iterable of bytes. */
export type ByteSource =
  | string
  | Bytes
  | { readonly size: number; stream(): LockableStream }
  | LockableStream
  | Iterable<Bytes>
  | AsyncIterable<Bytes>;
