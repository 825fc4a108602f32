export { ByteCursor, type ByteCursorOptions } from "./bytes/byte-cursor.ts";
export { ByteWriter, type ByteWriterOptions } from "./bytes/byte-writer.ts";
export { EndOfInputError } from "./bytes/end-of-input-error.ts";
export { type FramesOptions, frames } from "./bytes/frames.ts";
export type { LengthPrefix } from "./bytes/length-prefix.ts";
