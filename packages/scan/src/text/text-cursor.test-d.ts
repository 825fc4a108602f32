import { expectTypeOf, test } from "vitest";
import { TextCursor } from "../index.ts";

const cursor = new TextCursor("");

test("only expect is sure to give text", () => {
  expectTypeOf(cursor.eat(/a/)).toEqualTypeOf<string | undefined>();
  expectTypeOf(cursor.expect("a")).toEqualTypeOf<string>();
  expectTypeOf(cursor.attempt((inner) => inner.cut(1)?.length)).toEqualTypeOf<number | undefined>();
});

test("misuse does not compile", () => {
  // @ts-expect-error: only reads move the cursor
  cursor.offset = 1;
  // @ts-expect-error: a pattern goes to eat
  cursor.eatWhile(/a/);
});
