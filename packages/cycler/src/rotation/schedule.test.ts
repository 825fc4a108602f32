import { deepStrictEqual } from "node:assert";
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

describe("an item that leaves and returns", () => {
  const alternate = (rotation, pools, rounds) =>
    Array.from({ length: rounds * pools.length }, (_, turn) => {
      rotation.update(...pools[turn % pools.length]);
      return rotation.advance();
    });

  test.each([[["a", "b", "c"]], [[{}, () => {}, Number.NaN]]])("gets its share (%#)", (items) => {
    const turns = alternate(cycle(items), [[items], [[items[0]]]], 300);
    const counts = items.map((item) => turns.filter((turn) => Object.is(turn, item)).length);
    expect(counts).toEqual([400, 100, 100]);
  });

  test("gets its share in a rolling restart, however light it is", () => {
    const pools = [..."abcd"].map((out) => {
      const items = [..."abcd"].filter((item) => item !== out);
      return [items, { weights: items.map((item) => (item === "d" ? 1 : 10)) }];
    });
    expect(tally(alternate(cycle("abcd"), pools, 700), "d")).toEqual([expect.closeTo(100, -0.5)]);
  });

  test("gets its share when advanceWhere follows advance", () => {
    const rotation = cycle("ab");
    let turns = "";
    for (let round = 0; round < 400; round++) {
      rotation.update("bcde");
      turns += rotation.advance() + rotation.advanceWhere((item) => "cd".includes(item));
      rotation.update("abde", { weights: [1, 5, 8, 5] });
      turns += take(rotation, 3);
      rotation.update("abde");
      turns += take(rotation, 4);
    }
    expect(tally(turns, "c")).toEqual([expect.closeTo(300, -0.5)]);
  });

  test("is remembered by a fork, but not by comparisons or after a reset", () => {
    const rotation = cycle("abc");
    rotation.advance();
    rotation.update("x");
    deepStrictEqual(rotation, cycle("x"));
    const copies = [rotation.fork(), rotation[Symbol.for("borrowkit.clone")](structuredClone)];
    rotation.reset();
    for (const each of [rotation, ...copies]) each.update("abc");
    expect([rotation, ...copies].map((each) => take(each, 3))).toEqual(["abc", "bca", "bca"]);
  });

  test.each([
    [998, "b"],
    [1000, "a"],
  ])("is among the last 1,000 to leave, or else is new (%i others)", (others, next) => {
    const rotation = cycle("ab");
    rotation.advance();
    for (let other = 0; other < others; other++) rotation.update([other]);
    rotation.update(["last"]);
    rotation.update("ab");
    expect(rotation.advance()).toBe(next);
  });

  test("is remembered along with the whole of a longer list", () => {
    const items = Array.from({ length: 3000 }, (_, index) => index);
    const rotation = cycle(items);
    take(rotation, 2500);
    for (const pool of ["x", "y", items]) rotation.update(pool);
    expect(rotation.advance()).toBe(2500);
  });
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

test("through any run of changes, each item gets its share of the turns for which it was present", () => {
  const names = [..."abcdef"];
  const step = fc.record({
    items: fc.shuffledSubarray(names, { minLength: 1 }),
    weights: fc.option(fc.array(fc.nat(20), { minLength: 6, maxLength: 6 }), {
      nil: undefined,
      freq: 2,
    }),
    turns: fc.array(fc.option(fc.subarray(names), { nil: undefined, freq: 2 }), { maxLength: 5 }),
  });
  const periodic = fc
    .array(step, { minLength: 1, maxLength: 4 })
    .map((steps) => Array(100).fill(steps).flat());
  const random = fc.array(step, { minLength: 200, maxLength: 200 });
  fc.assert(
    fc.property(
      fc.oneof({ arbitrary: periodic, weight: 9 }, { arbitrary: random, weight: 1 }),
      (steps) => {
        const rotation = cycle("ab");
        const owed = Object.fromEntries(names.map((name) => [name, 0]));
        for (const { items, weights, turns } of steps) {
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
        return Object.values(owed).every((turns) => Math.abs(turns) < 3);
      },
    ),
    { numRuns: 200 },
  );
});
