export { ByteCursor, type ByteCursorOptions } from "./byte-cursor.ts";
export { ByteWriter, type ByteWriterOptions } from "./byte-writer.ts";
export { EndOfInputError } from "./end-of-input-error.ts";
export { type FramesOptions, frames } from "./frames.ts";
export type { LengthPrefix } from "./length-prefix.ts";
