import type { AsyncDisposal } from "@borrowkit/common";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { type CsvOptions, forEachRecord, formatCsv, parseCsv, records } from "../csv.ts";

type Yields<T> = AsyncIterableIterator<T> & AsyncDisposal;

test("the header decides what records yields", () => {
  expectTypeOf(records("")).toEqualTypeOf<Yields<string[]>>();
  expectTypeOf(records("", { trim: true, header: false })).toEqualTypeOf<Yields<string[]>>();
  expectTypeOf(records("", { header: true })).toEqualTypeOf<Yields<Record<string, string>>>();
  expectTypeOf(records("", { header: ["a", "b"] })).toEqualTypeOf<
    Yields<Record<"a" | "b", string>>
  >();
  const options: CsvOptions = {};
  expectTypeOf(records("", options)).toEqualTypeOf<Yields<string[] | Record<string, string>>>();
});

test("a record knows its names", () => {
  forEachRecord(
    "",
    (record) => {
      expectTypeOf(record.get("a")).toEqualTypeOf<string>();
      expectTypeOf(record.at(0)).toEqualTypeOf<string | undefined>();
      expectTypeOf(record.toObject()).toEqualTypeOf<Record<"a" | "b", string>>();
      // @ts-expect-error: not in the header
      record.get("c");
    },
    { header: ["a", "b"] },
  );
  forEachRecord("", (record) => record.get("any"), { header: true });
});

test("misuse does not compile", () => {
  // @ts-expect-error: it is called delimiter
  records("", { separator: ";" });
  // @ts-expect-error: names come in a list
  records("", { header: "a" });
});

test("names and a schema give the rows their type", () => {
  const schema = z.object({ count: z.coerce.number() });
  type Named = Record<"a" | "b", string>;
  expectTypeOf(records("", { names: ["a", "b"] })).toEqualTypeOf<Yields<Named>>();
  expectTypeOf(records("", { header: true, names: ["a", "b"] })).toEqualTypeOf<Yields<Named>>();
  expectTypeOf(records("", { header: true, schema })).toEqualTypeOf<Yields<{ count: number }>>();
  const names = undefined as string[] | undefined;
  expectTypeOf(records("", { names })).toEqualTypeOf<Yields<string[] | Record<string, string>>>();
  const plain: CsvOptions & { header?: false } = {};
  expectTypeOf(records("", plain)).toEqualTypeOf<Yields<string[]>>();

  expectTypeOf(parseCsv("")).toEqualTypeOf<string[][]>();
  expectTypeOf(parseCsv("", { header: true })).toEqualTypeOf<Record<string, string>[]>();
  expectTypeOf(parseCsv(new Uint8Array(), { names: ["a", "b"] })).toEqualTypeOf<Named[]>();
  expectTypeOf(parseCsv("", { header: ["count"], schema })).toEqualTypeOf<{ count: number }[]>();
  parseCsv("", { onBadRecord: (error) => expectTypeOf(error.text).toEqualTypeOf<string>() });
  // @ts-expect-error: it is called header
  parseCsv("", { columns: true });
  // @ts-expect-error: a stream needs records
  parseCsv(new Blob([]));
  // @ts-expect-error: its records are read lazily
  forEachRecord("", () => {}, { schema });
});

test("formatCsv takes the rows that it can write", () => {
  interface Order {
    id: number;
    note?: string;
    tags: string[];
  }
  const orders: Order[] = [];
  formatCsv([["a", 1, null, new Date()]], { names: ["w", "x", "y", "z"] });
  formatCsv([{ a: 1 }, { a: 2, b: "x" }]);
  formatCsv(parseCsv("", { header: true }));
  formatCsv(orders, { names: ["id", "note"] });
  // @ts-expect-error: tags has no text
  formatCsv(orders);
  // @ts-expect-error: no such property
  formatCsv(orders, { names: ["di"] });
  // @ts-expect-error: a row is an array or an object
  formatCsv(["a", "b"]);
});
