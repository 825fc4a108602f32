import { checkString, expose, refuse, refuseNumber } from "@borrowkit/common";
import { lentExposure } from "../reading/lent.ts";
import { type Header, listNames } from "./header.ts";
import type { RecordParser } from "./parser.ts";
import type { Table } from "./table.ts";

/** The fields of one record. It is reused for every record, and may be used only in the callback. */
export interface CsvRecord<Name extends string = string> extends Iterable<string> {
  /** The number of the line on which the record starts, from 1. */
  readonly lineNumber: number;
  /** How many fields there are. */
  readonly length: number;
  /** The field at `index`, from 0, or from the end if negative; `undefined` if there is none. */
  at(index: number): string | undefined;
  /**
   * The field in the column called `name`, or `""` if a ragged row ends before it.
   *
   * @throws If the header has no such name, or the columns have no names.
   */
  get(name: Name): string;
  /** All fields in the file's order, in a new array that may be kept. */
  toArray(): string[];
  /**
   * The fields under the header's names, in a new object that may be kept.
   *
   * @throws If the columns have no names.
   */
  toObject(): Record<Name, string>;
}

/** The one record of a `forEachRecord` call. It cuts out a field only when asked for it. */
export class LentRecord implements CsvRecord {
  #table: Table | undefined;
  #parser: RecordParser | undefined;
  #isLent = false;

  constructor() {
    expose(LentRecord.prototype, () => lentExposure("CsvRecord", LentRecord), this);
  }

  static contents(record: LentRecord): object | undefined {
    if (!record.#isLent) return undefined;
    const named = record.#table?.header && { named: record.toObject() };
    return { lineNumber: record.lineNumber, fields: record.toArray(), ...named };
  }

  static copy(record: LentRecord): LentRecord {
    const copy = new LentRecord();
    copy.#parser = record.#borrow("toArray").copy();
    copy.#table = record.#table;
    copy.#isLent = true;
    return copy;
  }

  /** Points `record` at a table's latest, or at none. Static, so that `fn` does not see it. */
  static lend(record: LentRecord, table: Table | undefined): void {
    record.#isLent = table !== undefined;
    if (table === undefined || table === record.#table) return;
    record.#table = table;
    record.#parser = table.parser;
  }

  get lineNumber(): number {
    return this.#borrow("lineNumber").lineNumber;
  }

  get length(): number {
    return this.#borrow("length").count();
  }

  at(index: number): string | undefined {
    const parser = this.#borrow("at");
    if (!Number.isInteger(index)) refuseNumber("CsvRecord.at: index", "an integer", index);
    const field = index < 0 ? index + parser.count() : index;
    return field >= 0 && field < parser.findThrough(field) ? parser.field(field) : undefined;
  }

  get(name: string): string {
    const parser = this.#borrow("get");
    const { columns, hasLabels } = this.#header("get");
    const index = columns.get(name);
    if (index !== undefined) return parser.fieldOrEmpty(index);
    if (name === "" && hasLabels) return parser.field(0);
    checkString("CsvRecord.get: name", name);
    refuse(
      "CsvRecord.get: name",
      `one of ${listNames(Array.from(columns.keys()))}`,
      name,
      RangeError,
    );
  }

  toArray(): string[] {
    return this.#borrow("toArray").fields();
  }

  toObject(): Record<string, string> {
    const parser = this.#borrow("toObject");
    return this.#header("toObject").objectOf(parser);
  }

  [Symbol.iterator](): Iterator<string> {
    // Of a copy: an iterator that outlived the callback would go on in another record.
    return this.toArray().values();
  }

  #borrow(member: string): RecordParser {
    if (this.#isLent) return this.#parser as RecordParser;
    throw new TypeError(
      `CsvRecord.${member}: used outside its callback; keep toArray() or toObject() instead`,
    );
  }

  #header(member: string): Header {
    const header = this.#table?.header;
    if (header) return header;
    throw new TypeError(`CsvRecord.${member}: the columns have no names; set header`);
  }
}
