import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { cycle } from "../index.ts";

const take = (rotation, count) => Array.from({ length: count }, () => rotation.advance()).join("");
const tally = (turns, items) =>
  [...items].map((item) => [...turns].filter((x) => x === item).length);

describe("update", () => {
  test("every four requests still gives a 5/1/1 pool its exact shares", () => {
    const rotation = cycle("abc", { weights: [5, 1, 1] });
    let turns = "";
    while (turns.length < 700) {
      turns += take(rotation, 4);
      rotation.update("abc", { weights: [5, 1, 1] });
    }
    expect(tally(turns, "abc")).toEqual([500, 100, 100]);
  });

  test("to the same pool changes nothing, even where an item is listed twice", () => {
    const pools = fc.array(fc.tuple(fc.constantFrom(..."abcd"), fc.integer({ min: 1, max: 9 })), {
      minLength: 1,
    });
    fc.assert(
      fc.property(pools, fc.nat(30), (pool, place) => {
        const items = pool.map(([item]) => item);
        const options = { weights: pool.map(([, weight]) => weight) };
        for (const [list, how] of [
          [items, options],
          [new Set(items), {}],
        ]) {
          const rotation = cycle(list, how);
          take(rotation, place);
          const untouched = rotation.fork();
          rotation.update(list, how);
          expect(take(rotation, 40)).toBe(take(untouched, 40));
        }
      }),
    );
  });

  test("lets those who were waiting go before a new item, and that before those just served", () => {
    const rotation = cycle("abc");
    rotation.advance();
    const fork = rotation.fork();
    rotation.update("dabc");
    expect([rotation.length, take(rotation, 8), take(fork, 3)]).toEqual([4, "bcdabcda", "bca"]);
    rotation.reset();
    expect(take(rotation, 4)).toBe("dabc");
  });

  test.each([false, true])(
    "does not starve an item that comes and goes (weights: %s)",
    (weighted) => {
      const rotation = cycle("ab");
      let turns = "";
      for (let round = 0; round < 300; round++) {
        for (const items of ["abc", "ab"]) {
          rotation.update(items, { weights: weighted ? [...items].map(() => 1) : undefined });
          turns += take(rotation, 2);
        }
      }
      expect(tally(turns, "abc")).toEqual(
        [500, 500, 200].map((share) => expect.closeTo(share, -0.7)),
      );
    },
  );
});

test("a weight of 0 drains an item, even one whose turn was next", () => {
  expect(take(cycle("abc", { weights: [0, 1, 2] }), 6)).toBe("cbccbc");
  const rotation = cycle("abc");
  rotation.advance();
  rotation.update("abc", { weights: [1, 0, 1] });
  expect([take(rotation, 6), rotation.advanceWhere((item) => item === "b")]).toEqual([
    "cacaca",
    undefined,
  ]);
});

describe("advanceWhere", () => {
  test.each([undefined, [5, 1, 3, 2]])("that accepts all is advance (weights: %j)", (weights) => {
    const [rotation, plain] = [cycle("abcd", { weights }), cycle("abcd", { weights })];
    for (let turn = 0; turn < 50; turn++) {
      expect(turn % 3 ? rotation.advanceWhere(() => true) : rotation.advance()).toBe(
        plain.advance(),
      );
    }
  });

  test("asks once about each item that has weight, and stays if none is accepted", () => {
    const rotation = cycle("abac", { weights: [500, 1, 1, 0] });
    const fork = rotation.fork();
    const predicate = vi.fn(() => false);
    expect(rotation.advanceWhere(predicate)).toBeUndefined();
    expect(predicate.mock.calls).toEqual([["a"], ["b"]]);
    expect(take(rotation, 502)).toBe(take(fork, 502));
  });

  test.each([undefined, [5, 1, 1], [1, 1, 5]])(
    "gives no burst on return (weights: %j)",
    (weights) => {
      const rotation = cycle("abc", { weights });
      for (let turn = 0; turn < 1000; turn++) rotation.advanceWhere((item) => item !== "c");
      const round = weights ?? [1, 1, 1];
      expect(tally(take(rotation, round[0] + round[1] + round[2]), "abc")).toEqual(round);
    },
  );

  test("lets light items alternate at once when a heavy one drops out", () => {
    const rotation = cycle("abc", { weights: [1000, 1, 1] });
    while (rotation.advance() !== "b");
    const turns = Array.from({ length: 6 }, () => rotation.advanceWhere((item) => item !== "a"));
    expect(tally(turns, "bc")).toEqual([3, 3]);
  });

  test("starves nobody when two predicates alternate", () => {
    const rotation = cycle("abc");
    const turns = Array.from({ length: 400 }, (_, turn) =>
      rotation.advanceWhere((item) => (item === "c") === (turn % 2 === 1)),
    );
    expect(tally(turns, "abc")).toEqual([100, 100, 200]);
  });

  test.each([
    [undefined, "predicate must be a function, got undefined"],
    [async () => false, "predicate must be synchronous, got a promise"],
    // Vitest fails the run if this rejection is left unhandled.
    [() => Promise.reject(new Error("down")), "predicate must be synchronous, got a promise"],
    [(item) => item === "a" || JSON.parse("{"), "JSON"],
  ])("moves nothing when the predicate fails (%#)", (predicate, message) => {
    const rotation = cycle("abc");
    expect(() => rotation.advanceWhere(predicate)).toThrow(message);
    expect(take(rotation, 3)).toBe("abc");
  });

  test("never returns an item that its own predicate removed", () => {
    const rotation = cycle("abc");
    expect(rotation.advanceWhere(() => rotation.update("xc") ?? true)).toBe("c");
  });
});

test("through any run of changes, an item that stays gets its fair share to within a few turns", () => {
  const names = [..."abcdef"];
  const step = fc.record({
    // "a" and "b" always stay.
    items: fc.shuffledSubarray(names).map((some) => [...new Set([...some, "a", "b"])]),
    weights: fc.option(fc.array(fc.nat(20), { minLength: 6, maxLength: 6 }), {
      nil: undefined,
      freq: 2,
    }),
    turns: fc.array(fc.option(fc.subarray(names), { nil: undefined, freq: 2 }), { maxLength: 5 }),
  });
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), (steps) => {
      const rotation = cycle("ab");
      const owed = Object.fromEntries(names.map((name) => [name, 0]));
      // Repeated, so that any bias adds up.
      for (const { items, weights, turns } of Array(100).fill(steps).flat()) {
        const weightOf = (item) => weights?.[names.indexOf(item)] ?? 1;
        if (!items.some(weightOf)) continue;
        rotation.update(items, { weights: weights && items.map(weightOf) });
        for (const accepted of turns) {
          const sharing = items.filter(
            (item) => weightOf(item) && (accepted ?? names).includes(item),
          );
          const total = sharing.reduce((sum, item) => sum + weightOf(item), 0);
          const chosen = accepted
            ? rotation.advanceWhere((item) => accepted.includes(item))
            : rotation.advance();
          if (total === 0 ? chosen !== undefined : !sharing.includes(chosen)) return false;
          for (const item of sharing)
            owed[item] += weightOf(item) / total - Number(item === chosen);
        }
      }
      return Math.abs(owed.a) < 3 && Math.abs(owed.b) < 3;
    }),
    { numRuns: 200 },
  );
});
