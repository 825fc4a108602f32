import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { iter } from "./index.ts";
import { lazyAsyncAdapters } from "./testing/async-operations.ts";
import { adapters, entries, terminals } from "./testing/operations.ts";
import { naturals, Probe } from "./testing/probe.ts";

const rarely = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
const scenarios = fc.record({
  items: fc.array(fc.nat(9), { maxLength: 9 }),
  failAt: rarely(fc.nat(9)),
  failToClose: fc.boolean(),
  callbackFailsAt: rarely(fc.nat(9)),
});
const plain = (fn) => fn;

/** Plays a scenario and gives everything that could be observed, in order. */
async function trace({ items, callbackFailsAt, ...faults }, defers, play) {
  const log = [];
  let calls = 0;
  const wrap = (fn) => {
    const watched = (...args) => {
      log.push(["call", ...args.slice(0, fn.length)]);
      if (calls++ === callbackFailsAt) throw new Error("callback failed");
      return fn(...args);
    };
    return defers ? async (...args) => watched(...args) : watched;
  };
  const observe = async (action) => {
    try {
      log.push(["gave", await action()]);
    } catch (error) {
      log.push(["threw", error.message]);
    }
  };
  await play(new Probe(items, log, "source", faults), wrap, observe);
  return log;
}

describe.each(entries)("$name", ({ name: entry, open, defers }) => {
  describe.each(entry === "iter" ? adapters : [...adapters, ...lazyAsyncAdapters])(
    "$name",
    ({ apply, model }) => {
      test("pulls, calls, closes and fails in just the order of a generator", async () => {
        const moves = fc.array(fc.constantFrom("next", "next", "next", "next", "return"));
        await fc.assert(
          fc.asyncProperty(scenarios, moves, async (scenario, later) => {
            const play = (start) => async (probe, wrap, observe) => {
              const it = start(probe, wrap);
              for (const move of ["next", ...later]) await observe(() => it[move]());
            };
            expect(
              await trace(
                scenario,
                defers,
                play((probe, w) => apply(open(probe), w)),
              ),
            ).toEqual(await trace(scenario, false, play(model)));
          }),
          { numRuns: 40 },
        );
      });

      test("gives the same when half pulled and half folded", async () => {
        await fc.assert(
          fc.asyncProperty(scenarios, fc.nat(4), async (scenario, pulls) => {
            const play = (start, drain) => async (probe, wrap, observe) => {
              const it = start(probe, wrap);
              for (let i = 0; i < pulls; i++) await observe(() => it.next());
              await observe(() => drain(it));
              await observe(() => it.next());
            };
            const ours = play(
              (probe, w) => apply(open(probe), w),
              (it) => it.toArray(),
            );
            expect(await trace(scenario, defers, ours)).toEqual(
              await trace(scenario, false, play(model, Array.from)),
            );
          }),
          { numRuns: 40 },
        );
      });

      test("lets a terminal callback pull from the iterator that called it", async () => {
        const items = [0, 2, 4, 1, 3, 6, 8, 9, 2, 4];
        const it = apply(open(new Probe(items)), plain);
        const seen = [];
        const note = ({ done, value }) => done || seen.push(value);
        const takeTwo = (item) => {
          seen.push(item);
          const step = it.next();
          return step instanceof Promise ? step.then(note) : note(step);
        };
        await it.forEach(takeTwo);
        expect(seen).toEqual([...model(items, plain)]);
      });

      test("pulls nothing until asked, and closes once even if never started", async () => {
        const probe = new Probe(naturals());
        const it = apply(open(probe), plain);
        await it.return();
        await it.return();
        expect(await it.next()).toEqual({ value: undefined, done: true });
        expect(await it.toArray()).toEqual([]);
        expect([probe.pulls, probe.closes]).toEqual([0, 1]);
      });

      test("works on an infinite source", async () => {
        const probe = new Probe(naturals());
        const [a, b] = model(naturals(), plain);
        expect(await apply(open(probe), plain).take(2).toArray()).toEqual([a, b]);
        expect(probe.closes).toBe(1);
      });

      test("on a loan, leaves the owner open at the very next item", async () => {
        const probe = new Probe(naturals());
        const owner = open(probe);
        await apply(owner.byRef(), plain).take(2).toArray();
        const { pulls } = probe;
        expect(await owner.next()).toEqual({ value: pulls, done: false });
        expect(probe.closes).toBe(0);
      });
    },
  );

  test.each(terminals)("$name pulls, calls and closes as a loop does", async ({ apply, model }) => {
    await fc.assert(
      fc.asyncProperty(scenarios, async (scenario) => {
        const ours = (probe, wrap, observe) => observe(() => apply(open(probe), wrap));
        const loop = (probe, wrap, observe) => observe(() => model(probe, wrap));
        expect(await trace(scenario, defers, ours)).toEqual(await trace(scenario, false, loop));
      }),
    );
  });

  test.each(["flatMap", "zip", "chain"])(
    "%s closes inner iterators first, come what may",
    async (name) => {
      const log = [];
      const inner = new Probe([1, 2], log, "inner", { failToClose: true });
      const outer = open(new Probe([1, 2], log, "outer", { failToClose: true }));
      const it = outer[name](name === "flatMap" ? () => inner : inner);
      await it.next();
      await expect(async () => it.return()).rejects.toThrow("inner failed to close");
      expect(log.slice(-2)).toEqual(["close inner", "close outer"]);
    },
  );

  test.each(["flatMap", "zip"])(
    "%s closes the source when an inner iterator fails",
    async (name) => {
      const inner = new Probe([1], [], "inner", { failAt: 0 });
      const outer = new Probe([1]);
      const it = open(outer)[name](name === "flatMap" ? () => inner : inner);
      await expect(async () => it.next()).rejects.toThrow("inner failed");
      expect([inner.closes, outer.closes]).toEqual([0, 1]);
    },
  );

  test.each(["zip", "chain"])("%s closes any number of sources", async (name) => {
    const probes = Array.from({ length: 20_000 }, () => new Probe([1]));
    await open(probes[0])
      [name](...probes.slice(1))
      .return();
    expect(probes.filter(({ closes }) => closes !== 1)).toHaveLength(0);
  });

  test("keeps no item that has gone by", async () => {
    const refs = [];
    const it = open(new Probe(naturals()))
      .map((n) => {
        refs.push(new WeakRef({ n }));
        return refs.at(-1).deref();
      })
      .peekable()
      .flatMap((item) => [item])
      .windows(2)
      .chunks(2);
    await it.byRef().take(100).count();
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    expect(refs.filter((ref) => ref.deref()).length).toBeLessThan(5);
    expect((await it.next()).done).toBe(false);
  });

  const needFn = "map filterMap flatMap scan reduce forEach findMap countBy tap pipe".split(" ");
  const needPredicate =
    "filter takeWhile dropWhile find some every nextIf peekWhile findIndex partition".split(" ");
  const needKey = "unique chunkBy minBy maxBy groupBy".split(" ");
  const count = "count must be a non-negative integer or Infinity";
  test.each([
    ...needFn.map((name) => [name, null, TypeError, "fn must be a function, got null"]),
    ...needPredicate.map((name) => [
      name,
      /a/,
      TypeError,
      "predicate must be a function, got regexp",
    ]),
    ...needKey.map((name) => [name, "id", TypeError, 'key must be a function, got "id"']),
    ["take", "2", TypeError, `${count}, got "2"`],
    ["take", 2n, TypeError, `${count}, got 2n`],
    ["take", 1.5, RangeError, `${count}, got 1.5`],
    ["take", Number.NaN, RangeError, `${count}, got NaN`],
    ["drop", -1, RangeError, `${count}, got -1`],
    ["drop", undefined, TypeError, `${count}, got undefined`],
    ["chunks", 0, RangeError, "size must be a positive integer, got 0"],
    ["chunks", [2], TypeError, "size must be a positive integer, got array"],
    ["windows", Infinity, RangeError, "size must be a positive integer, got Infinity"],
    ["windows", Object.create(null), TypeError, "size must be a positive integer, got object"],
    ["peekAt", -1, RangeError, "n must be a non-negative integer, got -1"],
    ["peekAt", Symbol("s"), TypeError, "n must be a non-negative integer, got Symbol(s)"],
    ["join", () => {}, TypeError, "separator must be a string, got function"],
    ["zip", 5, TypeError, "source must be"],
    ["chain", undefined, TypeError, "source must be"],
  ])("%s refuses bad argument %# at the call, source untouched", async (name, bad, Class, text) => {
    const probe = new Probe([1]);
    const it = open(probe).peekable();
    expect(() => it[name](bad)).toThrow(Class);
    expect(() => it[name](bad)).toThrow(`${name}: ${text}`);
    expect([probe.pulls, probe.closes]).toEqual([0, 0]);
    expect(await it.toArray()).toEqual([1]);
  });

  test("flatMap and flatten refuse what gives no items, and close the source", async () => {
    const probe = new Probe([1]);
    await expect(async () =>
      open(probe)
        .flatMap(() => 1)
        .next(),
    ).rejects.toThrow(/^flatMap: fn's result must be .*, got 1$/);
    await expect(async () => open(probe).chain([2]).flatten().next()).rejects.toThrow(
      /^flatten: item must be .*, got 2$/,
    );
    expect(probe.closes).toBe(1);
  });

  test("reduce starts from the first item, and needs one", async () => {
    const reduce = async (items, ...initial) =>
      open(new Probe(items)).reduce((text, item, index) => `${text} ${item}@${index}`, ...initial);
    expect(await reduce([5, 6, 7])).toBe("5 6@1 7@2");
    expect(await reduce([5], undefined)).toBe("undefined 5@0");
    await expect(reduce([])).rejects.toThrow(
      new TypeError("reduce: initial must be given when there are no items, got undefined"),
    );
  });

  test("only undefined means none, and any value is an item", async () => {
    const odd = [undefined, null, 0, "", false, Number.NaN, Symbol.iterator, "__proto__"];
    const items = () => open(new Probe(odd));
    expect(
      await items()
        .filter(() => true)
        .toArray(),
    ).toEqual(odd);
    expect(await items().filterMap(plain).toArray()).toEqual(odd.slice(1));
    expect(await items().findMap(plain)).toBeNull();
    expect(await items().some((item) => item === undefined)).toBe(true);
    expect([...(await items().countBy(plain)).keys()]).toEqual(odd);
    expect(await items().take(6).join()).toBe(odd.slice(0, 6).join());
  });

  test("keys and values compare as in a Map", async () => {
    const odd = () => open(new Probe([Number.NaN, Number.NaN, 0, -0, undefined, undefined]));
    expect(await odd().unique().toArray()).toEqual([Number.NaN, 0, undefined]);
    expect(await odd().chunkBy(plain).count()).toBe(3);
    expect((await odd().groupBy(plain)).size).toBe(3);
    expect([await odd().includes(Number.NaN), await odd().includes(null)]).toEqual([true, false]);
  });

  test.each([
    ["sum", (it) => it.sum(), 'sum: item must be a number, got "2"'],
    ["minBy", (it) => it.minBy(() => Number.NaN), "minBy: key's result must be"],
    ["maxBy", (it) => it.maxBy(() => undefined), "maxBy: key's result must be"],
    ["pipe", (it) => it.pipe(() => 5), "pipe: fn's result must be"],
  ])("%s refuses what it cannot use, and closes the source", async (_, use, message) => {
    const probe = new Probe([1, "2", 3]);
    await expect(async () => use(open(probe))).rejects.toThrow(message);
    expect(probe.closes).toBe(1);
  });

  test("windows refuses a mode that it does not know", () => {
    expect(() => open(new Probe([1])).windows(2, "partial")).toThrow("windows: undersized must be");
  });

  test("a window may be changed by whoever receives it", async () => {
    const windows = open(new Probe([1, 2, 3])).windows(2);
    expect(await windows.map((window) => window.splice(0)).join(" ")).toBe("1,2 2,3");
  });
});

test("an array, walked by index, gives what its iterator gives", () => {
  // The others need items that are numbers.
  const takesAnyItem = ({ name }) => !["reduce", "sum", "minBy", "maxBy"].includes(name);
  const consumers = [{ apply: (it) => [...it] }, ...terminals.filter(takesAnyItem)];
  fc.assert(
    fc.property(
      fc.array(fc.nat(9)),
      fc.constantFrom(...adapters),
      fc.constantFrom(...consumers),
      fc.nat(3),
      (items, adapter, consumer, pulls) => {
        const run = (source) => {
          const owner = iter(source);
          const it = adapter.apply(owner, plain);
          const pulled = Array.from({ length: pulls }, () => [it.next(), owner.next()]);
          return [pulled, consumer.apply(it, plain), owner.next()];
        };
        expect(run(items)).toEqual(run(new Probe(items)));
      },
    ),
    { numRuns: 1000 },
  );
});
