import { expectTypeOf, test } from "vitest";
import { type CsvOptions, forEachRecord, records } from "../csv.ts";

type Yields<T> = AsyncIterableIterator<T>;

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
