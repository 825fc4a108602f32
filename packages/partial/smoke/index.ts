import { _, curry, partial, partialNamed, partialRight } from "@borrowkit/partial";

function join(text: string, count: number, flag: boolean): string {
  return `${text} ${count} ${flag}`;
}

function greet({ first, last }: { first: string; last: string }): string {
  return `${first} ${last}`;
}

/** Uses the built entry point as a consumer would, on every runtime. */
export function smoke(equal: (actual: unknown, expected: unknown) => void): void {
  const isLonger = (min: number, word: string | null): word is string => (word?.length ?? 0) > min;
  const long: string[] = ["a", "long", null].filter(partial(isLonger, 3));
  const same: string[] = ["a", "long", null].filter(curry(isLonger)(3));
  equal([long, same], [["long"], ["long"]]);

  const middle: (count: number) => string = partial(join, "a", _, true);
  equal([middle(1), middle.length, middle.name], ["a 1 true", 1, `partial(${join.name})`]);
  equal(partialRight(join, 1, true)("a"), "a 1 true");
  equal(curry(join)("a")(1, true), "a 1 true");
  equal(partialNamed(greet, { first: "John" })({ last: "Smith" }), "John Smith");
  // @ts-expect-error: a number does not fit the first parameter
  partial(join, 1);
}
