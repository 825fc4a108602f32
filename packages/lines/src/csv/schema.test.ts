import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { forEachRecord, parseCsv, records } from "../csv.ts";
import { collect } from "../testing/helpers.ts";

const text = "item,count\ntea,4\n\nmilk,many\nrice,2";
const good = [
  { item: "tea", count: 4 },
  { item: "rice", count: 2 },
];
const zod = z.object({ item: z.string(), count: z.coerce.number() });
const valibot = v.object({
  item: v.string(),
  count: v.pipe(v.string(), v.decimal(), v.transform(Number)),
});

describe.each([
  ["records", (source, options) => collect(records(source, options))],
  ["parseCsv", async (source, options) => parseCsv(source, options)],
])("%s", (name, read) => {
  test.each([zod, valibot])("converts rows, and says where schema %# fails", async (schema) => {
    const bad = [];
    expect(await read(text, { header: true, schema, onBadRecord: (e) => bad.push(e) })).toEqual(
      good,
    );
    const place = {
      code: "INVALID_VALUE",
      line: 4,
      column: "count",
      value: "many",
      text: "milk,many",
    };
    expect(bad).toMatchObject([place]);
    await expect(read(text, { header: true, schema })).rejects.toThrow(
      `${name}: line 4 has "many" in column "count": `,
    );
  });

  test.each([
    [z.tuple([z.string(), z.literal("x")]), false, 'line 1 has "b" in column 2: '],
    [z.object({ toString: z.string() }), true, 'line 2 has no column "toString": '],
    [z.any().refine(() => false, "no"), true, "line 2 is not valid: no"],
  ])("words fault %#", async (schema, header, message) => {
    await expect(read("a,b\n1,2", { header, schema })).rejects.toThrow(message);
  });

  test("gives an output of undefined like any other", async () => {
    const schema = z.any().transform(([cell]) => (cell === "a" ? undefined : cell));
    expect(await read("a\nb\na", { schema })).toEqual([undefined, "b", undefined]);
  });
});

test("records waits for an async schema, and parseCsv refuses one", async () => {
  const schema = z.object({ item: z.string().refine(async (item) => item !== "milk") });
  const bad = [];
  const reading = records(text, {
    header: true,
    schema,
    onBadRecord: async ({ line }) => bad.push(line),
  });
  const steps = await Promise.all([reading.next(), reading.next(), reading.next()]);
  expect(steps.map(({ value }) => value?.item)).toEqual(["tea", "rice", undefined]);
  expect(bad).toEqual([4]);
  await expect(collect(records(text, { header: true, schema }))).rejects.toMatchObject({ line: 4 });
  expect(() => parseCsv(text, { header: true, schema })).toThrow("schema must be synchronous");
});

test("forEachRecord does not ignore a schema", async () => {
  await expect(forEachRecord(text, () => {}, { schema: zod })).rejects.toThrow("use records");
});
