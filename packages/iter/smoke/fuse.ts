import { type Fused, type Fusion, fuse } from "@borrowkit/iter/fuse";

/** Uses the built entry point as a consumer would, on every runtime. */
export function smoke(equal: (actual: unknown, expected: unknown) => void): void {
  for (const generate of [true, false]) {
    const long: Fusion<string, string, number> = fuse<string, number>({ generate }).filter(
      (word, _index, least) => word.length >= least,
    );
    const letters: Fused<string, number, string[]> = long
      .flatMap((word) => word.toUpperCase())
      .take(3)
      .toArray();
    equal(letters(["a", "b😀", "cd"], 2), ["B", "😀", "C"]);
    equal(long.count()(new Set(["a", "bc"]), 2), 1);

    const total: number = fuse<number>({ generate }).sum()([1, 2]);
    equal(total, 3);
  }
}
