export { detach } from "./detach.ts";
export { forEachLine } from "./for-each-line.ts";
export { forEachRow, type RowOptions } from "./for-each-row.ts";
export { lines } from "./lines.ts";
export type { LineOptions } from "./options.ts";
export type { ReadError, ReadErrorCode } from "./read-error.ts";
export type { Row } from "./row.ts";
export type { LineSource } from "./source.ts";
export { STOP } from "./visit.ts";
