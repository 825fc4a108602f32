import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Manifest } from "../entry-points.ts";
import { run } from "../run.ts";
import { readJson, toolingDir } from "../workspace.ts";
import type { SmokeProgram } from "./smoke-program.ts";

/** The workspace's own compiler. */
export const workspaceTsc: string = join(toolingDir, "node_modules/typescript/bin/tsc");

/** Where a consumer's globals come from. A package may rely on either, but not on both. */
export type Globals = "dom" | "node";

interface Resolver {
  module: string;
  moduleResolution: string;
  ignoreDeprecations?: string;
  extensions: string[];
}

/** What `--module commonjs` implies before TypeScript 6, which deprecates it; 7 drops it. */
function node10(tsc: string): Resolver[] {
  const major = Number.parseInt(readJson<Manifest>(join(tsc, "../../package.json")).version, 10);
  const resolver = { module: "commonjs", moduleResolution: "node10", extensions: [".cts"] };
  return major > 6 ? [] : [{ ...resolver, ...(major === 6 && { ignoreDeprecations: "6.0" }) }];
}

/** Type-checks the smoke tests, and the declarations they import, under every module resolver. */
export function checkTypes(program: SmokeProgram, tsc: string, globals: Globals): void {
  const sources = program.sources.filter(({ nodeOnly }) => globals === "node" || !nodeOnly);
  const resolvers: Resolver[] = [
    { module: "node16", moduleResolution: "node16", extensions: [".mts", ".cts"] },
    { module: "esnext", moduleResolution: "bundler", extensions: [".mts"] },
    ...node10(tsc),
  ];
  for (const { extensions, ...resolver } of resolvers) {
    const config = join(program.project, `tsconfig.${globals}.${resolver.moduleResolution}.json`);
    const compilerOptions = {
      ...resolver,
      target: "es2022",
      lib: globals === "dom" ? ["es2022", "dom"] : ["es2022"],
      types: globals === "node" ? ["node"] : [],
      strict: true,
      skipLibCheck: false,
      // TypeScript's own libraries are most of the work, and not ours to check.
      skipDefaultLibCheck: true,
      noEmit: true,
    };
    const files = sources.flatMap(({ path }) => extensions.map((extension) => path + extension));
    writeFileSync(config, JSON.stringify({ compilerOptions, files }));
    run(process.execPath, [tsc, "--project", config], { cwd: program.project });
  }
}
