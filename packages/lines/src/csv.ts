export { forEachRecord } from "./csv/for-each-record.ts";
export type { CsvOptions } from "./csv/options.ts";
export type { CsvRecord } from "./csv/record.ts";
export { records } from "./csv/records.ts";
export type { ReadError, ReadErrorCode } from "./read-error.ts";
export type { LineSource } from "./source.ts";
export { STOP } from "./visit.ts";
