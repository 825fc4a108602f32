import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { type Package, sourceFiles } from "../workspace.ts";

/** Standards that consist of types alone, the only dependencies a concept package may have. */
const typesOnly: readonly string[] = ["@standard-schema/spec"];

/** The private package that the build inlines. */
const inlined = "@borrowkit/common";

function importsOf(file: string): string[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"), true, true);
  return importedFiles.map(({ fileName }) => fileName);
}

/** Every file that importing `entryFiles` loads. */
function reachableFrom(entryFiles: string[]): Set<string> {
  const files = new Set(entryFiles);
  for (const file of files) {
    for (const specifier of importsOf(file)) {
      if (specifier.startsWith(".")) files.add(resolve(dirname(file), specifier));
    }
  }
  return files;
}

/** Lists the dependencies and imports that tie a package to another, or to Node. */
export function independenceProblems(pkg: Package): string[] {
  const { dependencies, peerDependencies, optionalDependencies } = pkg.manifest;
  const problems = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies })
    .filter((name) => !typesOnly.includes(name))
    .map((name) => `package.json: depends on ${name} at run time`);

  const src = join(pkg.dir, "src");
  const portable = reachableFrom(
    pkg.entries.filter(({ name }) => name !== "node").map(({ name }) => join(src, `${name}.ts`)),
  );
  for (const file of sourceFiles(pkg)) {
    for (const specifier of importsOf(file)) {
      const where = `${relative(pkg.dir, file)}: imports ${specifier}`;
      if (specifier.startsWith("node:")) {
        if (portable.has(file)) problems.push(`${where} outside the /node entry`);
      } else if (
        specifier.startsWith(".")
          ? !resolve(dirname(file), specifier).startsWith(src + sep)
          : specifier !== inlined && !typesOnly.includes(specifier)
      ) {
        problems.push(`${where}, which is not part of this package`);
      }
    }
  }
  return problems;
}
