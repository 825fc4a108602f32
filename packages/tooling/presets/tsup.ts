import { readFileSync } from "node:fs";
import type { Options } from "tsup";
import { entryPoints } from "../src/entry-points.ts";
import { keepClassNames } from "./class-names.ts";
import { pureClasses } from "./pure-classes.ts";

/** Builds `src/<entry>.ts` for every entry in the package's `exports`. */
export function library(): Options {
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  const splitting = entryPoints(manifest).length > 1;
  return {
    entry: entryPoints(manifest).map(({ name }) => `src/${name}.ts`),
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    external: [/^node:/],
    // Deno and bundlers need the prefix to recognise a built-in module.
    removeNodeProtocol: false,
    // Without it, each CommonJS entry would get its own copy of a shared class.
    splitting,
    // Has Rollup turn the split files into CommonJS. Otherwise Sucrase does, and it takes
    // `this.#clone = x` for an assignment to an export called `clone`.
    treeshake: splitting && "safest",
    plugins: [keepClassNames, pureClasses],
    sourcemap: true,
    clean: true,
    dts: {
      compilerOptions: {
        // tsup sets `baseUrl`, which TypeScript 6 deprecates.
        ignoreDeprecations: "6.0",
        // The code of `common` is inlined as any devDependency is, but its types only by path.
        paths: { "@borrowkit/common": ["../common/src/index.ts"] },
      },
    },
  };
}
