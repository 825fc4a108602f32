import { expectTypeOf, test } from "vitest";
import { _, partial } from "./index.ts";

interface Events {
  open: { path: string };
  close: { code: number };
}
declare function emit<Name extends keyof Events>(name: Name, payload: Events[Name]): boolean;
declare function emitOn<Name extends keyof Events>(
  on: Date,
  name: Name,
  payload: Events[Name],
): void;
declare function mapAll<Item, Next>(fn: (item: Item) => Next, items: Item[]): Next[];
declare function sortBy<Item>(
  items: Item[],
  key: (item: Item) => number,
  order: "up" | "down",
): Item[];
declare function concat<Item>(first: Item[], second: Item[]): Item[];
declare function pair<Item>(first: Item, second: Item): Item[];
declare function fourth<Item>(a: 1, b: 2, c: 3, key: (item: Item) => number, items: Item[]): Item;

test("a generic function is fitted to its leading arguments", () => {
  expectTypeOf(partial(mapAll, (s: string) => s.length)).toEqualTypeOf<
    (items: string[]) => number[]
  >();
  const size = (s: string) => s.length;
  expectTypeOf(partial(sortBy, [""], size)("up")).toEqualTypeOf<string[]>();
  expectTypeOf(partial(sortBy, [""], size, "up")).toEqualTypeOf<() => string[]>();
  expectTypeOf(partial(fourth, 1, 2, 3, size)).toEqualTypeOf<(items: string[]) => string>();
  const get = <Item, Key extends keyof Item>(item: Item, key: Key) => item[key];
  expectTypeOf(partial(get, { id: 1 })("id")).toEqualTypeOf<number>();
});

test("a later argument may be wider than a bound one", () => {
  type Animal = { name: string };
  type Dog = Animal & { bark(): void };
  const animals: Animal[] = [];
  const dogs: Dog[] = [];
  expectTypeOf(partial(concat, dogs)(animals)).toEqualTypeOf<unknown[]>();
  expectTypeOf(partial(concat<Animal>, dogs)(animals)).toEqualTypeOf<Animal[]>();
  partial(concat, dogs, dogs)().push(...animals);
  <Kind extends Dog>(some: Kind[]) => partial(concat, some)(animals);
  partial(<Item>(_a: Item[], _b: Item[]): void => {}, dogs)(animals);
  partial(<Item extends Animal & { age?: number }>(a: Item[], _b: Item[]) => a, dogs)(animals);
  partial(<Item>(_: "up" | "down", a: Item[], _b: Item[]) => a, "up", dogs)(animals);
  partial(<Item>(_: "up" | "down", a: Item[], _b: () => Item[]) => a, "up", dogs)(() => animals);
  partial(<Item>(_: "up" | "down", a: Item, _b: () => Item) => a, "up", dogs)(() => animals);
  partial(<Name extends keyof Events>(a: Name, _b: Name[]) => a, "open")(["close"]);
});

test("a bound name picks its listener", () => {
  const on = <Name extends keyof Events>(_: Name, _listener: (event: Events[Name]) => void) => {};
  partial(on, "open")((event) => expectTypeOf(event).toEqualTypeOf<{ path: string }>());
  const once = <Name extends keyof Events>(
    _name: Name,
    _listener: (event: Events[Name]) => void,
    _options?: { signal: AbortSignal },
  ) => {};
  partial(once, "open")((event) => expectTypeOf(event).toEqualTypeOf<{ path: string }>());
});

test("a name after the listener may differ from the bound one", () => {
  const onAny = <Name extends keyof Events>(
    _first: Name,
    _listener: (event: Events[Name]) => void,
    _more: Name[],
  ) => {};
  expectTypeOf(partial(onAny, "open")).parameter(1).toEqualTypeOf<(keyof Events)[]>();
});

test("a bound name picks its payload", () => {
  type Open = (payload: { path: string }) => boolean;
  expectTypeOf(partial(emit, "open" as const)).toEqualTypeOf<Open>();
  expectTypeOf(partial(emit, "open")).toEqualTypeOf<Open>();
  // @ts-expect-error: another event's payload
  partial(emitOn, new Date(), "open")({ code: 1 });
});

test("a wrapper passes on parameters that it does not know", () => {
  const withDb = <Db, Args extends unknown[], Result>(
    fn: (db: Db, ...rest: Args) => Result,
    db: Db,
  ): ((...rest: Args) => Result) => partial(fn, db);
  const find = (_db: Date, id: number, _deep?: boolean) => [id];
  expectTypeOf(withDb(find, new Date())).toEqualTypeOf<(id: number, deep?: boolean) => number[]>();
  <Args extends unknown[]>(fn: (on: (n: number) => void, ids: 1[], ...rest: Args) => void) =>
    partial(fn, (n) => n.toFixed(), []);
  // @ts-expect-error: the wrong type
  <Args extends unknown[]>(fn: (db: Date, ...rest: Args) => void) => partial(fn, 1);
});

test("an argument that says little leaves the rest open", () => {
  expectTypeOf(partial(concat, [])([1])).toEqualTypeOf<unknown[]>();
  expectTypeOf(partial(pair, null)("")).toEqualTypeOf<unknown[]>();
});

test("a gap is never taken for a value of a type parameter", () => {
  expectTypeOf(partial(pair, _, 1)).toEqualTypeOf<(first: unknown) => unknown[]>();
  expectTypeOf(partial(pair, JSON.parse("1"), _)).toEqualTypeOf<(second: unknown) => unknown[]>();
});

test("type arguments, unions and untyped functions go to the general signature", () => {
  const add = (a: number, b: number) => a + b;
  expectTypeOf(partial<typeof add, [unknown]>(add, 1)).toEqualTypeOf<(b: number) => number>();
  partial({} as typeof add | ((a: number, b: number, c?: 1) => number), 1)(2, 1);
  expectTypeOf(partial(JSON.parse("null"), 1)(2)).toBeAny();
});
