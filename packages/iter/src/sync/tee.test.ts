import fc from "fast-check";
import { expect, test } from "vitest";
import { iter, tee } from "../index.ts";
import { naturals, Probe } from "../testing/probe.ts";

test("each branch sees every item and the failure, in any order of reading and closing", () => {
  const moves = fc.array(fc.tuple(fc.nat(2), fc.constantFrom("next", "next", "next", "return")), {
    maxLength: 30,
    size: "max",
  });
  const failAt = fc.option(fc.nat(5), { nil: undefined });
  fc.assert(
    fc.property(fc.array(fc.nat(), { maxLength: 5 }), failAt, moves, (items, failAt, script) => {
      const probe = new Probe(items, [], "source", { failAt });
      const branches = tee(probe, 3);
      const models = branches.map(() => new Probe(items, [], "source", { failAt }));
      const copies = models.map((model) => iter(model));
      const outcome = (it, move) => {
        try {
          return it[move]();
        } catch (error) {
          return error.message;
        }
      };
      for (const [index, move] of script) {
        expect(outcome(branches[index], move)).toEqual(outcome(copies[index], move));
        expect(probe.pulls).toBe(Math.max(...models.map(({ pulls }) => pulls)));
        expect(probe.closes).toBe(models.every(({ closes }) => closes === 1) ? 1 : 0);
      }
    }),
    { numRuns: 500 },
  );
});

test("keeps only the items that an open branch has yet to reach", async () => {
  const refs = [];
  const objects = iter(naturals()).map((n) => refs[refs.push(new WeakRef({ n })) - 1].deref());
  const [ahead, behind, closed] = tee(objects, 3);
  closed.return();
  ahead.byRef().take(100).count();
  behind.byRef().take(90).count();
  await new Promise((resolve) => setTimeout(resolve));
  gc();
  expect(refs.filter((ref) => ref.deref()).length).toBeLessThan(13);
  expect([ahead.next().value.n, behind.next().value.n, closed.next().done]).toEqual([
    100,
    90,
    true,
  ]);
});

test("a source that reads its own branch is refused, and no item is lost", () => {
  const [a, b] = tee(
    iter([1]).tap(() => expect(() => b.next()).toThrow("the iterator is already running")),
  );
  expect([a.toArray(), b.toArray()]).toEqual([[1], [1]]);
});

test("refuses bad arguments", () => {
  expect(() => tee([], 0)).toThrow(new RangeError("tee: count must be a positive integer, got 0"));
  expect(() => tee([], "2")).toThrow(TypeError);
  expect(() => tee(1)).toThrow("tee: source must be a sync iterable or iterator, got 1");
});
