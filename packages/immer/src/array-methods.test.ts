import * as real from "immer";
import { describe, expect, test } from "vitest";
import * as ours from "./index.ts";

describe.each([
  ["Immer", real],
  ["the stand-in", ours],
])("after enableArrayMethods in %s", (_, { enableArrayMethods, freeze, isDraft, produce }) => {
  enableArrayMethods();
  const base = freeze([{ n: 2 }, { n: 0 }, { n: 1 }], true);

  test("callbacks and searches see the items, and what is selected is drafted", () => {
    const next = produce(base, (d) => {
      expect([d.includes(base[1]), d.some(isDraft), d.indexOf(d[0])]).toEqual([true, false, 0]);
      d.find((item) => item === base[1]).isFound = true;
      for (const item of d.filter(({ n }) => n === 1)) item.n++;
    });
    expect(next).toEqual([{ n: 2 }, { n: 0, isFound: true }, { n: 2 }]);
  });

  test("after sorting, the items of the base are drafted and an assigned one is not", () => {
    const byN = (a, b) => a.n - b.n;
    expect(produce(base, (d) => void d.sort(byN)[0].n--)).toEqual([{ n: -1 }, { n: 1 }, { n: 2 }]);
    const next = produce(base, (d) => {
      const added = { n: -5 };
      d.push(added);
      d[0].n++;
      for (const item of d.sort(byN).reverse()) if (item !== added) item.n *= 10;
    });
    expect(next.map(({ n }) => n)).toEqual([30, 10, 0, -5]);
    expect(next.every(Object.isFrozen)).toBe(true);
    expect(produce(base, (d) => void (d[0].n++ && d.reverse()))[2]).toEqual({ n: 3 });
    const single = [1];
    expect(produce(single, (d) => void d.sort())).toBe(single);
  });
});
