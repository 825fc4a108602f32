import assert from "node:assert/strict";
import { copyFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { type BuildOptions, buildSync } from "esbuild";
import { npmInstall } from "../consumer/project.ts";
import type { Manifest } from "../entry-points.ts";
import { pack } from "../pack.ts";
import { pnpm, run } from "../run.ts";
import { folderIn, withScratch } from "../scratch.ts";
import { conceptPackages, type Package, readJson, toolingDir } from "../workspace.ts";

const standIn = "@borrowkit/immer";

/** Between them, these ask for Immer 9, 10 and 11. */
const dependents: Record<string, string> = {
  rtk1: "npm:@reduxjs/toolkit@1.9.7",
  rtk2: "npm:@reduxjs/toolkit@2.16.0",
  zustand: "5.1.0",
  "easy-peasy": "6.1.1",
  slate: "0.112.0",
};

function application(
  scratch: string,
  name: string,
  more: Record<string, string>,
  fields: object = {},
): string {
  const dir = folderIn(scratch, name);
  const react = { react: "18.3.1", "react-dom": "18.3.1", "@types/react": "18.3.12" };
  const dependencies = { ...dependents, ...react, ...more };
  writeFileSync(
    join(dir, "package.json"),
    JSON.stringify({ private: true, dependencies, ...fields }),
  );
  copyFileSync(join(toolingDir, "dependents/program.ts"), join(dir, "program.ts"));
  return dir;
}

/** Compiles and runs the program, and returns its answers and the files that were bundled. */
function answersIn(
  cwd: string,
  options: BuildOptions = {},
): { answers: unknown; inputs: string[] } {
  const { metafile } = buildSync({
    entryPoints: ["program.ts"],
    outfile: "program.cjs",
    format: "cjs",
    absWorkingDir: cwd,
    ...options,
    metafile: true,
  });
  // Some dependents would load Immer's ESM copy, which the program's `enableMapSet` does not reach.
  const printed = run(process.execPath, ["--no-experimental-require-module", "program.cjs"], {
    cwd,
    timeout: 60_000,
  });
  return { answers: JSON.parse(printed), inputs: Object.keys(metafile.inputs) };
}

function checkOverride(cwd: string, expected: unknown): void {
  for (const name of Object.keys(dependents)) {
    const { resolve } = createRequire(
      realpathSync(join(cwd, "node_modules", name, "package.json")),
    );
    assert.equal(readJson<Manifest>(resolve("immer/package.json")).name, standIn, name);
  }
  assert.deepEqual(answersIn(cwd).answers, expected);
  const flags = [
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--module",
    "preserve",
    "--target",
    "es2022",
  ];
  run(join(toolingDir, "node_modules/.bin/tsc"), [...flags, "program.ts"], { cwd });
}

/** Replaces Immer in the three ways that its README gives, and expects Immer's own answers. */
export function main(): Promise<void> {
  return withScratch((scratch) => {
    const tarball = `file:${pack(conceptPackages(["immer"])[0] as Package, scratch)}`;
    const bundled = application(scratch, "alias", { immer: "11.2.15", [standIn]: tarball });
    npmInstall(bundled, []);
    const expected = answersIn(bundled).answers;
    const { answers, inputs } = answersIn(bundled, {
      bundle: true,
      minify: true,
      alias: { immer: standIn },
    });
    assert.deepEqual(
      inputs.filter((file) => file.includes("node_modules/immer/")),
      [],
    );
    assert.deepEqual(answers, expected);
    console.log("Immer's dependents give the same answers through a bundler's alias");

    const overrides = { immer: tarball };
    const withNpm = application(scratch, "npm", overrides, { overrides });
    npmInstall(withNpm, []);
    checkOverride(withNpm, expected);
    console.log("They do, and their types compile, through npm's overrides");

    const withPnpm = application(scratch, "pnpm", overrides, { pnpm: { overrides } });
    pnpm(["install", "--no-frozen-lockfile"], { cwd: withPnpm });
    checkOverride(withPnpm, expected);
    console.log("They do, and their types compile, through pnpm's overrides");
  });
}
