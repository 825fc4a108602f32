import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderIn, withScratch } from "../scratch.ts";
import { packageAt } from "../workspace.ts";
import { independenceProblems, leakedImports } from "./independence.ts";

async function problemsOf(files, manifest = {}, common = "") {
  let problems = [];
  await withScratch((scratch) => {
    writeFileSync(join(folderIn(scratch, "common/src"), "index.ts"), common);
    writeFileSync(join(scratch, "common/package.json"), "{}");
    const dir = folderIn(scratch, "a");
    const exports = { ".": {}, "./node": {} };
    writeFileSync(join(dir, "package.json"), JSON.stringify({ name: "a", exports, ...manifest }));
    for (const [name, code] of Object.entries({ "index.ts": "", "node.ts": "", ...files })) {
      writeFileSync(join(folderIn(dir, "src"), name), code);
    }
    problems = independenceProblems(packageAt(dir));
  });
  return problems;
}

test("allows Node behind the /node entry, anything in tests, and a types-only standard", async () => {
  const files = {
    "index.ts": 'import type { StandardSchemaV1 } from "@standard-schema/spec";',
    "node.ts": 'export * from "./files.ts";',
    "files.ts": 'import "node:fs";',
    "files.test.ts": 'import "vitest";',
  };
  expect(await problemsOf(files, { dependencies: { "@standard-schema/spec": "1" } })).toEqual([]);
});

test.each([
  'import { iter } from "@borrowkit/iter";',
  'import type { Iter } from "@borrowkit/iter";',
  'export * from "../../iter/src/index.ts";',
  'await import("fs");',
])("refuses %s", async (code) => {
  expect(await problemsOf({ "node.ts": code })).toEqual([
    expect.stringContaining("which is not part of this package"),
  ]);
});

test("refuses Node reached indirectly from a portable entry", async () => {
  const files = { "index.ts": 'export * from "./files.ts";', "files.ts": 'import "node:fs";' };
  expect(await problemsOf(files)).toEqual([
    "src/files.ts: imports node:fs outside the /node entry",
  ]);
});

test("refuses a runtime dependency", async () => {
  expect(await problemsOf({}, { peerDependencies: { zod: "4" } })).toEqual([
    "package.json: depends on zod at run time",
  ]);
});

test.each([
  ['export * from "./check.ts";', 0],
  ['import type { Readable } from "node:stream";', 1],
  ['export * from "./testing/conformance.ts";', 1],
])("in common, %s makes %i problems", async (code, count) => {
  const files = { "index.ts": 'import { refuse } from "@borrowkit/common";' };
  expect(await problemsOf(files, {}, code)).toHaveLength(count);
});

test.each([
  ["index.js", 'const tick = /`/;\nimport { refuse } from "@borrowkit/common";', 1],
  ["chunk.cjs", "var _common = require('@borrowkit/common');", 1],
  ["index.d.ts", "export { Bytes } from '../../common/src/index.ts';", 1],
  ["index.d.cts", 'declare const bytes: import("@borrowkit/common").Bytes;', 1],
  ["node.js", '/** import "@borrowkit/cow"; */ import "./chunk.js"; import "node:fs";', 0],
])("dist/%s with %j leaks %i imports", (file, code, count) =>
  withScratch((dir) => {
    writeFileSync(join(folderIn(dir, "dist"), file), code);
    expect(leakedImports({ dir })).toHaveLength(count);
  }),
);
