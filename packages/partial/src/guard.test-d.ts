import { expectTypeOf, test } from "vitest";
import { _, type Curried, curry, partial, partialNamed, partialRight } from "./index.ts";

type Word = string | null;
type IsWord = (value: Word) => value is string;
declare const words: Word[];
declare function isLonger(min: number, word: Word): word is string;
declare function isShorter(word: Word, max: number): word is string;
declare function isBetween(min: number, max: number, word: Word): word is string;
declare function isFourth(a: 1, b: 2, c: 3, word: Word, ...more: unknown[]): word is string;

test("a type guard stays one", () => {
  expectTypeOf(words.filter(partial(isLonger, 3))).toEqualTypeOf<string[]>();
  expectTypeOf(words.filter(curry(isLonger)(3))).toEqualTypeOf<string[]>();
  expectTypeOf(words.filter(partial(isShorter, _, 3))).toEqualTypeOf<string[]>();
  expectTypeOf(words.filter(partial(isFourth, 1, 2, 3))).toEqualTypeOf<string[]>();
  expectTypeOf(partialRight(isShorter, 3)).toEqualTypeOf<IsWord>();
  expectTypeOf(curry(isBetween)(1)(2)).toEqualTypeOf<IsWord>();
  expectTypeOf(curry(isBetween)(1, 2)).toEqualTypeOf<IsWord>();
  expectTypeOf(partial(partial(isBetween, 1), 2)).toEqualTypeOf<IsWord>();
  expectTypeOf(partial(isBetween, _, 2)).toEqualTypeOf<typeof isLonger>();
  expectTypeOf(curry(isBetween)(1, 2, "")).toEqualTypeOf<boolean>();
});

test("it narrows objects, unknown values and optional parameters", () => {
  const isAfter = (time: number, value: unknown): value is Date => Number(value) > time;
  expectTypeOf(([] as unknown[]).filter(partial(isAfter, 0))).toEqualTypeOf<Date[]>();
  const isOwn = (_code: number, error: Error): error is Error & { code: number } => "code" in error;
  expectTypeOf(([] as Error[]).find(curry(isOwn)(1))?.code).toEqualTypeOf<number | undefined>();
  const isGiven = (min: number, word?: string): word is string => (word?.length ?? 0) > min;
  expectTypeOf(["", undefined].filter(partial(isGiven, 1))).toEqualTypeOf<string[]>();
  expectTypeOf(partial(isGiven, 1)()).toEqualTypeOf<boolean>();
});

test("once its parameter is bound, it narrows nothing else", () => {
  expectTypeOf(partial(isShorter, "")).toEqualTypeOf<(max: number) => boolean>();
  expectTypeOf(partial(isLonger, _, "")).toEqualTypeOf<(min: number) => boolean>();
  expectTypeOf(partial(isLonger, 1, "")).toEqualTypeOf<() => boolean>();
  expectTypeOf(partialRight(isLonger, "")).toEqualTypeOf<(min: number) => boolean>();
  expectTypeOf(partialRight(isShorter, "", 1)).toEqualTypeOf<() => boolean>();
  expectTypeOf(curry(isShorter)("")).toEqualTypeOf<(max: number) => boolean>();
});

test("partialNamed keeps a claim on a later argument, and none on the options", () => {
  const fits = (_options: { min: number }, word: Word): word is string => word !== null;
  const word = words[0] ?? null;
  if (partialNamed(fits, { min: 1 })({}, word)) expectTypeOf(word).toEqualTypeOf<string>();
  const isFull = (options: { a?: 1; b?: 1 }): options is { a: 1; b: 1 } => "a" in options;
  expectTypeOf(partialNamed(isFull, { a: 1 })).toEqualTypeOf<
    (options?: { b?: 1; a?: 1 }) => boolean
  >();
});

declare function isOneOf<Item extends string>(list: Item[], word: string): word is Item;
declare function overloaded(min: number, word: Word): word is string;
declare function overloaded(min: string, word: Word): boolean;
declare function method(this: Date, min: number, word: Word): word is string;

test("a guard that cannot be carried whole returns boolean", () => {
  expectTypeOf(partial(isOneOf, ["a"])).toEqualTypeOf<(word: string) => boolean>();
  expectTypeOf(partial(isOneOf<"a">, ["a"])).toEqualTypeOf<(value: string) => value is "a">();
  expectTypeOf(partial(overloaded, "")).toEqualTypeOf<(word: Word) => boolean>();
  expectTypeOf(partial(method, 1)).toEqualTypeOf<(this: Date, word: Word) => boolean>();
});

test("a curried guard is still a Curried", () => {
  const whole: Curried<[number, number, Word], boolean> = curry(isBetween);
  const step: Curried<[number, Word], boolean> = curry(isBetween)(1);
  const plain: (min: number, word: Word) => boolean = curry(isLonger);
  expectTypeOf([whole(1, 2, ""), step(2, ""), plain(1, "")]).toEqualTypeOf<boolean[]>();
});

test("it works on a caller's type parameters", () => {
  function keep<Item, Kept extends Item>(
    items: Item[],
    guard: (min: number, item: Item) => item is Kept,
  ): Kept[][] {
    return [items.filter(partial(guard, 1)), items.filter(curry(guard)(1))];
  }
  expectTypeOf(keep(words, isLonger)).toEqualTypeOf<string[][]>();
});
