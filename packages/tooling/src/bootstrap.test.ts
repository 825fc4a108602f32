import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import semver from "semver";
import { expect, test } from "vitest";
import { inRange } from "../bootstrap/node-range.js";
import { readJson, root, toolingDir } from "./workspace.ts";

const range = readJson(join(root, "package.json")).engines.node;

test("reads the repository's range of Node as semver does", () => {
  const version = fc.tuple(fc.integer({ min: 16, max: 27 }), fc.nat(25), fc.nat(2));
  const agrees = (parts) =>
    inRange(parts.join("."), range) === semver.satisfies(parts.join("."), range);
  fc.assert(fc.property(version, agrees), { seed: 1, numRuns: 3000 });
});

test("every locked tool accepts the whole range, as pnpm will demand", () => {
  const lock = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
  const demands = [...lock.matchAll(/^ +engines: \{.*?node: '?([^',}]+)/gm)].map(
    (match) => match[1],
  );
  expect(demands).not.toEqual([]);
  expect(demands.filter((demand) => !semver.subset(range, demand))).toEqual([]);
});

test.each(["start", "test"])("npm %s says in one line that Node is too old", (script) => {
  const pretend = 'Object.defineProperty(process.versions, "node", { value: "22.11.0" })';
  const args = [`--import=data:text/javascript,${pretend}`, `bootstrap/${script}.js`];
  const result = spawnSync(process.execPath, args, { cwd: toolingDir, encoding: "utf8" });
  expect(result).toMatchObject({
    status: 1,
    stdout: "",
    stderr: `Building borrowkit needs Node ${range}, and this is Node 22.11.0.\n`,
  });
});
