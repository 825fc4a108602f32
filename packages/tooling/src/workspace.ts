import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type EntryPoint, entryPoints, type Manifest } from "./entry-points.ts";
import { Failure } from "./failure.ts";

/** The repository's top folder. */
export const root: string = fileURLToPath(new URL("../../..", import.meta.url));

/** The tooling package's folder. */
export const toolingDir: string = join(root, "packages/tooling");

/** A package of the workspace. */
export interface Package {
  /** The folder's name, such as `iter`. */
  name: string;
  dir: string;
  manifest: Manifest;
  entries: EntryPoint[];
}

/** Reads a JSON file that the repository or one of its tools wrote. */
export function readJson<T>(path: string): T {
  return JSON.parse(readFileSync(path, "utf8"));
}

/** Reads the package in `dir`. */
export function packageAt(dir: string): Package {
  const manifest = readJson<Manifest>(join(dir, "package.json"));
  return { name: basename(dir), dir, manifest, entries: entryPoints(manifest) };
}

/** The published packages called `names`, or all of them when no name is given. */
export function conceptPackages(names: readonly string[] = []): Package[] {
  const all = readdirSync(join(root, "packages"))
    .map((name) => join(root, "packages", name))
    .filter((dir) => existsSync(join(dir, "package.json")))
    .map(packageAt)
    .filter(({ manifest }) => !manifest.private);
  const known = all.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Failure(`package must be one of ${known.join(", ")}, got "${unknown}"`);
  }
  return names.length === 0 ? all : all.filter(({ name }) => names.includes(name));
}

/** The TypeScript files under a package's `src`, tests and their helpers aside. */
export function sourceFiles({ dir }: Package): string[] {
  return readdirSync(join(dir, "src"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts") && !/\.test(-d)?\.ts$|^testing[\\/]/.test(path))
    .sort()
    .map((path) => join(dir, "src", path));
}

/** A package's README and then its guides, as paths from its folder. */
export function pagesOf({ dir }: Package): string[] {
  const guides = existsSync(join(dir, "docs")) ? readdirSync(join(dir, "docs")).sort() : [];
  return ["README.md", ...guides.map((name) => `docs/${name}`)].filter(
    (page) => page.endsWith(".md") && existsSync(join(dir, page)),
  );
}
