/** Maps each column's name to its typed array class, such as `{ x: Float64Array }`. */
export type Schema = {
  readonly [name: string]: {
    new (length: number): ArrayBufferView;
    readonly BYTES_PER_ELEMENT: number;
    readonly prototype: { slice(): ArrayLike<number> | ArrayLike<bigint> };
  };
};

/** The typed array that holds one column of a table. */
// Read off `slice`, whose buffer is known not to be a shared one and so can be transferred.
export type Column<S extends Schema, Name extends keyof S> = ReturnType<
  S[Name]["prototype"]["slice"]
>;

/** One row of a table: a `bigint` for each 64-bit integer column and a `number` for the others. */
export type Row<S extends Schema> = { -readonly [Name in keyof S]: Column<S, Name>[number] };
