import { expectTypeOf, test } from "vitest";
import {
  type Iter,
  iter,
  mergeSorted,
  type Peekable,
  peekable,
  range,
  successors,
  tee,
} from "../index.ts";

const mixed: (string | number)[] = [];
const isText = (item: unknown): item is string => typeof item === "string";

test("sources give their item type", () => {
  expectTypeOf(iter("a")).toEqualTypeOf<Iter<string>>();
  expectTypeOf(iter(new Map([[1, "a"]]))).toEqualTypeOf<Iter<[number, string]>>();
  expectTypeOf(peekable({} as Iterator<Date>)).toEqualTypeOf<Peekable<Date>>();
  expectTypeOf(successors(1, (n) => (n < 9 ? n + 1 : undefined))).toEqualTypeOf<Iter<number>>();
});

test("an iterator fits the platform's types, and a wider item type", () => {
  expectTypeOf(range(0, 1)).toExtend<IterableIterator<number>>();
  expectTypeOf(range(0, 1)).toExtend<Iter<number | string>>();
  expectTypeOf([...range(0, 1)]).toEqualTypeOf<number[]>();
});

test("type guards narrow", () => {
  expectTypeOf(iter(mixed).filter(isText)).toEqualTypeOf<Iter<string>>();
  expectTypeOf(iter(mixed).takeWhile(isText)).toEqualTypeOf<Iter<string>>();
  expectTypeOf(iter(mixed).find(isText)).toEqualTypeOf<string | undefined>();
  expectTypeOf(peekable(mixed).nextIf(isText)).toEqualTypeOf<string | undefined>();
  expectTypeOf(peekable(mixed).peekWhile(isText)).toEqualTypeOf<Iter<string>>();
});

test("adapters work out their item type", () => {
  const numbers = range(0, 9);
  expectTypeOf(numbers.filterMap((n) => [n, null][n])).toEqualTypeOf<Iter<number | null>>();
  expectTypeOf(numbers.flatMap(String)).toEqualTypeOf<Iter<string>>();
  expectTypeOf(numbers.flatMap((n) => (n ? [n] : "a"))).toEqualTypeOf<Iter<number | string>>();
  expectTypeOf(numbers.chunks(2).flatten()).toEqualTypeOf<Iter<number>>();
  expectTypeOf(numbers.zip("a", [true]).toArray()).toEqualTypeOf<[number, string, boolean][]>();
  expectTypeOf(numbers.chain("a")).toEqualTypeOf<Iter<number | string>>();
  expectTypeOf(numbers.scan((text, n) => text + n, "")).toEqualTypeOf<Iter<string>>();
  expectTypeOf(numbers.reduce((a, b) => a + b, 0)).toEqualTypeOf<number>();
  expectTypeOf(numbers.countBy(String)).toEqualTypeOf<Map<string, number>>();
});

test("flatMap infers tuples where they are wanted, and only there", () => {
  const names = ["a", "b"];
  const counts = new Map(iter(names).flatMap((name) => [[name, 1]]));
  expectTypeOf(counts).toEqualTypeOf<Map<string, number>>();
  const pairs: Iter<[string, number]> = iter(names).flatMap((name) => (name ? [[name, 1]] : []));
  expectTypeOf(pairs.toArray()).toEqualTypeOf<[string, number][]>();
  const rows = iter(names).flatMap((name) => [[name, 1]]);
  expectTypeOf(rows).toEqualTypeOf<Iter<(string | number)[]>>();
  const given = iter(names).flatMap<number[]>(() => []);
  expectTypeOf(given).toEqualTypeOf<Iter<number>>();
  const either = iter(names).flatMap((name) => (name ? new Set([1]) : [name]));
  expectTypeOf(either).toEqualTypeOf<Iter<string | number>>();
  const literals = iter(names).flatMap(() => ["x", "y"] as const);
  expectTypeOf(literals).toEqualTypeOf<Iter<"x" | "y">>();
  const sparse = iter(names).flatMap((name) => (name ? [name] : new Set([undefined])));
  expectTypeOf(sparse).toEqualTypeOf<Iter<string | undefined>>();
  const wider = iter(names).flatMap((id) => (id ? [{ id }] : new Set([{ id, extra: 1 }])));
  for (const item of wider) if ("extra" in item) expectTypeOf(item.extra).toBeNumber();
});

test("pipe gives its function this very iterator", () => {
  const lengths = peekable("ab").pipe(function* (chars) {
    expectTypeOf(chars).toEqualTypeOf<Peekable<string>>();
    for (const char of chars) yield char.length;
  });
  expectTypeOf(lengths).toEqualTypeOf<Iter<number>>();
  expectTypeOf(peekable("ab")).toExtend<Iter<string | number>>();
});

test("groups and parts keep their types", () => {
  const [texts, others] = iter(mixed).partition(isText);
  expectTypeOf(texts).toEqualTypeOf<string[]>();
  expectTypeOf(others).toEqualTypeOf<number[]>();
  expectTypeOf(iter(mixed).partition(Boolean)[1]).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(range(0, 1).groupBy(String)).toEqualTypeOf<Map<string, number[]>>();
  expectTypeOf(range(0, 1).minBy((n) => new Date(n))).toEqualTypeOf<number | undefined>();
  expectTypeOf(iter([1, 2] as const).sum()).toEqualTypeOf<number>();
});

test("tee and mergeSorted give iterators", () => {
  type Chars = Iter<string>;
  expectTypeOf(tee("a")).toEqualTypeOf<[Chars, Chars]>();
  expectTypeOf(tee("a", 3)).toEqualTypeOf<[Chars, Chars, Chars]>();
  expectTypeOf(tee("a", mixed.length)).toEqualTypeOf<Chars[]>();
  expectTypeOf(tee("a", 5000)).toEqualTypeOf<Chars[]>();
  expectTypeOf(mergeSorted([[1], [2]], (a, b) => a - b)).toEqualTypeOf<Iter<number>>();
  expectTypeOf(mergeSorted([[1], range(0, 1)], (a, b) => a - b)).toEqualTypeOf<Iter<number>>();
});

test("an iterator is disposable", () => {
  using chars = peekable("a");
  expectTypeOf(chars).toExtend<Disposable>();
});

test("misuse does not compile", () => {
  // @ts-expect-error: only numbers can be summed
  iter(mixed).sum();
  // @ts-expect-error: a key must have an order
  range(0, 1).maxBy((n) => ({ n }));
  // @ts-expect-error: no item can be a string
  range(0, 1).includes("0");
  // @ts-expect-error: there is no such mode
  range(0, 1).windows(2, "partial");
  // @ts-expect-error: the result is not a source
  range(0, 1).pipe((items) => items.count());
  // @ts-expect-error: a comparison is a number
  mergeSorted([[1]], (a, b) => a > b);
  // @ts-expect-error: a number gives no items
  iter(5);
  // @ts-expect-error: async sources are for iterAsync
  iter((async function* () {})());
  // @ts-expect-error: the items are not sources
  range(0, 1).flatten();
  // @ts-expect-error: the result is not a source
  range(0, 1).flatMap((n) => n + 1);
  // @ts-expect-error: nothing is coerced
  range(0, 1).take("2");
  // @ts-expect-error: only a peekable can peek
  range(0, 1).peek();
  // @ts-expect-error: the item has another type
  peekable("a").putBack(1);
});

test("flatMap's result still fits wherever it did", () => {
  const names = iter(["a"]);
  const wide: Iter<string | number> = names.flatMap((name) => [name]);
  expectTypeOf(wide).not.toBeAny();
  const set = new Set(names.flatMap((name) => (name ? [1] : "a")));
  expectTypeOf(set).toEqualTypeOf<Set<string | number>>();
  const record = Object.fromEntries(names.flatMap((name) => [[name, 1]]));
  expectTypeOf(record).toEqualTypeOf<{ [key: string]: number }>();
  const [char] = iter(names.flatMap((name) => name.trim()));
  expectTypeOf(char).toEqualTypeOf<string | undefined>();
  const twice = <T>(items: Iter<T>): Iter<T> => items.flatMap((item) => [item, item]);
  expectTypeOf(Array.from(twice(names).flatMap((name) => [name]))).toEqualTypeOf<string[]>();
  // @ts-expect-error: the items are numbers
  const _wrong: Iter<string> = names.flatMap(() => [1]);
});
