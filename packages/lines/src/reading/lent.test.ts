import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect, isDeepStrictEqual } from "node:util";
import { CLONE } from "@borrowkit/common";
import { describe, expect, test } from "vitest";
import { reactive, ref } from "vue";
import { forEachRecord, records } from "../csv.ts";
import { forEachRow, lines } from "../index.ts";

describe.each([
  ["Row", (text, fn) => forEachRow(text, fn, { delimiter: "," })],
  ["CsvRecord", forEachRecord],
])("a %s", (name, forEach) => {
  test("prints its fields, and says when it is no longer lent", async () => {
    const kept = [];
    await forEach("a,b", (lent) => kept.push(inspect(lent), lent));
    expect(kept[0]).toMatch(
      new RegExp(`^${name} {.*lineNumber: 1,.*fields: \\[ 'a', 'b' \\]`, "s"),
    );
    expect(inspect(kept[1])).toBe(`${name} <outside its callback>`);
  });

  test("equals only one with the same contents", async () => {
    expect.assertions(3);
    await forEach("a,b", async (first) => {
      await forEach("a,b", (same) => {
        expect(same).toStrictEqual(first);
        deepStrictEqual(same, first);
      });
      await forEach("a,c", (other) => {
        expect(other).not.toEqual(first);
        notDeepStrictEqual(other, first);
      });
      expect([JSON.stringify(first), structuredClone(first)]).toEqual(["{}", {}]);
    });
  });

  test("cannot pass as equal outside its callback", async () => {
    const kept = [];
    for (const text of ["a", "b"]) await forEach(text, (lent) => kept.push(lent));
    notDeepStrictEqual(kept[0], kept[1]);
    expect(() => expect(kept[0]).toEqual(kept[1])).toThrow();
  });

  test("works in Vue's state", async () => {
    const seen = [];
    await forEach("a,b", (lent) => seen.push(ref(lent).value.at(0), reactive({ lent }).lent.at(1)));
    expect(seen).toEqual(["a", "b"]);
  });

  test("is cloned into one that outlives the callback", async () => {
    const copies = [];
    await forEach("a,b\nc,d", (lent) => copies.push(lent[CLONE]()));
    expect(copies.map((copy) => [copy.lineNumber, ...copy])).toEqual([
      [1, "a", "b"],
      [2, "c", "d"],
    ]);
  });
});

test("records under different names differ for Node, which does not just iterate", async () => {
  expect.assertions(1);
  const options = { header: true };
  const compare = (first) => (other) => {
    expect(isDeepStrictEqual(other, first)).toBe(false);
  };
  await forEachRecord("a\n1", (first) => forEachRecord("b\n1", compare(first), options), options);
});

test.each([
  ["Lines", lines, "a"],
  ["Records", records, ["a"]],
])("%s prints without reading, and works in Vue's state", async (name, open, value) => {
  const iterator = open("a");
  expect(inspect(iterator)).toBe(`${name} { finished: false }`);
  expect(await ref(iterator).value.next()).toEqual({ done: false, value });
});
