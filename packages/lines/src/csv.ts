export { forEachRecord } from "./csv/for-each-record.ts";
export type { CsvOptions } from "./csv/options.ts";
export type { CsvRecord } from "./csv/record.ts";
export { records } from "./csv/records.ts";
export type { ReadError, ReadErrorCode } from "./reading/read-error.ts";
export type { LineSource } from "./reading/source.ts";
export { STOP } from "./reading/visit.ts";
