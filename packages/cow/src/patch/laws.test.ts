import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import fc from "fast-check";
import jsonPatch from "fast-json-patch";
import { expect, test } from "vitest";
import { edit } from "../index.ts";
import { applyPatch, diff } from "../patch.ts";
import { containerOf } from "./container.ts";

// Few distinct leaves and keys, so that unrelated values still have parts in common.
const primitive = fc.constantFrom(0, -0, 1, 2, "a", "b", true, null, undefined, Number.NaN, 1n);
const key = fc.constantFrom("a", "b", "id", "0", "__proto__", "constructor");
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    primitive,
    fc.nat(2).map((time) => new Date(time)),
    fc.nat(2).map((byte) => Uint8Array.of(byte)),
    fc.array(tie("value"), { maxLength: 6 }),
    fc.array(tie("value"), { maxLength: 6 }),
    fc.array(fc.tuple(key, tie("value"))).map(Object.fromEntries),
    fc.array(fc.tuple(primitive, tie("value")), { maxLength: 3 }).map((pairs) => new Map(pairs)),
    fc.array(tie("value"), { maxLength: 5 }).map((members) => new Set(members)),
  ),
}));

const print = (value) => inspect(value, { depth: null });

/** Spells out a Set's order, which `deepStrictEqual` ignores. */
function ordered(value) {
  if (value instanceof Set) return { set: [...value].map(ordered) };
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, ordered(item)]));
  if (Array.isArray(value)) return value.map(ordered);
  if (containerOf(value) !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, ordered(item)]));
}

function checkRoundTrip(before, after) {
  const patch = diff(before, after);
  const untouched = print([before, after, patch]);
  deepStrictEqual(ordered(applyPatch(before, patch)), ordered(after));
  const stepwise = patch.reduce((state, operation) => applyPatch(state, [operation]), before);
  deepStrictEqual(ordered(stepwise), ordered(after));
  expect(print([before, after, patch])).toBe(untouched);
}

test("a diff of unrelated values applies", () => {
  fc.assert(fc.property(value, value, checkRoundTrip), { numRuns: 1500 });
});

test("a diff of lists that draw on the same items applies", () => {
  const picks = fc.array(fc.nat(7), { maxLength: 12 });
  const pool = fc.array(value, { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(pool, picks, picks, (items, a, b) => {
      const [before, after] = [a, b].map((indices) => indices.map((index) => items[index]));
      checkRoundTrip(before, after);
      checkRoundTrip(new Set(before), new Set(after));
    }),
    { numRuns: 500 },
  );
});

test("equal values have an empty diff", () => {
  fc.assert(
    fc.property(value, (a) => diff(a, structuredClone(a)).length === 0),
    { numRuns: 500 },
  );
});

const rows = (length) => Array.from({ length }, (_, id) => ({ id, tags: [id % 3], done: false }));
const edits = [
  (list, i) => list.splice(i, 1),
  (list, i, j) => list.splice(i, 0, { id: `new ${i} ${j}`, tags: [], done: true }),
  (list, i, j) => list.splice(j, 0, ...list.splice(i, 1)),
  (list, i) => (list[i].done = !list[i].done),
  (list, i, j) => list[i].tags.push(j),
];

test("edits give at most one operation each, both ways, also with no object in common", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(15), fc.nat(15)), {
    maxLength: 3,
  });
  fc.assert(
    fc.property(steps, (steps) => {
      const before = rows(20);
      const after = edit(before, (list) => {
        for (const [change, i, j] of steps) change(list, i, j);
      });
      for (const [a, b] of [
        [before, after],
        [after, before],
        [before, structuredClone(after)],
      ]) {
        checkRoundTrip(a, b);
        // An item that arrives where another left counts as changed, field by field.
        const inserts = steps.some(([change]) => change === edits[1]);
        if (!inserts || steps.length === 1)
          expect(diff(a, b).length).toBeLessThanOrEqual(steps.length);
      }
    }),
    { numRuns: 500 },
  );
});

test("one removal, insertion or move among repeated values is one operation", () => {
  const bits = fc.array(fc.nat(2), { minLength: 2, maxLength: 30, size: "max" });
  fc.assert(
    fc.property(bits, fc.nat(), fc.nat(), (list, i, j) => {
      const shorter = list.toSpliced(i % list.length, 1);
      const moved = shorter.toSpliced(j % list.length, 0, list[i % list.length]);
      expect([diff(list, shorter).length, diff(shorter, list).length]).toEqual([1, 1]);
      expect(diff(list, moved).length).toBeLessThanOrEqual(1);
      checkRoundTrip(list, moved);
    }),
    { numRuns: 500 },
  );
});

test("long lists with many edits and repeats round-trip", () => {
  const list = fc.array(fc.nat(200), { minLength: 300, maxLength: 600, size: "max" });
  fc.assert(
    fc.property(list, list, (a, b) => deepStrictEqual(applyPatch(a, diff(a, b)), b)),
    { numRuns: 30 },
  );
});

test("fast-json-patch replays our pointers, and we replay its patches", () => {
  const viaJson = (data) => JSON.parse(JSON.stringify(data));
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, "a", null, false),
      fc.array(tie("json"), { maxLength: 6 }),
      fc.dictionary(fc.constantFrom("a", "", "a/b", "~1", "-", "0"), tie("json")),
    ),
  }));
  const document = json.map((data) => viaJson({ data }));
  fc.assert(
    fc.property(document, document, (a, b) => {
      const patch = viaJson(diff(a, b, { pointers: true }));
      expect(jsonPatch.applyPatch(viaJson(a), viaJson(patch), true).newDocument).toEqual(b);
      expect(applyPatch(a, patch)).toEqual(b);
      expect(applyPatch(a, jsonPatch.compare(a, b, true))).toEqual(b);
    }),
    { numRuns: 500 },
  );
});
