import {
  type Iter,
  iter,
  mergeSorted,
  type Peekable,
  peekable,
  range,
  successors,
  tee,
} from "@borrowkit/iter";

/** Uses the built entry point as a consumer would, on every runtime. */
export function smoke(equal: (actual: unknown, expected: unknown) => void): void {
  const characters: Peekable<string> = peekable("k😀y:1");
  equal(characters.peekWhile((character) => character !== ":").join(""), "k😀y");
  equal([...characters], [":", "1"]);

  const numbers: Iter<number> = range(0, 6);
  for (const n of numbers.byRef()) if (n === 1) break;
  const evens: number[] = numbers
    .map((n) => n * 3)
    .filter((n) => n % 2 === 0)
    .toArray();
  equal(evens, [6, 12]);

  const powers: Iter<number> = successors(1, (n) => n * 2);
  const rows: [string, number][] = iter(new Set(["ab"]))
    .flatten()
    .zip(powers)
    .toArray();
  equal(rows, [
    ["a", 1],
    ["b", 2],
  ]);

  const [low, high] = tee(mergeSorted([[1, 3], [2]], (a, b) => a - b));
  equal([low.minBy((n) => n), high.sum()], [1, 6]);
  const lengths = new Map(iter(["ab"]).flatMap((word) => [[word, word.length]]));
  const length: number | undefined = lengths.get("ab");
  equal(length, 2);
  equal(
    iter(["a", "bb"]).maxBy((word) => word.length),
    "bb",
  );
}
