import { refuse } from "@borrowkit/common";

/** What a table needs of a typed array. */
export interface Cells {
  [index: number]: unknown;
  readonly length: number;
  readonly BYTES_PER_ELEMENT: number;
  readonly [Symbol.toStringTag]: string;
  set(source: Cells): void;
  subarray(start: number, end: number): Cells;
}

/** A typed array class. */
type CellsClass = new (length: number) => Cells;

/** One column's storage, and the values that it can hold. */
export interface Field {
  readonly name: string;
  readonly Type: CellsClass;
  readonly isFloat: boolean;
  readonly isBig: boolean;
  /** An integer column holds `min <= value < limit`. Both are exact, even at 64 bits. */
  readonly min: number;
  readonly limit: number;
  readonly cells: Cells;
}

/** Makes an empty column from an entry of a schema. */
export function createField(name: string, type: unknown, capacity: number): Field {
  const Type = type as CellsClass;
  const cells = Type?.prototype?.BYTES_PER_ELEMENT && new Type(capacity);
  if (!ArrayBuffer.isView(cells)) refuse(label("Table", name), "a typed array class", type);
  // The tag is the built-in's name even for a subclass or a class from another realm.
  const { [Symbol.toStringTag]: tag, BYTES_PER_ELEMENT: bytes } = cells as unknown as Cells;
  const span = 256 ** bytes;
  const min = tag.includes("Int") ? -span / 2 : 0;
  return {
    name,
    Type,
    isFloat: tag.includes("Float"),
    isBig: tag.includes("Big"),
    min,
    limit: min + span,
    cells: cells as unknown as Cells,
  };
}

/** Starts an error message about a column. */
export function label(call: string, name: string): string {
  return `${call}: column ${JSON.stringify(name)}`;
}

/** Tells whether the column takes `value`. A typed array would coerce or wrap it silently. */
export function fits(field: Field, value: unknown): boolean {
  if (field.isFloat) return typeof value === "number";
  const isInteger = field.isBig ? typeof value === "bigint" : Number.isInteger(value);
  return isInteger && (value as number) >= field.min && (value as number) < field.limit;
}

/** Returns `value` if the column takes it, and says why not otherwise. */
export function checkValue(call: string, field: Field, value: unknown): unknown {
  if (fits(field, value)) return value;
  const type = field.isBig ? "bigint" : "number";
  const expected = `a ${type} that fits ${field.cells[Symbol.toStringTag]}`;
  return refuse(
    label(call, field.name),
    expected,
    value,
    typeof value === type ? RangeError : TypeError,
  );
}

/** Tells whether the column's buffer has gone to another thread. */
export function isTransferred({ cells }: Field): boolean {
  // A table always has room for a row, so only a detached array is empty.
  return !cells.length;
}

/** Gives the column's storage, and throws if it was transferred. */
export function cellsOf(call: string, field: Field): Cells {
  if (isTransferred(field)) throw new TypeError(`${label(call, field.name)} was transferred`);
  return field.cells;
}

/**
 * Writes `value` and tells whether the cell kept it. Reading it back is the cheapest test of both
 * the range and the buffer. A cell that did not keep it holds rubbish.
 */
export function store(
  { cells, isFloat, isBig, min }: Field,
  index: number,
  value: unknown,
): boolean {
  if (isBig ? typeof value !== "bigint" : typeof value !== "number") return false;
  // The branches are alike on purpose: V8 keeps an element access fast only while it has seen at
  // most four kinds of array, so each family gets accesses of its own.
  if (isFloat) {
    cells[index] = value;
    return cells[index] !== undefined;
  }
  if (isBig) {
    cells[index] = value;
    return cells[index] === value;
  }
  if (min < 0) {
    cells[index] = value;
    return cells[index] === value;
  }
  cells[index] = value;
  return cells[index] === value;
}
