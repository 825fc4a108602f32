import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { Failure } from "../failure.ts";
import { run } from "../run.ts";
import { folderIn } from "../scratch.ts";
import { type Package, toolingDir } from "../workspace.ts";

/** The smoke tests of some packages, laid out in a project that has them installed. */
export interface SmokeProgram {
  project: string;
  /** Each test's source, without its extension: there is an `.mts` and a `.cts` of it. */
  sources: { path: string; nodeOnly: boolean }[];
  /** Programs that run every test, and leave the packages to the runtime's own resolver. */
  esm: string;
  cjs: string;
  /** The ES module without the `/node` entries. */
  browser: string;
}

function compile(project: string, file: string, sources: SmokeProgram["sources"]): string {
  const isCommonJs = file.endsWith(".cjs");
  // The extension decides what a default import of a CommonJS module means.
  const extension = isCommonJs ? ".cts" : ".mts";
  const contents = [
    `import { runSmokeTests } from ${JSON.stringify(join(toolingDir, "src/consumer/harness.ts"))};`,
    ...sources.map(
      ({ path }, index) =>
        `import { smoke as smoke${index} } from ${JSON.stringify(path + extension)};`,
    ),
    `runSmokeTests([${sources.map((_, index) => `smoke${index}`).join(", ")}]);`,
  ].join("\n");
  const outfile = join(project, file);
  buildSync({
    stdin: { contents, resolveDir: project },
    outfile,
    bundle: true,
    packages: "external",
    format: isCommonJs ? "cjs" : "esm",
    target: "es2022",
  });
  return outfile;
}

/** Joins the `smoke/` files of `packages` into one program, which imports them under `prefix`. */
export function writeSmokeProgram(
  project: string,
  packages: readonly Package[],
  prefix = "@borrowkit/",
): SmokeProgram {
  const sources = packages.flatMap((pkg) =>
    pkg.entries.map(({ name }) => {
      const code = readFileSync(join(pkg.dir, `smoke/${name}.ts`), "utf8");
      const path = join(folderIn(project, "smoke"), `${pkg.name}-${name}`);
      for (const extension of [".mts", ".cts"]) {
        writeFileSync(path + extension, code.replaceAll('"@borrowkit/', `"${prefix}`));
      }
      return { path, nodeOnly: name === "node" };
    }),
  );
  const portable = sources.filter(({ nodeOnly }) => !nodeOnly);
  return {
    project,
    sources,
    esm: compile(project, "smoke.mjs", sources),
    cjs: compile(project, "smoke.cjs", sources),
    browser: compile(project, "browser.mjs", portable),
  };
}

/** Returns the program's closing line. A clean exit is not enough: a promise may never settle. */
export function expectPassed(output: string): string {
  const line = /^\d+ entry points passed \d+ assertions$/m.exec(output)?.[0];
  if (!line) throw new Failure(`the smoke program did not finish:\n${output}`);
  return line;
}

/** Runs the program on this Node, as an ES module and as CommonJS. */
export function runOnNode({ project, esm, cjs }: SmokeProgram): void {
  for (const file of [esm, cjs]) expectPassed(run(process.execPath, [file], { cwd: project }));
}
