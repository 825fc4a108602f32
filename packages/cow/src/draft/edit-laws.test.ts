import { types } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { clone, current, edit } from "../index.ts";
import { childrenOf, nodesOf, outline, trees } from "../testing/trees.ts";

const isObject = (value) => typeof value === "object" && value !== null;
const rank = (value) => (isObject(value) ? childrenOf(value).length : String(value).length);
const nth = (items, n) => [...items].at(n % Math.max([...items].length, 1));
const names = ["a", "b", "c", "z"];
const callbackMethods = [
  "every",
  "filter",
  "find",
  "findIndex",
  "findLast",
  "findLastIndex",
  "flatMap",
  "forEach",
  "map",
  "some",
];

/** Each operation gets its node, two small integers, a value, and a way to write to what it reads. */
const operations = {
  Array: [
    (list, { i, value }) => Reflect.set(list, Math.abs(i), value),
    (list, { i }) => Reflect.deleteProperty(list, Math.abs(i)),
    (list, { i }) => Reflect.set(list, "length", Math.abs(i)),
    (list, { value }) => Reflect.set(list, "named", value),
    (list, { value }) => list.push(value, 1),
    (list, { poke }) => poke(list.pop()),
    (list, { poke }) => poke(list.shift()),
    (list, { value }) => list.unshift(value),
    (list, { i, poke }) => list.splice(i).map(poke),
    (list, { i, j, poke }) => list.splice(i, j).map(poke),
    (list, { i, j, value, poke }) => list.splice(i, j, value).map(poke),
    (list) => list.reverse().length,
    (list) => list.sort((a, b) => rank(a) - rank(b)).length,
    (list, { i, j }) => list.fill(7, i, j).length,
    (list, { i, j }) => list.copyWithin(i, j).length,
    (list, { i, poke }) => poke(list.at(i)),
    (list, { i, j, poke }) => list.slice(i, j).map(poke),
    (list, { poke }) => list.concat([1]).map(poke),
    (list, { poke }) => list.flat().map(poke),
    (list, { poke }) => [...list.toReversed(), ...list.toSpliced(0, 1)].map(poke),
    (list, { poke }) => list.toSorted((a, b) => rank(a) - rank(b)).map(poke),
    (list, { poke }) => list.length > 0 && list.with(0, 1).map(poke),
    (list, { poke }) => [...list.entries()].map(([, item]) => poke(item)),
    (list, { poke }) => [[...list.keys()], [...list.values()].map(poke)],
    (list, { poke }) => list.filter((_item, at) => at % 2 === 0 && list.push(at)).map(poke),
    (list, { i, poke }) => poke(list.findLast((_item, at) => at <= i)),
    (list, { poke }) => list.reduce((all, item) => `${all} ${poke(item)}`, ""),
    (list, { poke }) => list.reduceRight((all, item) => `${all} ${poke(item)}`, ""),
    (list, { i, j }) => [list.indexOf(list.at(i), j), list.lastIndexOf(list.at(i))],
    (list, { i, j }) => list.includes(list.at(i), j),
    (list) => list.some(isObject) || [list.join("-"), list.toString(), list.toLocaleString()],
    ...callbackMethods.map((method) => (list, { poke }) => {
      list[method]((_item, index, whole) => poke(whole[index]));
    }),
  ],
  Object: [
    (object, { i, value }) => Reflect.set(object, nth(names, i), value),
    (object, { i, value }) => Reflect.set(object, nth(names, i), [{ value }]),
    (object, { i }) => Reflect.deleteProperty(object, nth(Object.keys(object), i)),
    (object, { value }) => Object.keys(Object.assign(object, { b: value, c: 1 })),
    (object, { poke }) => Object.values({ ...object }).map(poke),
    (object, { poke }) =>
      Object.values(Object.getOwnPropertyDescriptors(object)).map(({ value }) => poke(value)),
  ],
  Map: [
    (map, { i, value }) => map.set(nth(map.keys(), i), value).size,
    (map, { i, value }) => map.set(value, i).size,
    (map, { i }) => map.delete(nth(map.keys(), i)),
    (map) => map.clear(),
    (map, { i, value, poke }) => [map.has(value), poke(map.get(nth(map.keys(), i)))],
    (map, { poke }) => [...map.values(), ...[...map].flat()].map(poke),
    (map, { poke }) => map.forEach((value, key) => void [poke(value), poke(key)]),
  ],
  Set: [
    (set, { value }) => set.add(value).size,
    (set, { i }) => set.delete(nth(set, i)),
    (set) => set.clear(),
    (set, { i, value }) => [set.has(value), set.has(nth(set.keys(), i))],
    (set, { poke }) => [...set.entries()].flat().map(poke),
    (set, { poke }) => set.forEach(poke),
  ],
  Date: [(date, { i }) => date.setTime(i)],
  Uint8Array: [
    (bytes, { i }) => bytes.subarray(1).fill(i).length,
    (bytes) => new Uint8Array(bytes.buffer).reverse().length,
  ],
};

const typeOf = (node) => Object.prototype.toString.call(node).slice(8, -1);

function walk(root, path) {
  let node = root;
  for (const choice of path) node = nth(childrenOf(node).filter(isObject), choice) ?? node;
  return node;
}

/** Runs a program, and returns what its operations answered. */
function run(root, program, onWrite = () => {}) {
  const poke = (item) => {
    if (!isObject(item)) return item;
    onWrite(item);
    if (item instanceof Date) item.setTime(item.getTime() + 1);
    else if (item instanceof Uint8Array) item[0]++;
    else if (item instanceof Map) item.set("poked", item.size);
    else if (item instanceof Set) item.add(item.size);
    else item[Array.isArray(item) ? item.length : "poked"] = 1;
    return typeOf(item);
  };
  return program.map(({ path, operation, i, j, fresh, from }) => {
    const node = walk(root, path);
    const value = from ? walk(root, from) : fresh;
    onWrite(node);
    return nth(operations[typeOf(node)], operation)(node, { i, j, value, poke });
  });
}

const paths = fc.array(fc.nat(3), { maxLength: 4 });
const small = fc.integer({ min: -3, max: 4 });
const programs = fc.array(
  fc.record({
    path: paths,
    operation: fc.noBias(fc.nat(10_000)),
    i: small,
    j: small,
    fresh: trees,
    // Sometimes another part of the draft instead, which makes shared references and cycles.
    from: fc.option(paths, { freq: 2 }),
  }),
  { maxLength: 10 },
);
const bases = fc.array(trees, { minLength: 1, maxLength: 4 });
const numRuns = 1000;

test("edit equals running the program on a deep copy, and changes nothing that it was given", () => {
  const law = (base, program) => {
    const before = outline([base, program]);
    const model = structuredClone(base);
    const originals = new Map(nodesOf(model).map((node, index) => [node, nodesOf(base)[index]]));
    const subtrees = new Map(nodesOf(model).map((node) => [node, nodesOf(node)]));
    const written = new Set();
    const answers = run(model, structuredClone(program), (node) => written.add(node));

    const result = edit(base, (draft) => {
      expect(run(draft, program)).toEqual(answers);
      expect(outline(current(draft))).toEqual(outline(model));
    });

    expect(outline(result)).toEqual(outline(model));
    expect(outline([base, program])).toEqual(before);
    const results = nodesOf(result);
    expect(results.some(types.isProxy)).toBe(false);
    for (const [index, node] of nodesOf(model).entries()) {
      const isUntouched = subtrees.get(node)?.every((part) => !written.has(part));
      if (isUntouched) expect(results[index]).toBe(originals.get(node));
    }
  };
  fc.assert(fc.property(bases, programs, law), { numRuns });
});

test("an edit of a draft equals the same program, and leaves the outer draft alone", () => {
  const law = (base, program) => {
    const before = outline(base);
    const model = structuredClone(base);
    const answers = run(model, structuredClone(program));
    const result = edit(base, (outer) =>
      edit(outer, (inner) => {
        expect(run(inner, program)).toEqual(answers);
      }),
    );
    expect(outline(result)).toEqual(outline(model));
    expect(outline(base)).toEqual(before);
  };
  fc.assert(fc.property(bases, programs, law), { numRuns: numRuns / 2 });
});

test("reading everything changes nothing", () => {
  fc.assert(
    fc.property(bases, (base) => {
      expect(edit(base, (draft) => void nodesOf(draft))).toBe(base);
    }),
  );
});

test("no program run on a clone reaches the original", () => {
  fc.assert(
    fc.property(bases, programs, (base, program) => {
      const before = outline(base);
      const copy = clone(base);
      expect(outline(copy)).toEqual(before);
      run(copy, structuredClone(program));
      expect(outline(base)).toEqual(before);
    }),
  );
});
