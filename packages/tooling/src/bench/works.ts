import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { Failure } from "../failure.ts";
import { type Package, toolingDir } from "../workspace.ts";
import type { Work } from "./work.ts";

/** A piece of work, and the program that times its contenders. */
export interface BundledWork {
  pkg: Package;
  program: string;
  index: number;
  work: Work;
}

/** Compiles ahead of time: a TypeScript loader wraps functions, which would skew the timings. */
function bundle(pkg: Package, file: string): string {
  const program = join(pkg.dir, ".cache/bench", file.replace(/\.ts$/, ".js"));
  const contents = `
    import { serve } from ${JSON.stringify(join(toolingDir, "src/bench/contender-process.ts"))};
    import works from ${JSON.stringify(`./${file}`)};
    export default works;
    if (process.send && process.argv[1] === ${JSON.stringify(program)}) await serve(works);`;
  buildSync({
    stdin: { contents, resolveDir: join(pkg.dir, "bench") },
    outfile: program,
    bundle: true,
    packages: "external",
    alias: {
      "@borrowkit/tooling/bench": join(toolingDir, "src/bench/work.ts"),
      mitata: join(toolingDir, "node_modules/mitata/src/main.mjs"),
    },
    external: ["bun:jsc", "os", "@mitata/counters"],
    platform: "node",
    format: "esm",
    target: "node20",
  });
  return program;
}

/** Every piece of work in a package's `bench` folder. */
export async function worksOf(pkg: Package): Promise<BundledWork[]> {
  const dir = join(pkg.dir, "bench");
  const files = existsSync(dir) ? readdirSync(dir).sort() : [];
  const found: BundledWork[] = [];
  for (const file of files.filter((name) => name.endsWith(".bench.ts"))) {
    const program = bundle(pkg, file);
    const works: Work[] = (await import(pathToFileURL(program).href)).default;
    for (const [index, work] of works.entries()) {
      if (found.some((other) => other.work.title === work.title)) {
        throw new Failure(`${pkg.name}: two pieces of work are called "${work.title}"`);
      }
      found.push({ pkg, program, index, work });
    }
  }
  return found;
}
