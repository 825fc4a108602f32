import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Arena, type Handle } from "../index.ts";
import { slotCount } from "./handle.ts";

const forge = (value: unknown) => value as Handle<string>;

test("behaves as a Map whose keys are never reused, live iterators included", () => {
  const kind = fc.constantFrom(
    ...["insert", "insert", "remove", "set", "churn", "clear", "retain", "iterate", "step", "step"],
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(kind, fc.nat()), { size: "large" }), (steps) => {
      const arena = new Arena<number>();
      const model = new Map<Handle<number>, number>();
      const issued: Handle<number>[] = [];
      const iterators: [Iterator<unknown>, Iterator<unknown>][] = [];
      const insert = (value: number) => {
        const handle = arena.insert(value);
        issued.push(handle);
        model.set(handle, value);
        return handle;
      };
      const remove = (handle: Handle<number>) => {
        expect(arena.remove(handle)).toBe(model.get(handle));
        model.delete(handle);
      };
      insert(0);
      for (const [step, n] of steps.slice(0, 80)) {
        const handle = issued[n % issued.length];
        if (step === "insert") insert(n);
        else if (step === "remove") remove(handle);
        else if (step === "churn") for (let i = 0; i < n % 50; i++) remove(insert(i));
        else if (step === "iterate") iterators.push([arena.entries(), model.entries()]);
        else if (step === "step")
          for (const [a, b] of iterators) expect(a.next()).toEqual(b.next());
        else if (step === "retain") {
          arena.retain((value) => value % 3);
          for (const [key, value] of model) if (value % 3 === 0) model.delete(key);
        } else if (step === "clear") {
          arena.clear();
          model.clear();
        } else if (model.has(handle)) {
          arena.set(handle, n);
          model.set(handle, n);
        } else expect(() => arena.set(handle, n)).toThrow(RangeError);
        expect(arena.size).toBe(model.size);
      }
      expect(new Set(issued).size).toBe(issued.length);
      expect(issued.map((h) => arena.get(h))).toEqual(issued.map((h) => model.get(h)));
      expect(issued.map((h) => arena.has(h))).toEqual(issued.map((h) => model.has(h)));
      expect([...arena]).toEqual([...model]);
      expect([...arena.keys()]).toEqual([...model.keys()]);
      expect([...arena.values()]).toEqual([...model.values()]);
    }),
  );
});

describe("handles", () => {
  test("a slot is reused, under a new handle each time", () => {
    const arena = new Arena<number>();
    const first = arena.insert(0);
    let handle = first;
    let faults = 0;
    for (let i = 1; i <= 70_000; i++) {
      arena.remove(handle);
      handle = arena.insert(i);
      if (arena.has(first) || arena.get(handle) !== i) faults++;
    }
    expect(faults).toBe(0);
    expect(handle % slotCount).toBe(first % slotCount);
  });

  test("stay stale across clear", () => {
    const arena = new Arena<number>();
    const fill = () => Array.from({ length: 100 }, (_, i) => arena.insert(i));
    const before = fill();
    arena.clear();
    expect(arena.size).toBe(0);
    const after = fill();
    expect(before.filter((handle) => arena.has(handle))).toEqual([]);
    expect(Math.max(...after.map((handle) => handle % slotCount))).toBe(99);
  });

  test("an integer that was never issued finds nothing and frees nothing", () => {
    const arena = new Arena<string>();
    const live = arena.insert("live");
    const stale = arena.insert("stale");
    arena.remove(stale);
    const forged = [0, -0, 1, -1, -live, stale + slotCount, live + 2 ** 32, live + 2, 1e300];
    for (const handle of forged.map(forge)) {
      expect([arena.has(handle), arena.get(handle), arena.remove(handle)]).toEqual([
        false,
        undefined,
        undefined,
      ]);
      expect(() => arena.set(handle, "x")).toThrow("Arena.set: handle must be live, got");
    }
    expect([...arena]).toEqual([[live, "live"]]);
  });

  test.each(["get", "has", "set", "remove"] as const)("%s refuses a non-integer", (method) => {
    const arena = new Arena<string>();
    const live = arena.insert("live");
    const cases = [
      [live + 0.5, RangeError, `${live}.5`],
      [Number.NaN, RangeError, "NaN"],
      [Number.POSITIVE_INFINITY, RangeError, "Infinity"],
      [String(live), TypeError, `"${live}"`],
      [BigInt(live), TypeError, `${live}n`],
      [undefined, TypeError, "undefined"],
      [Symbol("s"), TypeError, "Symbol(s)"],
      [[live], TypeError, "array"],
      [Object.create(null), TypeError, "object"],
    ] as const;
    for (const [handle, Refusal, got] of cases) {
      expect(() => arena[method](forge(handle), "x")).toThrow(
        new Refusal(`Arena.${method}: handle must be an integer, got ${got}`),
      );
    }
    expect(arena.get(live)).toBe("live");
  });
});

describe("iteration", () => {
  test("forEach visits what is inserted meanwhile and skips what is removed", () => {
    const arena = new Arena<string>();
    const [a, b, c] = ["a", "b", "c"].map((value) => arena.insert(value));
    const seen: unknown[] = [];
    let d: unknown;
    arena.forEach((value, handle, owner) => {
      seen.push([value, handle, owner === arena]);
      if (handle !== a) return;
      arena.remove(a);
      arena.remove(b);
      d = arena.insert("d");
    });
    expect(seen).toEqual([
      ["a", a, true],
      ["c", c, true],
      ["d", d, true],
    ]);
    expect(() => arena.forEach(1 as never)).toThrow("Arena.forEach: fn must be a function, got 1");
  });

  test("forEach agrees with a Map's while its callback removes and inserts", () => {
    fc.assert(
      fc.property(fc.array(fc.nat(), { minLength: 200, maxLength: 400 }), (script) => {
        const arena = new Arena<number>();
        const issued = Array.from({ length: 60 }, (_, value) => arena.insert(value));
        const model = new Map(arena);
        const expected = model.entries();
        const steps = script.values();
        arena.forEach((value, handle) => {
          expect([handle, value]).toEqual(expected.next().value);
          const n = steps.next().value;
          if (n === undefined) return;
          for (let i = 0; i < n % 30; i++) arena.remove(arena.insert(0));
          const victim = issued[n % issued.length];
          arena.remove(victim);
          model.delete(victim);
          issued.push(arena.insert(n));
          model.set(issued[issued.length - 1], n);
        });
        expect(expected.next().done).toBe(true);
      }),
      { numRuns: 20 },
    );
  });

  test("retain passes each handle, and sees its own earlier removals", () => {
    const arena = new Arena<{ parent?: Handle<"node"> }, "node">();
    const top = arena.insert({});
    arena.insert({ parent: arena.insert({ parent: top }) });
    const other = arena.insert({});
    arena.retain(({ parent }, handle) => (parent ? arena.has(parent) : handle !== top));
    expect([...arena.keys()]).toEqual([other]);
    expect(() => arena.retain(null as never)).toThrow(
      new TypeError("Arena.retain: predicate must be a function, got null"),
    );
  });

  test("forEach takes a thisArg, as a Map's does", () => {
    const arena = new Arena<string>();
    arena.insert("a");
    const seen = new Set<string>();
    arena.forEach(seen.add, seen);
    expect([...seen]).toEqual(["a"]);
  });

  test("visits each item once while all are being removed", () => {
    const arena = new Arena<number>();
    const values = Array.from({ length: 1000 }, (_, i) => i);
    for (const value of values) arena.insert(value);
    expect(Array.from(arena.keys(), (handle) => arena.remove(handle))).toEqual(values);
  });

  test("an iterator survives break and inherits from the built-in prototype", () => {
    const arena = new Arena<number>();
    for (const value of [1, 2, 3]) arena.insert(value);
    const values = arena.values();
    for (const _ of values) break;
    expect([...values]).toEqual([2, 3]);
    expect(values[Symbol.iterator]).toBe(new Map().values()[Symbol.iterator]);
  });
});

test("undefined is an item like any other", () => {
  const arena = new Arena<undefined>();
  const handle = arena.insert(undefined);
  expect([arena.has(handle), [...arena.values()]]).toEqual([true, [undefined]]);
});

test("removed and cleared items can be collected", async () => {
  const arena = new Arena<object>();
  const handles = [arena.insert({}), arena.insert({})];
  const refs = handles.map((handle) => new WeakRef(arena.get(handle) as object));
  arena.remove(handles[0]);
  arena.clear();
  await new Promise((resolve) => setTimeout(resolve));
  gc?.();
  expect([...refs.map((ref) => ref.deref()), arena.size]).toEqual([undefined, undefined, 0]);
});

test("an item that was moved to close gaps can be replaced, removed and collected", async () => {
  const arena = new Arena<object>();
  const handles = Array.from({ length: 100 }, (_, id) => arena.insert({ id }));
  const refs = handles.slice(98).map((handle) => new WeakRef(arena.get(handle) as object));
  const paused = arena.values();
  paused.next();
  for (const handle of handles.slice(0, 99)) arena.remove(handle);
  arena.set(handles[99], { id: "new" });
  await new Promise((resolve) => setTimeout(resolve));
  gc?.();
  expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined]);
  expect([...paused]).toEqual([{ id: "new" }]);
});
