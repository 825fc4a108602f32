import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { iter, mergeSorted, range } from "../index.ts";
import { naturals, Probe } from "../testing/probe.ts";

const ascending = (a, b) => a - b;

test("gives what a stable sort of all the items gives", () => {
  const keys = fc.array(fc.oneof(fc.nat(5), fc.constant(Infinity)));
  fc.assert(
    fc.property(fc.array(keys, { maxLength: 12 }), (lists) => {
      const sources = lists.map((list, source) =>
        list.sort(ascending).map((key, index) => ({ key, source, index })),
      );
      const byKey = (a, b) => a.key - b.key;
      expect(mergeSorted(sources.values(), byKey).toArray()).toEqual(sources.flat().sort(byKey));
    }),
  );
});

test("holds one item of each source, and closes them all once", () => {
  const probes = [new Probe(naturals()), new Probe(naturals()), new Probe([])];
  const merged = mergeSorted(probes, ascending);
  expect(probes.map(({ pulls }) => pulls)).toEqual([0, 0, 0]);
  expect(merged.take(3).toArray()).toEqual([0, 0, 1]);
  expect(probes.map(({ pulls }) => pulls)).toEqual([2, 2, 1]);
  expect(probes.map(({ closes }) => closes)).toEqual([1, 1, 0]);
});

test("a source that fails closes the others", () => {
  const probes = [new Probe([1, 3], [], "log", { failAt: 1 }), new Probe([2])];
  const merged = mergeSorted(probes, ascending);
  expect(merged.next().value).toBe(1);
  expect(() => merged.next()).toThrow("log failed");
  expect([merged.next().done, ...probes.map(({ closes }) => closes)]).toEqual([true, 0, 1]);
});

test("compares a logarithmic number of times for each item", () => {
  const compare = vi.fn(ascending);
  const sources = range(0, 1024).map((start) => range(start, 4096, 1024));
  expect(iter(mergeSorted(sources, compare)).every((n, index) => n === index)).toBe(true);
  expect(compare.mock.calls.length).toBeLessThan(4096 * 2 * 11);
});

test("refuses bad arguments, and a comparison that is no number", () => {
  const probe = new Probe([1]);
  expect(() => mergeSorted([probe])).toThrow("mergeSorted: compare must be a function");
  expect(() => mergeSorted(1, ascending)).toThrow("mergeSorted: sources must be a sync iterable");
  expect(() => mergeSorted([probe, 2], ascending)).toThrow("mergeSorted: source must be");
  expect([probe.pulls, probe.closes]).toEqual([0, 0]);
  expect(() => mergeSorted([probe, [2]], (a, b) => a < b).next()).toThrow(
    new TypeError("mergeSorted: compare's result must be a number, got true"),
  );
  expect(probe.closes).toBe(1);
});
