import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { exposureLaws } from "@borrowkit/common/testing";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { ref } from "vue";
import { fuse } from "../fuse.ts";
import { iter, range } from "../index.ts";
import { Probe } from "../testing/probe.ts";

const stageKinds = "map filter filterMap flatMap take drop takeWhile dropWhile".split(" ");
const endingKinds = "toArray reduce sum count find some every forEach".split(" ");
const rarely = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
const faults = fc.record({ failAt: rarely(fc.nat(12)), failToClose: fc.boolean() });

const programs = fc.record({
  items: fc.array(fc.nat(9), { maxLength: 12, size: "max" }),
  isArray: fc.boolean(),
  outer: faults,
  inner: faults,
  stages: fc.array(fc.tuple(fc.constantFrom(...stageKinds), fc.nat(5)), { maxLength: 5 }),
  ending: fc.constantFrom(...endingKinds),
  callbackFailsAt: rarely(fc.nat(30)),
});

/** Builds a program, and gives all that running it lets anyone observe. */
function trace(program, play) {
  const { items, isArray, outer, inner, stages, ending, callbackFailsAt } = program;
  const log = [];
  let calls = 0;
  const callback = (kind, extra) =>
    function (...given) {
      const args = [...given, ...extra];
      log.push([kind, this, ...args]);
      const call = calls++;
      if (call === callbackFailsAt) throw new Error("callback failed");
      const n = args.at(-3) + args.at(-2);
      if (kind === "filterMap") return n % 3 ? n % 2 : undefined;
      if (kind !== "flatMap") return n % 4;
      return n % 2 ? [n, 1].slice(n % 3) : new Probe([n, 2], log, `inner ${call}`, inner);
    };
  const build = (start, extra, initial) =>
    stages
      .reduce(
        (it, [kind, count]) => it[kind](/^(take|drop)$/.test(kind) ? count : callback(kind, extra)),
        start,
      )
      [ending](callback(ending, extra), initial);
  try {
    log.push(play(build, isArray ? items : new Probe(items, log, "source", outer)));
  } catch (error) {
    log.push(error.message);
  }
  return log;
}

afterEach(() => vi.unstubAllGlobals());

/** Records each text that is compiled from now on. */
function watchCompiler() {
  const texts = [];
  const construct = (target, args) => texts.push(args.at(-1)) && new target(...args);
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  return texts;
}

describe.each([true, false])("with generate: %s", (generate) => {
  const start = () => fuse({ generate });

  test("gives the result, makes the calls and does the closing that iter does", () => {
    fc.assert(
      fc.property(programs, (program) => {
        const fused = (build, source) => build(start(), [], () => 7)(source, "value");
        const plain = (build, source) => build(iter(source), ["value"], 7);
        expect(trace(program, fused)).toEqual(trace(program, plain));
      }),
      { numRuns: 3000 },
    );
  });

  test("takes every kind of source, inside flatMap too", () => {
    const all = start().toArray();
    const flat = start()
      .flatMap((_item, _index, source) => source)
      .toArray();
    const sources = [
      [() => "a😀", ["a", "😀"]],
      [() => new Set([1]), [1]],
      [() => Uint8Array.of(1), [1]],
      [() => range(0, 2), [0, 1]],
      [() => new Array(1), [undefined]],
      [() => Object.assign([7], { [Symbol.iterator]: Array.prototype.keys }), [0]],
      [() => ({ next: () => ({ done: true }) }), []],
    ];
    for (const [make, items] of sources) {
      expect([all(make()), flat([0], make())]).toStrictEqual([items, items]);
    }
  });

  test("reads an array as it is at each step", () => {
    const grow = start()
      .filter((n, _index, array) => n === 3 || array.push(n + 1))
      .toArray();
    const array = [1];
    expect(grow(array, array)).toEqual([1, 2, 3]);
  });

  test("runs share nothing, even when one starts inside another", () => {
    const leaves = start()
      .take(2)
      .flatMap((item) => (Array.isArray(item) ? leaves(item, "inner") : [item]))
      .reduce(
        (list, item, index) => list.push(`${item}@${index}`) && list,
        (name) => [name],
      );
    const tree = [["a", "b", "c"], "d", "e"];
    const expected = ["outer", "inner@0", "a@0@1", "b@1@2", "d@3"];
    expect([leaves(tree, "outer"), leaves(tree, "outer")]).toEqual([expected, expected]);
  });

  test("a half-built definition can be forked", () => {
    const odd = start().filter((n) => n % 2);
    const [doubled, first] = [odd.map((n) => n * 2).toArray(), odd.take(1).toArray()];
    expect([doubled, first, odd.sum()].map((run) => run([1, 2, 3]))).toEqual([[2, 6], [1], 4]);
  });

  test("works with very many stages", () => {
    for (const [kind, count] of [
      ["flatMap", 100],
      ["filter", 2000],
    ]) {
      const long = range(0, count).reduce((definition) => definition[kind]((n) => [n]), start());
      expect(long.take(Infinity).sum()([1, 2])).toBe(3);
      expect(long.sum()(new Set([1, 2]))).toBe(3);
    }
  });

  test("refuses bad sources and items", () => {
    const sum = start().sum();
    expect(() => sum(5)).toThrow(
      new TypeError("fuse: source must be a sync iterable or iterator, got 5"),
    );
    for (const result of [1, null, Promise.resolve()]) {
      expect(() => sum({ next: () => result })).toThrow("fuse: iterator result must be an object");
    }
    const probe = new Probe([1, "2"]);
    expect(() => sum(probe)).toThrow(new TypeError('sum: item must be a number, got "2"'));
    expect(probe.closes).toBe(1);
    const broken = start().flatMap(() => null);
    expect(() => broken.count()([1])).toThrow(/^flatMap: fn's result must be .*, got null$/);
  });
});

test("compiles once for each definition, from nothing but the kinds of its stages", () => {
  const texts = watchCompiler();
  const define = (fn, count) => fuse().map(fn).take(count).toArray();
  const [short, long] = [define(Math.abs, 1), define((n) => `*/ ${n}`, 987)];
  expect([short([-1, 2]), short([3]), long([1])]).toEqual([[1], [3], ["*/ 1"]]);
  expect(new Set(texts).size).toBe(2);
  const [a, b, ...others] = texts.map((text) => text.replace(/\d+$/, ""));
  expect([a, others]).toEqual([b, []]);
});

test("generate: false never tries to compile", () => {
  const texts = watchCompiler();
  expect(fuse({ generate: false }).map(Math.abs).sum()([-1])).toBe(1);
  expect(texts).toEqual([]);
});

test.each([
  [() => fuse([1]), "fuse: options must be a plain object, got array"],
  [() => fuse({ generate: "no" }), 'fuse: generate must be a boolean, got "no"'],
  [() => fuse().take(-1), "take: count must be a non-negative integer or Infinity, got -1"],
  [() => fuse().drop("1"), 'drop: count must be a non-negative integer or Infinity, got "1"'],
  [() => fuse().reduce(Math.max, 0), "reduce: makeInitial must be a function, got 0"],
  ...[...stageKinds, ...endingKinds]
    .filter((kind) => !["take", "drop", "toArray", "sum", "count"].includes(kind))
    .map((kind) => [() => fuse()[kind]("n"), new RegExp(`^${kind}: \\w+ must be a function`)]),
])("refuses bad argument %#", (define, message) => {
  expect(define).toThrow(message);
});

test("a definition prints, compares and works inside Vue's ref", () => {
  const define = (count) => fuse().map(Math.abs).take(count);
  expect(inspect(define(1))).toBe("Fusion [ 'map', 'take' ]");
  expect(define(1)).toStrictEqual(define(1));
  expect(define(1)).not.toEqual(define(2));
  deepStrictEqual(define(1), define(1));
  notDeepStrictEqual(define(1), define(2));
  expect([JSON.stringify(define(1)), define(1)[Symbol.for("borrowkit.share")]]).toEqual([
    "{}",
    true,
  ]);
  expect(ref(define(1)).value.sum()([-2, 3])).toBe(2);
});

exposureLaws("a definition", {
  make: (seed) => fuse().take(seed),
  use: (definition) => definition.toArray()([5, 6]),
  printed: "Fusion [ 'take' ]",
  shared: true,
});
