import { expectTypeOf, test } from "vitest";
import { Cow, clone } from "../index.ts";

test("value is read-only all the way down, and toMut is not", () => {
  const data = {
    list: [{ n: 0 }],
    map: new Map([["a", [1]]]),
    when: new Date(),
    bytes: new Uint8Array(1),
  };
  const cow = Cow.borrowed(data);
  // @ts-expect-error: a read-only array
  cow.value.list.push({ n: 1 });
  // @ts-expect-error: a read-only property
  for (const item of cow.value.list) item.n = 1;
  // @ts-expect-error: a read-only array in a read-only map
  cow.value.map.get("a")?.push(1);
  // @ts-expect-error: a read-only date
  cow.value.when.setFullYear(2030);
  // @ts-expect-error: read-only bytes
  cow.value.bytes[0] = 1;
  // @ts-expect-error: read-only bytes
  cow.value.bytes.fill(0);
  expectTypeOf(cow.value.when.getTime()).toBeNumber();
  expectTypeOf(cow.toMut()).toEqualTypeOf<typeof data>();
  expectTypeOf(Cow.borrowed(cow.value).toMut()).toEqualTypeOf<typeof data>();
  expectTypeOf(clone(data)).toEqualTypeOf<typeof data>();
  cow.update((value) => ({ ...value, list: [] }));
});

test("a primitive is widened, and keeps its type", () => {
  const text = Cow.borrowed("a");
  expectTypeOf(text).toEqualTypeOf<Cow<string>>();
  // @ts-expect-error: a number does not fit a string
  text.update((value) => value.length);
  // @ts-expect-error: the clone must have the value's type
  Cow.borrowed([1], { clone: () => "a" });
});

test("the query of a URL is read-only, and is not taken for a map", () => {
  const { value } = Cow.borrowed(new URL("https://example.com/"));
  expectTypeOf(value.searchParams.getAll("a")).toEqualTypeOf<string[]>();
  expectTypeOf(value.searchParams).toExtend<ReadonlyMap<string, string | null>>();
  // @ts-expect-error: a read-only query
  value.searchParams.append("a", "1");
  expectTypeOf(Cow.borrowed(value).toMut().searchParams).toEqualTypeOf<URL["searchParams"]>();
});
