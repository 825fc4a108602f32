import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Package } from "../../../tooling/src/workspace.ts";

/** The built file of each entry point that runs in a browser, by what a user imports. */
export function portableEntries(packages: readonly Package[]): Map<string, string> {
  return new Map(
    packages.flatMap(({ dir, entries }) =>
      entries
        .filter(({ name }) => name !== "node")
        .map(({ name, specifier }) => [specifier, join(dir, `dist/${name}.js`)]),
    ),
  );
}

/** Writes the module that the worker imports as `virtual:packages`, and returns its path. */
export function writeModuleTable(entries: Map<string, string>, dir: string): string {
  const imports = [...entries.values()].map(
    (file, index) => `import * as entry${index} from ${JSON.stringify(file)};`,
  );
  const pairs = [...entries.keys()].map((specifier, index) => `["${specifier}", entry${index}]`);
  const path = join(dir, "packages.js");
  writeFileSync(path, [...imports, `export default new Map([${pairs}]);`].join("\n"));
  return path;
}
