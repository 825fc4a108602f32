export { detach } from "./lines/detach.ts";
export { forEachLine } from "./lines/for-each-line.ts";
export { lines } from "./lines/lines.ts";
export type { LineOptions } from "./reading/options.ts";
export type { ReadError, ReadErrorCode } from "./reading/read-error.ts";
export type { LineSource } from "./reading/source.ts";
export { STOP } from "./reading/visit.ts";
export { forEachRow, type RowOptions } from "./rows/for-each-row.ts";
export type { Row } from "./rows/row.ts";
