import { expectTypeOf, test } from "vitest";
import { type Row, Table } from "../index.ts";

const schema = { x: Float64Array, id: BigUint64Array };
const table = new Table(schema);

test("rows and columns follow the schema", () => {
  expectTypeOf<Row<typeof schema>>().toEqualTypeOf<{ x: number; id: bigint }>();
  expectTypeOf(table.get(0)).toEqualTypeOf<{ x: number; id: bigint } | undefined>();
  expectTypeOf(table.column("x")).toEqualTypeOf<Float64Array<ArrayBuffer>>();
  expectTypeOf(table.column("id")).toEqualTypeOf<BigUint64Array<ArrayBuffer>>();
});

test("misuse does not compile", () => {
  // @ts-expect-error: a field is missing
  table.push({ x: 1 });
  // @ts-expect-error: a 64-bit column takes a bigint
  table.set(0, { x: 1, id: 1 });
  // @ts-expect-error: no such column
  table.column("y");
  // @ts-expect-error: not a typed array
  new Table({ x: Array });
  // @ts-expect-error: the length is read-only
  table.length = 0;
});

test("iteration, removal and restoring keep the schema", () => {
  expectTypeOf([...table]).toEqualTypeOf<{ x: number; id: bigint }[]>();
  expectTypeOf(table.swapRemove(0)).toEqualTypeOf<{ x: number; id: bigint }>();
  expectTypeOf(Table.restore(schema, table.snapshot())).toEqualTypeOf<typeof table>();
  // @ts-expect-error: the schema comes first
  Table.restore(table.snapshot());
});
