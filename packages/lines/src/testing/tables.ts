import { type CsvOptions, type LineSource, type ReadError, records } from "../csv.ts";

/** The records that were delivered, and then the code, line and reason of the error, if any. */
export async function table(source: LineSource, options?: CsvOptions): Promise<unknown[]> {
  const delivered: unknown[] = [];
  try {
    for await (const record of records(source, options)) delivered.push(record);
  } catch (error) {
    const { code, line, reason } = error as ReadError;
    delivered.push(code ? `${code} at ${line}: ${reason.replace(`line ${line} `, "")}` : error);
  }
  return delivered;
}
