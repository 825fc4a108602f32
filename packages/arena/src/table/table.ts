import {
  checkObject,
  computedState,
  createLike,
  type Exposure,
  expose,
  isObject,
  refuse,
  refuseNumber,
} from "@borrowkit/common";
import { checkKey } from "../shared/check.ts";
import { printListing } from "../shared/print.ts";
import { cellsOf, checkValue, createField, type Field, isTransferred, store } from "./field.ts";
import { TableIterator } from "./iterator.ts";
import type { Column, Row, Schema } from "./schema.ts";
import { checkTableSnapshot, loadColumn, saveColumn, type TableSnapshot } from "./snapshot.ts";

/** Printed and compared in place of values that have gone to another thread. */
const transferred = "<transferred>";

/** Options for `new Table`. */
export interface TableOptions {
  /** How many rows fit before the table first grows. The default is 16. */
  capacity?: number | undefined;
}

/**
 * Stores rows of numbers as one typed array per column, and grows as needed.
 *
 * @example
 * ```ts
 * import { Table } from "@borrowkit/arena";
 *
 * const points = new Table({ x: Float64Array, shade: Uint8Array });
 * points.push({ x: 0.5, shade: 10 }); // => 0
 * points.get(0); // => { x: 0.5, shade: 10 }
 * points.column("x"); // => new Float64Array([0.5])
 * ```
 */
export class Table<S extends Schema> {
  static #exposure(): Exposure<Table<Schema>> {
    return {
      name: "Table",
      print: (table, printer) =>
        printListing(
          table,
          "Table",
          { items: table.#rows().remaining(), size: table.#length },
          printer,
        ),
      state: computedState(
        (table) =>
          new Map(
            table.#fields.map((field) => [
              field.name,
              isTransferred(field) ? transferred : saveColumn(field, table.#length),
            ]),
          ),
      ),
      clone(table): Table<Schema> {
        const length = table.#length;
        const sources = table.#fields.map((field) => cellsOf("Table[CLONE]", field));
        const schema = Object.fromEntries(table.#fields.map(({ name, Type }) => [name, Type]));
        const twin = createLike(table, Table, schema, { capacity: table.#capacity });
        sources.forEach((cells, position) => {
          twin.#fields[position]?.cells.set(cells.subarray(0, length));
        });
        twin.#length = length;
        return twin;
      },
    };
  }

  #fields: readonly Field[];
  /** Rows start as copies of this, so that assigning to `__proto__` finds an own property. */
  readonly #blankRow: object;
  #capacity: number;
  #length: number = 0;
  /** Counts removals and calls of `push`, refused ones too, so that a `push` can tell if one cut in. */
  #attempts: number = 0;

  /** Makes an empty table with a column for each entry of `schema`. */
  constructor(schema: S, options: TableOptions = {}) {
    checkObject("Table: schema", schema);
    checkObject("Table: options", options);
    const { capacity = 16 } = options;
    if (!Number.isInteger(capacity) || capacity < 0 || capacity >= 2 ** 32) {
      refuseNumber("Table: capacity", "an integer from 0 to 2 ** 32 - 1", capacity);
    }
    const entries = Object.entries(schema);
    // `{ __proto__: Int8Array }` sets the prototype, and the column would be lost unnoticed.
    if (!entries.length || "BYTES_PER_ELEMENT" in Object(Object.getPrototypeOf(schema))) {
      refuse("Table: schema", "an object with its own columns", schema);
    }
    this.#capacity = capacity || 1;
    this.#fields = entries.map(([name, type]) => createField(name, type, this.#capacity));
    this.#blankRow = Object.fromEntries(entries);
    expose<Table<Schema>>(Table.prototype, Table.#exposure, this as Table<Schema>);
  }

  /**
   * Makes a table from a `snapshot()`. The schema must have the same columns, in any order.
   *
   * @throws A `TypeError` or `RangeError` if the snapshot is damaged, of an unknown version, or of
   * another schema.
   * @example
   * ```ts
   * import { Table } from "@borrowkit/arena";
   *
   * const schema = { id: BigInt64Array, score: Float64Array };
   * const scores = new Table(schema);
   * scores.push({ id: 7n, score: Infinity });
   * const saved = JSON.stringify(scores.snapshot());
   * Table.restore(schema, JSON.parse(saved)).get(0); // => { id: 7n, score: Infinity }
   * ```
   */
  static restore<S extends Schema>(schema: S, snapshot: TableSnapshot): Table<S> {
    const table = new Table(schema, { capacity: 1 });
    const columns = checkTableSnapshot(table.#fields, snapshot);
    table.#reserve(snapshot.length || 1);
    table.#fields.forEach((field, position) => {
      loadColumn(field, columns[position] as unknown[]);
    });
    table.#length = snapshot.length;
    return table;
  }

  /** The number of rows. */
  get length(): number {
    return this.#length;
  }

  /** Adds a row and returns its index. A bad row throws and changes nothing. */
  push(row: Row<S>): number {
    if (!this.#tryWriteNext(row)) {
      const values = this.#checkRow("Table.push", row);
      if (this.#length === this.#capacity) this.#reserve(this.#capacity * 2);
      this.#write(this.#length, values);
    }
    return this.#length++;
  }

  /** Returns a copy of a row, or `undefined` if there is none at `index`. */
  get(index: number): Row<S> | undefined {
    checkKey("Table.get: index", index);
    return index < 0 || index >= this.#length ? undefined : this.#read("Table.get", index);
  }

  /** Overwrites an existing row. A bad row or index throws and changes nothing. */
  set(index: number, row: Row<S>): void {
    this.#checkIndex("Table.set: index", index);
    const values = this.#checkRow("Table.set", row);
    // A getter of the row may have removed rows.
    this.#checkIndex("Table.set: index", index);
    this.#write(index, values);
  }

  /**
   * Removes a row and returns it. The last row moves to `index`, so no other row has to.
   *
   * @throws A `RangeError` if there is no row at `index`.
   */
  swapRemove(index: number): Row<S> {
    this.#checkIndex("Table.swapRemove: index", index);
    const row = this.#read("Table.swapRemove", index);
    const last = --this.#length;
    for (const field of this.#fields) store(field, index, field.cells[last]);
    this.#attempts++;
    return row;
  }

  /** Removes every row, and keeps the memory for new ones. */
  clear(): void {
    this.#length = 0;
    this.#attempts++;
  }

  /** Yields a copy of each row, by rising index, as an array's iterator does. */
  [Symbol.iterator](): IterableIterator<Row<S>> {
    return this.#rows();
  }

  /**
   * Returns a view, not a copy, of exactly the rows present. Take a new one after adding or removing
   * rows: the old one keeps its length and, if the table grew, no longer shares its memory.
   */
  column<Name extends keyof S & string>(name: Name): Column<S, Name> {
    const field =
      this.#fields.find((candidate) => candidate.name === name) ??
      refuse(
        "Table.column: name",
        "in the schema",
        name,
        typeof name === "string" ? RangeError : TypeError,
      );
    return cellsOf("Table.column", field).subarray(0, this.#length) as unknown as Column<S, Name>;
  }

  /**
   * Returns a copy of the rows as plain data for `Table.restore`. It survives JSON and
   * `structuredClone`, with bigints, `NaN`, infinities and `-0` intact.
   */
  snapshot(): TableSnapshot {
    for (const field of this.#fields) cellsOf("Table.snapshot", field);
    const length = this.#length;
    return { version: 1, length, columns: this.#fields.map((field) => saveColumn(field, length)) };
  }

  #checkIndex(subject: string, index: number): void {
    checkKey(subject, index);
    if (index < 0 || index >= this.#length) {
      refuse(subject, `at least 0 and below ${this.#length}`, index, RangeError);
    }
  }

  #read(call: string, index: number): Row<S> {
    const row: Record<string, unknown> = { ...this.#blankRow };
    for (const field of this.#fields) row[field.name] = cellsOf(call, field)[index];
    return row as Row<S>;
  }

  #rows(): TableIterator<Row<S>> {
    // Printing must not throw, so it reads around a transferred column.
    const preview = (index: number): object =>
      Object.fromEntries(
        this.#fields.map(({ name, cells }) => [name, cells[index] ?? transferred]),
      );
    return new TableIterator(this, preview);
  }

  /**
   * The fast path: a good row, with its fields in the schema's order, and room for it. It writes
   * past the last row, where nothing is seen until `push` counts it, so it may give up halfway.
   */
  #tryWriteNext(row: Row<S>): boolean {
    const attempt = ++this.#attempts;
    const fields = this.#fields;
    const index = this.#length;
    if (index === this.#capacity) return false;
    let written = 0;
    // Inside `for…in`, `row[name]` reads by position, however many shapes of row have been here.
    for (const name in row) {
      const field = fields[written] as Field;
      if (name !== field.name) return false;
      const value = row[name];
      // A getter of the row may itself have pushed over what is written here, or removed rows.
      if (attempt !== this.#attempts || !store(field, index, value)) return false;
      if (++written === fields.length) return true;
    }
    return false;
  }

  #checkRow(call: string, row: Row<S>): unknown[] {
    if (!isObject(row) || Array.isArray(row)) refuse(`${call}: row`, "an object", row);
    return this.#fields.map((field) => {
      cellsOf(call, field);
      return checkValue(call, field, row[field.name]);
    });
  }

  #write(index: number, values: readonly unknown[]): void {
    this.#fields.forEach((field, position) => {
      store(field, index, values[position]);
    });
  }

  /** Swaps the columns only once all are allocated, so that running out of memory loses nothing. */
  #reserve(capacity: number): void {
    this.#fields = this.#fields.map(({ name, Type, cells }) => {
      const grown = createField(name, Type, capacity);
      grown.cells.set(cells);
      return grown;
    });
    this.#capacity = capacity;
  }
}
