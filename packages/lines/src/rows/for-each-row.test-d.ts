import { expectTypeOf, test } from "vitest";
import { detach, forEachLine, forEachRow } from "../index.ts";

test("a row is read-only, and a field may be missing", () => {
  const reading = forEachRow("", (row, index) => {
    expectTypeOf(row.at(0)).toEqualTypeOf<string | undefined>();
    expectTypeOf(row.toArray()).toEqualTypeOf<string[]>();
    expectTypeOf([...row]).toEqualTypeOf<string[]>();
    expectTypeOf(index).toEqualTypeOf<number>();
    // @ts-expect-error: read-only
    row.length = 0;
    // @ts-expect-error: a row is no array
    row[0];
    // @ts-expect-error: the field may be missing
    detach(row.at(0));
  });
  expectTypeOf(reading).toEqualTypeOf<Promise<void>>();
});

test("only rows have a delimiter, and it is text", () => {
  forEachRow("", () => {}, { delimiter: undefined, signal: undefined });
  // @ts-expect-error: not a pattern
  forEachRow("", () => {}, { delimiter: /,/ });
  // @ts-expect-error: lines have no fields
  forEachLine("", () => {}, { delimiter: "," });
});
