import { isThenable } from "@borrowkit/common";
import { openReader, type Reader } from "../reading/reader.ts";
import type { LineSource } from "../reading/source.ts";
import { type CsvOptions, settingsOf } from "./options.ts";
import { TableReader } from "./reader.ts";
import type { Table } from "./table.ts";

/** A table being read. Each `take` returns the same `Table`, which then holds the next record. */
export interface OpenTable extends Reader<Table> {
  /** If `result` is a promise, no record is taken until a `refill` has waited for it. */
  waitFor(result: unknown): void;
}

/** Joins a source to a `TableReader`. The options are already checked. */
export function openTable(call: string, source: LineSource, options: CsvOptions): OpenTable {
  const { onBadRecord } = options;
  const reader = new TableReader(settingsOf(call, options));
  const { chunks, refill: readMore } = openReader(call, source, options, reader.splitter);
  let pending: Promise<unknown> | undefined;

  function waitFor(result: unknown): void {
    if (!isThenable(result)) return;
    pending = Promise.resolve(result);
    // An abort may come before anyone waits.
    pending.catch(() => {});
  }

  function take(): Table | undefined {
    while (pending === undefined && !chunks.closed) {
      const table = reader.take();
      if (table?.fault === undefined) return table;
      waitFor(onBadRecord?.(table.fault));
    }
    return undefined;
  }

  async function refill(): Promise<boolean> {
    chunks.throwIfAborted();
    if (pending) {
      await chunks.wait(pending);
      pending = undefined;
      return !chunks.closed;
    }
    try {
      if (await readMore()) return true;
    } catch (error) {
      if (chunks.closed) throw error;
      reader.interrupt(error);
      return true;
    }
    return !chunks.closed && reader.end();
  }

  return { chunks, take, refill, waitFor };
}
