import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Manifest } from "../entry-points.ts";
import { failOn } from "../failure.ts";
import { pack } from "../pack.ts";
import { run } from "../run.ts";
import { type Package, packageAt, pagesOf, readJson, root, toolingDir } from "../workspace.ts";
import { independenceProblems, leakedImports } from "./independence.ts";

const builtFile = /^dist\/[\w-]+\.(c?js(\.map)?|d\.c?ts)$/;

function tarballProblems(pkg: Package, tarball: string): string[] {
  const required = ["package.json", "LICENSE", ...pagesOf(pkg)];
  const files = run("tar", ["-tzf", tarball])
    .trim()
    .split("\n")
    .map((path) => path.slice("package/".length));
  const manifest = run("tar", ["-xzOf", tarball, "package/package.json"]);
  return [
    ...required.filter((file) => !files.includes(file)).map((file) => `tarball: lacks ${file}`),
    ...files
      .filter(
        (file) => !required.includes(file) && file !== "CHANGELOG.md" && !builtFile.test(file),
      )
      .map((file) => `tarball: holds ${file}, which users do not need`),
    ...(manifest.match(/"(workspace|catalog):.*"/g) ?? []).map(
      (range) => `tarball: package.json holds the range ${range}`,
    ),
  ];
}

function missingSmokeTests({ dir, entries }: Package): string[] {
  return entries
    .filter(({ name }) => !existsSync(join(dir, `smoke/${name}.ts`)))
    .map(({ name, specifier }) => `${specifier} needs a smoke test in smoke/${name}.ts`);
}

/** The root package, which npm installs from git, must offer each entry to every resolver. */
function missingFromRoot({ name: packageName, dir, entries }: Package): string[] {
  const { exports, typesVersions } = readJson<Manifest>(join(root, "package.json"));
  return entries.flatMap(({ name }) => {
    // TypeScript takes the package `borrowkit/immer` for a match of `*/immer`.
    const folder = existsSync(join(dir, "..", name)) ? packageName : "*";
    const pattern = name === "index" ? "*" : `${folder}/${name}`;
    const types = typesVersions?.["*"]?.[pattern]?.[0];
    if (exports?.[`./${pattern}`] && types === `./packages/${folder}/dist/${name}.d.cts`) {
      return [];
    }
    return [`the root package.json needs "${pattern}" in its exports and its typesVersions`];
  });
}

/** Checks the package in the current folder as npm would serve it. */
export function main(): void {
  const pkg = packageAt(process.cwd());
  const tarball = pack(pkg, join(pkg.dir, ".cache"));
  failOn([
    ...independenceProblems(pkg),
    ...leakedImports(pkg),
    ...missingFromRoot(pkg),
    ...missingSmokeTests(pkg),
    ...tarballProblems(pkg, tarball),
  ]);
  const bin = join(toolingDir, "node_modules/.bin");
  run(join(bin, "publint"), ["run", tarball, "--strict"]);
  // The strict profile includes the node10 resolver, which reads `typesVersions` for `exports`.
  run(join(bin, "attw"), [tarball, "--profile", "strict"]);
  console.log(`${pkg.manifest.name}: independent, and its tarball passes publint and attw`);
}
