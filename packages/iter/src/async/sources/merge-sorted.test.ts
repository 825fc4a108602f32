import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { mergeSorted } from "../../async.ts";
import { naturals, Probe } from "../../testing/probe.ts";

const byKey = (a, b) => a.key - b.key;
const ascending = (a, b) => a - b;

test("yields what a stable sort does, with a sync or an async comparison", async () => {
  const comparisons = fc.constantFrom(byKey, async (a, b) => byKey(a, b));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(fc.nat(5))), comparisons, async (keys, compare) => {
      let id = 0;
      const lists = keys.map((list) => list.toSorted().map((key) => ({ key, id: id++ })));
      const sources = lists.map((list) => new Probe(list).toAsync());
      expect(await mergeSorted(sources, compare).toArray()).toEqual(lists.flat().toSorted(byKey));
    }),
  );
});

test("compares a logarithmic number of times for each item", async () => {
  const compare = vi.fn(ascending);
  await mergeSorted(Array.from({ length: 256 }, naturals), compare)
    .take(1000)
    .count();
  expect(compare.mock.calls.length).toBeLessThan(2 * 256 + 1000 * 2 * 8);
});

test("a failure closes the other sources", async () => {
  const probes = [new Probe([1, 2], [], "first", { failAt: 1 }), new Probe([5])];
  await expect(mergeSorted(probes, ascending).count()).rejects.toThrow("first failed");
  expect(probes.map(({ closes }) => closes)).toEqual([0, 1]);
});

test("refuses bad arguments before it opens a source, and a comparison that is no number", async () => {
  const stream = new ReadableStream();
  expect(() => mergeSorted([stream])).toThrow("mergeSorted: compare must be a function");
  expect(() => mergeSorted([stream, 1], ascending)).toThrow("mergeSorted: source must be");
  expect(() => mergeSorted(stream, ascending)).toThrow("sources must be a sync iterable");
  expect(stream.locked).toBe(false);
  await expect(mergeSorted([[1], [2]], (a, b) => a > b).next()).rejects.toThrow(
    "mergeSorted: compare's result must be a number, got false",
  );
});
