import { expectTypeOf, test } from "vitest";
import { type Cycle, cycle } from "../index.ts";

test("items keep their type and are never undefined", () => {
  const rotation = cycle([1, 2]);
  expectTypeOf(rotation.advance()).toEqualTypeOf<number>();
  expectTypeOf(rotation.next().value).toEqualTypeOf<number>();
  expectTypeOf(rotation.fork()).toEqualTypeOf<Cycle<number>>();
  expectTypeOf(rotation).toExtend<IterableIterator<number>>();
  expectTypeOf(rotation).toExtend<Cycle<number | string>>();
});

test("call has the functions' types", () => {
  const rotation = cycle([(a: number, b: string) => b.repeat(a)]);
  expectTypeOf(rotation.call(1, "a")).toEqualTypeOf<string>();
  // @ts-expect-error: wrong argument
  rotation.call("1", "a");
  // @ts-expect-error: missing argument
  rotation.call(1);
});

test("call takes what suits all of several different functions", () => {
  const arities = cycle([() => "none", (n: number) => n]);
  expectTypeOf(arities.call(1)).toEqualTypeOf<string | number>();
  // @ts-expect-error: the second function needs a number
  arities.call();

  const shapes = cycle([(o: { a: 1 }) => o.a, (o: { b: 2 }) => o.b]);
  expectTypeOf(shapes.call({ a: 1, b: 2 })).toEqualTypeOf<1 | 2>();
  // @ts-expect-error: the second function needs b
  shapes.call({ a: 1 });
});

test("call works in generic code", () => {
  const apply = <T>(steps: Cycle<(value: T) => T>, value: T): T => steps.call(value);
  expectTypeOf(apply(cycle([(n: number) => n]), 1)).toEqualTypeOf<number>();
});

test("only functions can be called", () => {
  // @ts-expect-error: numbers
  cycle([1]).call();
  // @ts-expect-error: not all of them
  cycle([1, () => 1]).call();
});

test("advanceWhere may find nothing, and narrows by a type guard", () => {
  const rotation = cycle([1, "a"]);
  expectTypeOf(rotation.advanceWhere(() => true)).toEqualTypeOf<number | string | undefined>();
  const isNumber = (item: unknown): item is number => typeof item === "number";
  expectTypeOf(rotation.advanceWhere(isNumber)).toEqualTypeOf<number | undefined>();
});

test("update takes items of the same type", () => {
  cycle(["a"]).update(new Set(["b"]), { weights: [1] });
  // @ts-expect-error: numbers among strings
  cycle(["a"]).update([1]);
});
