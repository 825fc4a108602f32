import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { importsOf, reachableFrom } from "../imports.ts";
import { type Package, sourceFiles } from "../workspace.ts";
import { common, commonProblems, isEngineImport } from "./inlining.ts";

/** Standards that consist of types alone, the only dependencies a concept package may have. */
const typesOnly: readonly string[] = ["@standard-schema/spec"];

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
          ? !resolve(dirname(file), specifier).startsWith(src + sep) &&
            !isEngineImport(pkg, resolve(dirname(file), specifier))
          : specifier !== common && !typesOnly.includes(specifier)
      ) {
        problems.push(`${where}, which is not part of this package`);
      }
    }
  }
  return [...problems, ...commonProblems(pkg)];
}

/** Lists what the built code and types import, yet a user's install would not hold. */
export function leakedImports({ dir }: Package): string[] {
  const isInstalled = (specifier: string): boolean =>
    /^(\.\/|node:)/.test(specifier) || typesOnly.includes(specifier);
  return readdirSync(join(dir, "dist"))
    .filter((file) => /\.c?[jt]s$/.test(file))
    .flatMap((file) =>
      importsOf(join(dir, "dist", file))
        .filter((specifier) => !isInstalled(specifier))
        .map((specifier) => `dist/${file}: imports ${specifier}, which the build should inline`),
    );
}
