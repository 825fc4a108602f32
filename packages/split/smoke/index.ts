import {
  eachWithRest,
  forEachPair,
  pairs,
  rejoin,
  splitAt,
  splitAtRest,
  splitFirst,
  splitInt,
  splitOnce,
  splitPrefix,
} from "@borrowkit/split";

/** Uses the built entry point as a consumer would, on every runtime. */
export function smoke(equal: (actual: unknown, expected: unknown) => void): void {
  const items = [1, 2, 3];
  const [held, rest] = splitAtRest(items, 1);
  rest.mapInPlace((item) => item * held);
  equal(items, [2, 2, 6]);

  const sums: number[] = [];
  for (const [, others] of eachWithRest(new Float64Array(items))) {
    sums.push(others.reduce((total, item) => total + item, 0));
  }
  equal(sums, [8, 8, 4]);
  equal([...pairs(["a", "b"])], [["a", "b"]]);
  const seen: number[][] = [];
  forEachPair([5, 6], (...args) => seen.push(args));
  equal([seen, rest.index], [[[5, 6, 0, 1]], 1]);

  const [before, after] = splitAt(items, -1);
  equal(rejoin(before, after)?.toArray(), items);
  const bytes = new Uint8Array([1, 2, 3]);
  const joined: Uint8Array | undefined = rejoin(bytes.subarray(1, 2), bytes.subarray(2));
  equal([...(joined ?? [])], [2, 3]);

  equal(
    splitPrefix("aab", (character) => character === "a"),
    ["aa", "b"],
  );
  equal(splitOnce("a=b=c", "="), ["a", "b=c"]);
  equal(splitFirst("😀b"), ["😀", "b"]);
  equal(splitInt("-12px"), [-12, "px"]);
}
