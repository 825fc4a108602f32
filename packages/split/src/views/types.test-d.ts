import { expectTypeOf, test } from "vitest";
import {
  eachWithRest,
  forEachPair,
  pairs,
  type ReadonlyRest,
  type ReadonlySplittable,
  type ReadonlyView,
  type Rest,
  rejoin,
  splitAt,
  splitAtRest,
  splitInt,
  type View,
} from "../index.ts";

declare const writable: number[];
declare const fixed: readonly string[];

test("arrays and typed arrays give writable views of their item type", () => {
  expectTypeOf(splitAtRest(writable, 0)).toEqualTypeOf<[number, Rest<number>]>();
  expectTypeOf(splitAtRest(new Float32Array(1), 0)).toEqualTypeOf<[number, Rest<number>]>();
  expectTypeOf(splitAt(new BigInt64Array(1), 0)[0]).toEqualTypeOf<View<bigint>>();
  expectTypeOf(splitAt(splitAtRest(writable, 0)[1].after, 0)[0]).toEqualTypeOf<View<number>>();
  expectTypeOf([...eachWithRest(writable)]).toEqualTypeOf<[number, Rest<number>][]>();
  // @ts-expect-error: a string does not fit
  splitAtRest(writable, 0)[1].set(0, "a");
});

test("read-only stays read-only through every split and join", () => {
  const [, rest] = splitAtRest(fixed, 0);
  expectTypeOf(rest).toEqualTypeOf<ReadonlyRest<string>>();
  expectTypeOf(splitAt(rest.before, 0)[1]).toEqualTypeOf<ReadonlyView<string>>();
  expectTypeOf([...eachWithRest(fixed)]).toEqualTypeOf<[string, ReadonlyRest<string>][]>();
  const constants = [1, 2] as const;
  expectTypeOf(splitAtRest(constants, 0)[1]).toEqualTypeOf<ReadonlyRest<1 | 2>>();
  expectTypeOf(rejoin(splitAt(["a"], 0)[0], rest.after)).toEqualTypeOf<
    ReadonlyView<string> | undefined
  >();
  // @ts-expect-error: no writes
  rest.set(0, "a");
  // @ts-expect-error: no writes
  rest.after.mapInPlace((item) => item);
});

test("whatever can be split can also be read", () => {
  const items = writable as ReadonlySplittable<number>;
  expectTypeOf(items.at(0)).toEqualTypeOf<number | undefined>();
  expectTypeOf([...items]).toEqualTypeOf<number[]>();
});

test("rejoin gives what it was given", () => {
  expectTypeOf(rejoin(...splitAt(writable, 0))).toEqualTypeOf<View<number> | undefined>();
  const bytes = new Uint8Array(1);
  expectTypeOf(rejoin(bytes, bytes)).toEqualTypeOf<typeof bytes | undefined>();
  // @ts-expect-error: different kinds
  rejoin(bytes, new Float32Array(1));
  // @ts-expect-error: arrays have no neighbours
  rejoin(writable, writable);
});

test("a rest, a string and a DataView cannot be split", () => {
  // @ts-expect-error: a rest has a gap
  splitAt(splitAtRest(writable, 0)[1], 0);
  // @ts-expect-error: strings have functions of their own
  splitAtRest("abc", 0);
  // @ts-expect-error: no items
  pairs(new DataView(new ArrayBuffer(1)));
});

test("callbacks infer and narrow", () => {
  const [, rest] = splitAtRest([1, "a"], 0);
  expectTypeOf(rest.find((item) => typeof item === "string")).toEqualTypeOf<string | undefined>();
  expectTypeOf(rest.reduce((all, item) => all || item === 1, false)).toEqualTypeOf<boolean>();
  expectTypeOf([...pairs(fixed)]).toEqualTypeOf<[string, string][]>();
  expectTypeOf(splitInt("1")).toEqualTypeOf<[number, string] | undefined>();
});

test("forEachPair passes items and indices, and only a rest has an index", () => {
  forEachPair(fixed, (...args) => {
    expectTypeOf(args).toEqualTypeOf<[string, string, number, number]>();
  });
  expectTypeOf(splitAtRest(fixed, 0)[1].index).toEqualTypeOf<number>();
  // @ts-expect-error: a view leaves nothing out
  splitAt(writable, 0)[0].index;
  // @ts-expect-error: it cannot be moved
  splitAtRest(writable, 0)[1].index = 1;
});
