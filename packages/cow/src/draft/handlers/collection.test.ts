import { expect, test } from "vitest";
import { edit } from "../../index.ts";

test("keys and members are found by their originals and their drafts, and keep their order", () => {
  const item = { n: 0 };
  const base = {
    item,
    set: new Set([item, 1]),
    map: new Map([
      [item, "a"],
      [1, "b"],
    ]),
  };
  const next = edit(base, (d) => {
    const [member] = d.set;
    const [key] = d.map.keys();
    member.n = 1;
    key.n = 2;
    for (const wanted of [item, d.item, member, key]) {
      expect([d.set.has(wanted), d.map.get(wanted)]).toEqual([true, "a"]);
    }
    expect(d.set.add(item).size).toBe(2);
  });
  expect([...next.set]).toEqual([{ n: 1 }, 1]);
  expect([...next.map]).toEqual([
    [{ n: 2 }, "a"],
    [1, "b"],
  ]);
  expect(item).toEqual({ n: 0 });
});

test("a draft that was added is found by its original", () => {
  const base = { a: {}, b: {}, set: new Set() };
  const next = edit(base, (d) => {
    d.set.add(d.a).add(d.b);
    d.fresh = new Set([d.a]);
    expect([d.fresh.has(base.a), d.set.delete(base.b), d.set.has(base.b)]).toEqual([
      true,
      true,
      false,
    ]);
  });
  expect([next.set.size, next.set.has(base.a), next.fresh.has(base.a)]).toEqual([1, true, true]);
});

test("iteration sees writes made on the way", () => {
  edit(new Set([1, 2, 3]), (d) => {
    const seen = [];
    for (const member of d) {
      seen.push(member);
      d.add(4).delete(2);
    }
    expect(seen).toEqual([1, 3, 4]);
  });
});

test("native methods borrowed from the prototype throw rather than reach the base", () => {
  const base = new Map();
  expect(() => edit(base, (d) => void Map.prototype.set.call(d, 1, 1))).toThrow(TypeError);
  expect(base.size).toBe(0);
});

/** Lends an older runtime a newer method for the length of one test. */
function withMethod(prototype, name, method) {
  const isMissing = !(name in prototype);
  if (isMissing) Object.defineProperty(prototype, name, { value: method, configurable: true });
  return { [Symbol.dispose]: () => isMissing && delete prototype[name] };
}

test("set operations match originals, and hand over drafts", () => {
  using _ = withMethod(Set.prototype, "intersection", function (other) {
    return new Set([...this].filter((member) => other.has(member)));
  });
  const item = { n: 0 };
  const next = edit(new Set([item, 1]), (d) => {
    for (const member of d.intersection(new Set([item, 2]))) member.n++;
  });
  expect([[...next], item]).toEqual([[{ n: 1 }, 1], { n: 0 }]);
});

test("getOrInsert and getOrInsertComputed hand over drafts", () => {
  using _plain = withMethod(Map.prototype, "getOrInsert", () => {});
  using _computed = withMethod(Map.prototype, "getOrInsertComputed", () => {});
  const empty = [];
  const next = edit(new Map(), (d) => {
    for (const n of [1, 2]) {
      d.getOrInsert("a", empty).push(n);
      d.getOrInsertComputed("b", () => empty).push(-n);
    }
  });
  expect([Object.fromEntries(next), empty]).toEqual([{ a: [1, 2], b: [-1, -2] }, []]);
});
