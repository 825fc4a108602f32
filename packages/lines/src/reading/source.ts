import type { Bytes, ChunkSource } from "@borrowkit/common";

/** A string, bytes, a `Blob`, a `Response`, or a stream, iterable or iterator of strings or bytes. */
export type LineSource = ChunkSource<string | Bytes>;

/** Marks what `lines()` returns, also for the other of the ESM and CommonJS copies. */
export const YIELDS_LINES: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.lines");
