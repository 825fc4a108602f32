import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { peekableAsync } from "./async.ts";
import { peekable, range } from "./index.ts";
import { naturals, Probe } from "./testing/probe.ts";

const fail = () => {
  throw new Error("predicate failed");
};

/** Each move, on the real thing and on an array of what is left. */
const moves = {
  next: [(it) => it.next(), (left) => ({ done: left.length === 0, value: left.shift() })],
  peek: [(it) => it.peek(), (left) => left[0]],
  peekAt: [(it, _, n) => it.peekAt(n), (left, _, n) => left[n]],
  hasNext: [(it) => it.hasNext(), (left) => left.length > 0],
  nextIf: [
    (it, item) => it.nextIf((next) => next !== item),
    (left, item) => (left[0] !== item ? left.shift() : undefined),
  ],
  putBack: [(it, item) => it.putBack(item), (left, item) => void left.unshift(item)],
  peekWhile: [
    (it, item, n) => it.peekWhile((next, index) => next !== item && index <= n).join(""),
    (left, item, n) => {
      const end = left.findIndex((next, index) => next === item || index > n);
      return left.splice(0, end < 0 ? left.length : end).join("");
    },
  ],
  peekWhileLookingAhead: [
    (it, item, n) => {
      const differs = (ahead) => (ahead instanceof Promise ? ahead.then(differs) : ahead !== item);
      return it.peekWhile(() => differs(it.peekAt(n))).join("");
    },
    (left, item, n) => {
      let text = "";
      while (left.length > 0 && left[n] !== item) text += left.shift() ?? "";
      return text;
    },
  ],
  return: [(it) => it.return(), (left) => ({ done: true, value: void left.splice(0) })],
};
const scripts = (item, names = Object.keys(moves)) =>
  fc.array(fc.tuple(fc.constantFrom(...names), item, fc.nat(3)), { maxLength: 20, size: "max" });
const anyItem = fc.constantFrom(undefined, null, 0, 1, "a");

async function expectLikeArray(it, items, script) {
  const left = [...items];
  for (const [name, item, n] of script) {
    const [real, model] = moves[name];
    expect(await real(it, item, n)).toEqual(model(left, item, n));
  }
  expect(await it.toArray()).toEqual(left);
}

describe.each([
  ["peekable", peekable],
  ["peekableAsync", peekableAsync],
])("%s", (_, open) => {
  test("behaves as an array of the items that are left", async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(anyItem), scripts(anyItem), (items, script) =>
        expectLikeArray(open(items), items, script),
      ),
      { numRuns: 300 },
    );
  });

  test("pulls only as far as it must look", async () => {
    const probe = new Probe(naturals());
    const it = open(probe);
    const run = it.peekWhile((n) => n < 5);
    expect(probe.pulls).toBe(0);
    await run.next();
    expect(probe.pulls).toBe(1);
    await it.peekAt(2);
    await it.peek();
    expect(probe.pulls).toBe(4);
  });

  test("peekWhile never closes its parent, and stays finished", async () => {
    const probe = new Probe(naturals());
    const it = open(probe);
    expect(
      await it
        .peekWhile(() => true)
        .take(2)
        .toArray(),
    ).toEqual([0, 1]);
    const evens = it.peekWhile((n) => n % 2 === 0);
    expect(await evens.toArray()).toEqual([2]);
    expect((await it.next()).value).toBe(3);
    expect((await evens.next()).done).toBe(true);
    expect([await it.peek(), probe.closes]).toEqual([4, 0]);
  });

  test("a predicate that throws loses nothing", async () => {
    const it = open("ab");
    const run = it.peekWhile(fail);
    await expect(async () => it.nextIf(fail)).rejects.toThrow("predicate failed");
    await expect(async () => run.join("")).rejects.toThrow("predicate failed");
    expect(await run.toArray()).toEqual([]);
    expect(await it.toArray()).toEqual(["a", "b"]);
  });

  test.each([
    ["next", (it) => it.next()],
    ["toArray", (it) => it.toArray()],
    ["nextIf", (it) => it.nextIf(() => true)],
    ["peekWhile", (it) => it.peekWhile(() => true).count()],
    ["a loan", (it) => it.byRef().count()],
  ])("a failure that a peek met comes in its place, once, to %s", async (_, read) => {
    const probe = new Probe([1, 2, 3], [], "source", { failAt: 2 });
    const it = open(probe);
    await expect(async () => it.peekAt(2)).rejects.toThrow("source failed");
    expect([(await it.next()).value, (await it.next()).value]).toEqual([1, 2]);
    await expect(async () => it.hasNext()).rejects.toThrow("source failed");
    await expect(async () => read(it)).rejects.toThrow("source failed");
    expect([await it.hasNext(), await it.toArray()]).toEqual([false, []]);
    expect([probe.pulls, probe.closes]).toEqual([3, 0]);
  });

  test("two peeks throw a failure, later ones report the end, and one read still throws", async () => {
    const it = open(new Probe([1], [], "source", { failAt: 1 }));
    await expect(async () => it.peekAt(1)).rejects.toThrow("source failed");
    await expect(async () => it.peekAt(2)).rejects.toThrow("source failed");
    expect([await it.peekAt(1), (await it.next()).value]).toEqual([undefined, 1]);
    expect([await it.peek(), await it.hasNext()]).toEqual([undefined, false]);
    await expect(async () => it.next()).rejects.toThrow("source failed");
    expect(await it.toArray()).toEqual([]);
  });

  test("closing drops a failure that a peek met", async () => {
    const it = open(new Probe([], [], "source", { failAt: 0 }));
    await expect(async () => it.peek()).rejects.toThrow("source failed");
    await it.return();
    expect([await it.hasNext(), await it.toArray()]).toEqual([false, []]);
  });

  test("putBack after closing does not close the source again", async () => {
    const probe = new Probe([1, 2]);
    const it = open(probe);
    await it.return();
    it.putBack(0);
    expect(await it.find(() => true)).toBe(0);
    expect(probe.closes).toBe(1);
  });
});

describe("on a string, where words are slices", () => {
  test("it behaves as an array of the code points that are left", async () => {
    const unit = fc.constantFrom("a", "b", "😀", "\ud83d", "\ude00");
    const keepingTheText = Object.keys(moves).filter(
      (name) => !["putBack", "return"].includes(name),
    );
    const script = fc.oneof(scripts(unit), scripts(unit, keepingTheText));
    await fc.assert(
      fc.asyncProperty(fc.string({ unit, maxLength: 30, size: "max" }), script, (text, steps) =>
        expectLikeArray(peekable(text), text, steps),
      ),
      { numRuns: 1000 },
    );
  });

  test("a run is joined once, from wherever it has got to", () => {
    const chars = peekable("abc def");
    const started = chars.peekWhile((_, index) => index < 3);
    started.next();
    expect(started.join("")).toBe("bc");
    const space = chars.peekWhile((_, index) => index < 1);
    expect([space.join(""), space.join("")]).toEqual([" ", ""]);
    expect(chars.peekWhile(() => true).join("-")).toBe("d-e-f");
  });

  test("a closed run, or a closed parent, gives nothing", () => {
    const chars = peekable("abc");
    const [closed, orphan] = [chars.peekWhile(() => true), chars.peekWhile(() => true)];
    closed.return();
    expect(closed.join("")).toBe("");
    chars.return();
    expect(orphan.join("")).toBe("");
  });
});

test.each([
  ["next", (it) => it.next()],
  ["return", (it) => it.return()],
  ["putBack", (it) => it.putBack("x")],
  ["nextIf", (it) => it.nextIf(() => true)],
  ["peekWhile", (it) => it.peekWhile(() => true).join("")],
])("a predicate may not call %s on the iterator that it judges", (name, move) => {
  const it = peekable("ab");
  const error = new TypeError(`${name}: the iterator is already running`);
  expect(() => it.nextIf(() => move(it))).toThrow(error);
  expect(() => it.peekWhile(() => move(it)).join("")).toThrow(error);
  expect(it.join("")).toBe("ab");
});

test("a source may not move the iterator that is peeking at it", () => {
  const it = range(0, 2)
    .map((n) => {
      expect(() => it.putBack(9)).toThrow(TypeError);
      expect(() => it.return()).toThrow(TypeError);
      return n;
    })
    .peekable();
  expect([it.peekAt(1), it.toArray()]).toEqual([1, [0, 1]]);
});

test("long queues keep their order", () => {
  const size = 100_000;
  const it = range(0, size).peekable();
  expect(range(0, size).every((n) => it.peekAt(n) === n)).toBe(true);
  for (const n of range(1, size + 1)) it.putBack(-n);
  expect(
    it
      .zip(range(-size, size))
      .filter(([a, b]) => a === b)
      .count(),
  ).toBe(2 * size);
});

test("overlapping async calls are answered in order and lose nothing", async () => {
  const script = scripts(anyItem, ["next", "peek", "peekAt", "hasNext", "nextIf", "putBack"]);
  await fc.assert(
    fc.asyncProperty(fc.array(anyItem), script, async (items, steps) => {
      const it = peekableAsync(new Probe(items).toAsync());
      const left = [...items];
      const answers = steps.map(([name, item, n]) => moves[name][0](it, item, n));
      const rest = it.toArray();
      expect(await Promise.all(answers)).toEqual(
        steps.map(([name, item, n]) => moves[name][1](left, item, n)),
      );
      expect(await rest).toEqual(left);
    }),
    { numRuns: 300 },
  );
});
