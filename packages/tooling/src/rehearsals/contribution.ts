import assert from "node:assert/strict";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { pnpm } from "../run.ts";
import { cloneInto, withScratch } from "../scratch.ts";

interface PlannedTask {
  package: string;
  hash: string;
}

function plannedTasks(cwd: string): PlannedTask[] {
  return JSON.parse(pnpm(["--silent", "run", "check", "--dry=json"], { cwd })).tasks;
}

function changeRerunsOnlyDependents(cwd: string): void {
  const before = new Set(plannedTasks(cwd).map(({ hash }) => hash));
  appendFileSync(join(cwd, "packages/zipper/src/index.ts"), "// A change.\n");
  const rerun = plannedTasks(cwd).filter(({ hash }) => !before.has(hash));
  const packages = new Set(rerun.map((task) => task.package));
  assert.deepEqual(packages, new Set(["@borrowkit/zipper", "@borrowkit/examples"]));
  console.log("A change in one package reruns only it and its dependents");
}

function newPackagePasses(cwd: string): void {
  pnpm(["run", "new", "ring-buffer"], { cwd });
  pnpm(["run", "check", "--filter=@borrowkit/ring-buffer"], { cwd });
  pnpm(["run", "tooling", "installs", "ring-buffer"], { cwd });
  pnpm(["run", "tooling", "bench", "ring-buffer", "--quick"], { cwd });
  assert.match(pnpm(["exec", "changeset", "status"], { cwd }), /@borrowkit\/ring-buffer/);
  console.log("A package made by `pnpm new` passes every check");
}

/** Tries, in a temporary clone, what a contributor to one package relies on. */
export function main(): Promise<void> {
  return withScratch((scratch) => {
    const cwd = cloneInto(scratch);
    pnpm(["install", "--frozen-lockfile"], { cwd });
    changeRerunsOnlyDependents(cwd);
    newPackagePasses(cwd);
  });
}
