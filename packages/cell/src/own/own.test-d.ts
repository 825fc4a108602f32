import { expectTypeOf, test } from "vitest";
import { type Owned, own } from "../index.ts";

test("an owner follows its value's type", () => {
  expectTypeOf(own(1).move()).toEqualTypeOf<Owned<number>>();
  expectTypeOf(own(1).into(String).take()).toEqualTypeOf<string>();
  // @ts-expect-error: the value is not a string
  own(1).into((text: string) => text);
  // @ts-expect-error: an owner cannot be refilled
  own(1).value = 2;
});
