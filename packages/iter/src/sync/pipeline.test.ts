import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { reactive, ref } from "vue";
import { iter, peekable, range } from "../index.ts";
import { naturals, Probe } from "../testing/probe.ts";

const values = fc.array(fc.constantFrom(0, -0, 1, Number.NaN, undefined, "1", "__proto__"));

test("keys and values compare as in a Map", () => {
  fc.assert(
    fc.property(values, (items) => {
      const firsts = items.filter((item, index) => !items.slice(0, index).includes(item));
      expect(iter(items).unique().toArray()).toEqual(firsts);
      expect([
        ...iter(items)
          .groupBy((item) => item)
          .values(),
      ]).toEqual(firsts.map((first) => items.filter((item) => [first].includes(item))));
      const chunks = [];
      for (const item of items) {
        if (chunks.at(-1)?.includes(item)) chunks.at(-1).push(item);
        else chunks.push([item]);
      }
      expect([...iter(items).chunkBy((item) => item)]).toEqual(chunks);
      for (const value of [0, Number.NaN, undefined]) {
        expect(iter(items).includes(value)).toBe(items.includes(value));
      }
    }),
  );
});

test("first, includes and findIndex stop at the answer and close the source", () => {
  const probes = [0, 1, 2].map(() => new Probe(naturals()));
  const [a, b, c] = probes.map((probe) => iter(probe));
  expect([a.first(), b.includes(1), c.findIndex((n) => n > 1)]).toEqual([0, true, 2]);
  expect(probes.map(({ pulls, closes }) => `${pulls} ${closes}`)).toEqual(["1 1", "2 1", "3 1"]);
  expect([iter([]).first(), iter([1]).findIndex(() => false)]).toEqual([undefined, -1]);
});

test("sum adds numbers and nothing else", () => {
  expect([iter([]).sum(), iter([1, 0.5]).sum()]).toEqual([0, 1.5]);
  const probe = new Probe([1, "2"]);
  expect(() => iter(probe).sum()).toThrow(new TypeError('sum: item must be a number, got "2"'));
  expect(probe.closes).toBe(1);
});

describe("minBy and maxBy", () => {
  test.each([Number, BigInt, String, (n) => new Date(n)])("take the first of equals %#", (key) => {
    const entries = [...[2, 1, 3, 1, 3].entries()];
    expect(iter(entries).minBy(([, n]) => key(n))).toEqual([1, 1]);
    expect(iter(entries).maxBy(([, n]) => key(n))).toEqual([2, 3]);
    expect(iter([]).minBy(key)).toBeUndefined();
  });

  test.each([Number.NaN, undefined, null, {}, new Date(Number.NaN), Object.create(null)])(
    "refuse key %#, which has no order",
    (key) => {
      expect(() => iter([key, 1]).maxBy((item) => item)).toThrow(
        "maxBy: key's result must be a number, bigint, string or date, got",
      );
    },
  );
});

test("partition keeps the order on both sides", () => {
  expect(range(0, 5).partition((n) => n % 2)).toEqual([
    [1, 3],
    [0, 2, 4],
  ]);
});

test("a short window comes only if asked for, and only if there is no full one", () => {
  const windows = (count, mode) => range(0, count).windows(3, mode).join(" ");
  const partial = [0, 1, 2, 3, 4].map((count) => windows(count, "allow-partial"));
  expect(partial).toEqual(["", "0", "0,1", "0,1,2", "0,1,2 1,2,3"]);
  expect([windows(2), windows(2, "only-full")]).toEqual(["", ""]);
  expect(() => windows(2, true)).toThrow(
    new TypeError('windows: undersized must be "only-full" or "allow-partial", got true'),
  );
});

describe("pipe", () => {
  test("closes the generator and then the source", () => {
    const log = [];
    const doubled = iter(new Probe(naturals(), log)).pipe(function* (items) {
      try {
        for (;;) yield items.next().value * 2;
      } finally {
        log.push("finally");
      }
    });
    expect(doubled.take(2).toArray()).toEqual([0, 2]);
    expect(log).toEqual(["pull source", "pull source", "finally", "close source"]);
  });

  test("closes the source of a generator that never began, or that ends early", () => {
    const probes = [new Probe([1]), new Probe([1])];
    const [unread, ended] = probes.map((probe) => iter(probe).pipe(function* () {}));
    unread.return();
    ended.next();
    expect(probes.map(({ closes }) => closes)).toEqual([1, 1]);
  });

  test("refuses a result that is no source, and closes its own", () => {
    const probe = new Probe([1]);
    expect(() => iter(probe).pipe(() => 1)).toThrow(/^pipe: fn's result must be .*, got 1$/);
    expect(probe.closes).toBe(1);
  });
});

test("`using` closes the source at the end of its block, but not through a loan", () => {
  const probe = new Probe([1, 2]);
  {
    using owner = peekable(probe);
    {
      using loan = owner.byRef();
      loan.next();
    }
    expect([owner.peek(), probe.closes]).toEqual([2, 0]);
  }
  expect(probe.closes).toBe(1);
});

test("prints its name and whether it is done, and pulls nothing", () => {
  const probe = new Probe([1]);
  const it = peekable(probe);
  expect(inspect([it, it.map(String)])).toBe("[ Peekable { done: false }, Iter { done: false } ]");
  it.return();
  expect([inspect(it), probe.pulls]).toEqual(["Peekable { done: true }", 0]);
});

test("works inside Vue's ref and reactive", () => {
  expect(ref(iter([1])).value.toArray()).toEqual([1]);
  expect(reactive({ chars: peekable("a") }).chars.peek()).toBe("a");
});

test.each([8191, 8192, 8193, 16_384, 20_000])("toArray collects all of %i items", (length) => {
  const items = Array.from({ length }, (_, n) => [n, undefined, [n], n / 2][n % 4]);
  expect(iter(items).toArray()).toStrictEqual(items);
});
