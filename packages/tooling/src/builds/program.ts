import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { folderIn } from "../scratch.ts";
import { toolingDir } from "../workspace.ts";
import type { Case } from "./cases.ts";

/**
 * Writes the cases to `src/` as an application's modules. `src/cases.js` exports `run`, which
 * resolves to the report, and `src/main.js` prints that.
 */
export function writeProgram(project: string, cases: readonly Case[]): void {
  const src = folderIn(project, "src");
  const write = (file: string, code: string): void =>
    writeFileSync(join(src, file), transformSync(code, { loader: "ts", target: "es2022" }).code);
  const files = cases.map(({ name }) => `${name.replace(/\W/g, "-")}.js`);
  for (const [index, { code }] of cases.entries()) write(files[index] as string, code);
  write(
    "cases.js",
    `import { runCases } from "./runner.js";
    ${files.map((file, index) => `import case${index} from "./${file}";`).join("\n")}
    export const run = () => runCases({
      ${cases.map(({ name }, index) => `${JSON.stringify(name)}: case${index}`).join(",\n")}
    });`,
  );
  write(
    "main.js",
    `import { run } from "./cases.js";
    run().then((report) => console.log("report " + report));`,
  );
  buildSync({
    entryPoints: [join(toolingDir, "src/builds/runner.ts")],
    outdir: src,
    bundle: true,
    format: "esm",
    target: "es2022",
  });
}
