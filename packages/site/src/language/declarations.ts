import { readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import ts from "typescript";
import { readJson } from "../../../tooling/src/workspace.ts";
import { compilerOptions } from "./options.ts";

/** The text of files, by their paths in an imaginary project that has installed the packages. */
export type Declarations = Record<string, string>;

/** Collects every file that TypeScript reads to check a use of the built `modules`. */
export function declarationsFor(modules: readonly string[]): Declarations {
  const roots = modules.map((file) => file.replace(/\.js$/, ".d.ts"));
  const program = ts.createProgram(roots, compilerOptions);
  const files: Declarations = {};
  for (const file of program.getSourceFiles()) {
    const { fileName, text } = file;
    if (program.isSourceFileDefaultLibrary(file)) {
      files[`/${basename(fileName)}`] = text;
      continue;
    }
    const manifest = ts.findConfigFile(dirname(fileName), ts.sys.fileExists, "package.json") ?? "";
    const installed = `/node_modules/${readJson<{ name: string }>(manifest).name}`;
    const inside = relative(dirname(manifest), fileName);
    files[join(installed, inside).replaceAll("\\", "/")] = text;
    files[`${installed}/package.json`] = readFileSync(manifest, "utf8");
  }
  return files;
}
