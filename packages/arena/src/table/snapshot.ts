import { checkArray, checkInteger, checkObject, refuse } from "@borrowkit/common";
import { checkCount, checkVersion } from "../shared/snapshot.ts";
import { type Field, fits, label, store } from "./field.ts";

/** A `Table` as plain data, made by `snapshot()` and read by `Table.restore`. */
export interface TableSnapshot {
  /** The version of this format, which is 1. */
  readonly version: number;
  /** The number of rows. */
  readonly length: number;
  /** The columns, in the schema's order. */
  readonly columns: readonly {
    readonly name: string;
    /** The name of the built-in typed array class, such as `"Float64Array"`. */
    readonly type: string;
    /** A value for each row. Bigints, `NaN`, infinities and `-0` are written as strings. */
    readonly values: readonly (number | string)[];
  }[];
}

type SavedColumn = TableSnapshot["columns"][number];

const subject = "Table.restore: snapshot";

/** Writes a cell so that JSON keeps it. */
function encode(value: unknown): number | string {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? (value as number) : String(value);
}

/** Undoes `encode`, and leaves alone what `encode` would not have written for this column. */
function decode({ isBig, isFloat }: Field, value: unknown): unknown {
  if (typeof value !== "string") return value;
  if (isBig && /^-?\d{1,20}$/.test(value)) return BigInt(value);
  return isFloat && /^(NaN|-?Infinity|-0)$/.test(value) ? Number(value) : value;
}

/** Copies the first `length` cells of a column. */
export function saveColumn({ name, cells }: Field, length: number): SavedColumn {
  const values: (number | string)[] = [];
  for (let index = 0; index < length; index++) values.push(encode(cells[index]));
  return { name, type: cells[Symbol.toStringTag], values };
}

/** Fills a column with values that have been checked. */
export function loadColumn(field: Field, values: readonly unknown[]): void {
  for (let index = 0; index < values.length; index++) {
    store(field, index, decode(field, values[index]));
  }
}

/** Refuses a snapshot that is damaged or does not fit `fields`, and gives each field's values. */
export function checkTableSnapshot(
  fields: readonly Field[],
  snapshot: TableSnapshot,
): (readonly unknown[])[] {
  checkVersion(subject, snapshot);
  const { length, columns } = snapshot;
  checkInteger(`${subject}.length`, length, 0);
  checkArray(`${subject}.columns`, columns);
  const names = new Set(fields.map(({ name }) => name));
  const saved = new Map<string, SavedColumn>();
  for (const [index, column] of columns.entries()) {
    checkObject(`${subject}.columns[${index}]`, column);
    if (!names.has(column.name) || saved.has(column.name)) {
      const expected = saved.has(column.name) ? "unique" : "in the schema";
      refuse(`${subject}.columns[${index}].name`, expected, column.name, RangeError);
    }
    saved.set(column.name, column);
  }
  return fields.map((field) => checkColumn(field, saved.get(field.name), length));
}

function checkColumn(
  field: Field,
  saved: SavedColumn | undefined,
  length: number,
): readonly unknown[] {
  const column = label("Table.restore", field.name);
  if (!saved) throw new RangeError(`${column} is missing from the snapshot`);
  const type = field.cells[Symbol.toStringTag];
  if (saved.type !== type) refuse(`${column}: type`, `"${type}", as in the schema`, saved.type);
  const { values } = saved;
  checkArray(`${column}: values`, values);
  checkCount(`${column}: values.length`, values.length, length, "rows");
  for (let index = 0; index < length; index++) {
    if (!fits(field, decode(field, values[index]))) {
      refuse(`${column}: values[${index}]`, `a value that fits ${type}`, values[index], RangeError);
    }
  }
  return values;
}
