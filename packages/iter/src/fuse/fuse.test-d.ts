import { expectTypeOf, test } from "vitest";
import { fuse } from "../fuse.ts";

const isText = (item: unknown): item is string => typeof item === "string";

test("stages work out their item type, and endings their result", () => {
  const mixed = fuse<string | number>();
  expectTypeOf(mixed.filter(isText).toArray()([])).toEqualTypeOf<string[]>();
  expectTypeOf(mixed.takeWhile(isText).toArray()([])).toEqualTypeOf<string[]>();
  expectTypeOf(mixed.find(isText)([])).toEqualTypeOf<string | undefined>();
  const lengths = mixed.filterMap((item) => (isText(item) ? item.length : undefined));
  expectTypeOf(lengths.flatMap((n) => new Set([n])).sum()("a")).toEqualTypeOf<number>();
  const collect = lengths.reduce(
    (set, n) => set.add(n),
    () => new Set<number>(),
  );
  expectTypeOf(collect([])).toEqualTypeOf<Set<number>>();
});

test("the value reaches every callback, and is required once it is declared", () => {
  const above = fuse<number, number>()
    .filter((n, _index, least) => n > least)
    .reduce(
      (total, n, _index, least) => total + n - least,
      (least: number) => least,
    );
  expectTypeOf(above([1], 0)).toEqualTypeOf<number>();
  // @ts-expect-error: the value is missing
  above([1]);
  // @ts-expect-error: the value has another type
  above([1], "0");
  // @ts-expect-error: a value that may be undefined must still be passed
  fuse<number, number | undefined>().count()([1]);
  // @ts-expect-error: so must an unknown one
  fuse<number, unknown>().count()([1]);
});

test("without a value, the function takes only a source", () => {
  const sum = fuse<number>().sum();
  expectTypeOf([[1], [2]].map(sum)).toEqualTypeOf<number[]>();
  // @ts-expect-error: no value was declared
  sum([1], 2);
  // @ts-expect-error: no value was declared
  fuse<number>().map((n, _index, factor: number) => n * factor);
});

test("misuse does not compile", () => {
  // @ts-expect-error: only numbers can be summed
  fuse<string>().sum();
  // @ts-expect-error: the items have another type
  fuse<number>().count()(["1"]);
  // @ts-expect-error: the initial value is made by a function
  fuse<number>().reduce((a: number, b) => a + b, 0);
  // @ts-expect-error: the source goes to the finished function
  fuse([1]);
});
