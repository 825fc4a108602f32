import { join, relative } from "node:path";
import { importsOf, reachableFrom } from "../imports.ts";
import { type Package, packageAt, sourceFiles } from "../workspace.ts";

/** The private package that the build inlines. */
export const common = "@borrowkit/common";

/** Says whether a package's build holds code or types of `common`. */
export function inlinesCommon(pkg: Package): boolean {
  return sourceFiles(pkg).some((file) => importsOf(file).includes(common));
}

/** Lists the imports that `common` would bring into `pkg`: it may have none but its own files. */
export function commonProblems(pkg: Package): string[] {
  if (!inlinesCommon(pkg)) return [];
  return sourceFiles(packageAt(join(pkg.dir, "../common"))).flatMap((file) =>
    importsOf(file)
      .filter((specifier) => !specifier.startsWith(".") || specifier.includes("/testing/"))
      .map((specifier) => `${relative(pkg.dir, file)}: imports ${specifier}, but is inlined`),
  );
}

function engineBeside({ dir }: Package): string {
  return join(dir, "../cow/src/engine.ts");
}

/** Says whether `file` is cow's engine, and `pkg` the one other package that may inline it. */
export function isEngineImport(pkg: Package, file: string): boolean {
  return pkg.name === "immer" && file === engineBeside(pkg);
}

/** The files of cow's engine, if `pkg` ships it. */
export function engineFiles(pkg: Package): string[] {
  return ["cow", "immer"].includes(pkg.name) ? [...reachableFrom([engineBeside(pkg)])] : [];
}
