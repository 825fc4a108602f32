import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { execPath } from "node:process";
import { expect, test } from "vitest";
import { run } from "../run.ts";
import { withScratch } from "../scratch.ts";
import { type Case, exampleCase } from "./cases.ts";
import { writeProgram } from "./program.ts";
import { judge } from "./verdict.ts";

test("reports each example by itself, and goes on after a failure", () =>
  withScratch((project) => {
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    const cases = [
      "await Promise.resolve(new Set([1])); // => new Set([1])",
      "[1, 2]; // => [1, 3]",
      "if (Math.PI < 3) {\n  1; // => 1\n}",
      'class A {}\nconst f = () => { throw new Error("got b"); };\nf(); // throws Error: got A',
      'const f = () => { throw new Error("got b"); };\nf(); // throws Error: got A',
    ].map((code, line) => exampleCase({ path: "a.md", line, code, moduleName: undefined }));
    writeProgram(project, cases);
    const output = run(execPath, ["src/main.js"], { cwd: project });
    expect(Object.values(JSON.parse(output.replace("report ", "")))).toEqual([
      null,
      expect.stringContaining("expected [1,3], got [1,2]"),
      expect.stringContaining("never reached"),
      null,
      expect.stringContaining("expected got A, got got b"),
    ]);
  }));

test.each([
  ["new Blob([])", "Blob is not defined", 0],
  ['import "@borrowkit/lines"', "needs a TextDecoder", 0],
  ["new Blob([])", "expected 1, got 2\n at Blob", 1],
  ['import "@borrowkit/cow"', "Blob is not defined", 1],
  ["new URL(text)", "URL is not defined", 1],
])("skips only for a listed API that the case needs: %s, %s", (code, error, failures) => {
  const cases: Case[] = [{ name: "a", code }];
  const verdict = judge({ a: error }, cases, { Blob: [], TextDecoder: ["lines"] });
  expect(verdict.failures).toHaveLength(failures);
});
