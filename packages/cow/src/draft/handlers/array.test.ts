import { expect, test } from "vitest";
import { edit } from "../../index.ts";

test("searches find an element by its original or by its draft, before and after a write", () => {
  const outside = {};
  const base = { list: [{}, { n: 0 }, {}] };
  base.chosen = base.list[1];
  edit(base, (d) => {
    for (let round = 0; round < 2; round++) {
      for (const wanted of [base.list[1], d.list[1], d.chosen]) {
        expect([d.list.indexOf(wanted), d.list.lastIndexOf(wanted)]).toEqual([1, 1]);
        expect([d.list.includes(wanted), d.list.includes(wanted, 2)]).toEqual([true, false]);
      }
      d.list[1].n++;
    }
    expect(d.list.indexOf(outside)).toBe(-1);
    d.list.push(outside);
    expect(d.list.indexOf(outside)).toBe(3);
  });
});

test("of two drafts of one object, a search prefers the very one", () => {
  const shared = {};
  edit([shared, shared], (d) => void expect(d.indexOf(d[1])).toBe(1));
});

test("a draft follows its element when that moves, and a removed element is a draft", () => {
  const base = [{ n: 0 }, { n: 1 }, { n: 2 }];
  const next = edit(base, (d) => {
    const last = d[2];
    d.shift().n = 9;
    last.n = 5;
  });
  expect(next).toEqual([{ n: 1 }, { n: 5 }]);
  expect(base).toEqual([{ n: 0 }, { n: 1 }, { n: 2 }]);
});

test("an iterator sees elements added on the way, and stays finished", () => {
  edit([1], (d) => {
    const iterator = d.values();
    d.push(2);
    expect([...iterator]).toEqual([1, 2]);
    d.push(3);
    expect(iterator.next().done).toBe(true);
  });
});

test("filter and find return drafts, and a sort that moves nothing is no change", () => {
  const base = [{ n: 1 }, { n: 2 }];
  const next = edit(base, (d) => {
    d.filter(({ n }) => n > 1)[0].n += 10;
    d.findLast(({ n }) => n < 2).n += 20;
    expect(d.find(() => false)).toBe(undefined);
    expect(() => d.find()).toThrow(TypeError);
  });
  expect([next, base]).toEqual([
    [{ n: 21 }, { n: 12 }],
    [{ n: 1 }, { n: 2 }],
  ]);
  expect(edit(base, (d) => d.sort((a, b) => a.n - b.n))).toBe(base);
});

test("a method taken from a draft works on other arrays", () => {
  edit([], (d) => void expect(d.map.call([1], (n) => n + 1)).toEqual([2]));
});

test("as many named keys as holes do not pass for a dense array", () => {
  const base = Object.assign(new Array(2), { 0: "a", named: "b" });
  expect(Object.keys(edit(base, (d) => void d.push("c")))).toEqual(["0", "2", "named"]);
});

test.each([3, 100])(
  "drafts among %i items are followed through splices, under any key",
  (length) => {
    const symbol = Symbol();
    const base = Array.from({ length }, (_, id) => ({ id }));
    const next = edit(base, (d) => {
      const [first, second] = d.map((item) => item);
      Object.assign(d, { named: second, [symbol]: second, "01": second });
      d.unshift(second, { first });
      d.splice(2, 1);
      d.push(...d.splice(0, 1));
      second.id = -1;
    });
    expect(next[0].first).toBe(base[0]);
    for (const each of [next.named, next[symbol], next["01"], next.at(-1)])
      expect(each).toBe(next[1]);
    expect([next[1].id, next[2] === base[2]]).toEqual([-1, true]);
  },
);
