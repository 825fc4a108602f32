import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { build } from "esbuild";
import { Failure } from "../failure.ts";
import { run } from "../run.ts";

/** The program's report, as JSON, from each variant of a host. */
export type Reports = Record<string, string>;

/** A way in which applications are built and run. */
export interface Host {
  /** What npm installs for it. */
  tools: string[];
  /**
   * The platform APIs that it lacks, each with the entries that need it for their own work. A case
   * is skipped if its error names the API, and it uses that API or one of those entries.
   */
  lacks?: Record<string, string[]>;
  /** Builds and runs the program in the current folder. */
  run(): Promise<Reports>;
}

/** Loads one of the host's tools, whose types are not in the workspace. */
export const tool: NodeJS.Require = createRequire(resolve("package.json"));

/** Writes files into the project. */
export function writeFiles(files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

/** Runs a build of `src/main.js`, and returns the report that it prints. */
export function reportOf(engine: string, ...args: string[]): string {
  const output = run(engine, args, { timeout: 120_000 });
  const report = /^report (.*)/m.exec(output)?.[1];
  if (!report) throw new Failure(`the program did not finish:\n${output}`);
  return report;
}

/** Passes every module through a compiler, those of the packages too, and runs them on Node. */
export async function runCompiled(
  compile: (path: string) => Promise<{ code: string }>,
): Promise<string> {
  await build({
    absWorkingDir: process.cwd(),
    entryPoints: ["src/main.js"],
    outfile: "out.mjs",
    platform: "node",
    format: "esm",
    bundle: true,
    plugins: [
      {
        name: "compile",
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.js$/ }, async ({ path }) => ({
            contents: (await compile(path)).code,
          })),
      },
    ],
  });
  return reportOf(process.execPath, "out.mjs");
}
