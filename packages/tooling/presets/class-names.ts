import { createRequire } from "node:module";
import type { Options } from "tsup";

// An import would be resolved from the package that is being built.
const MagicString: typeof import("magic-string").default = createRequire(import.meta.url)(
  "magic-string",
);

/** esbuild writes a class that mentions itself as `var A = class _A`, whose `name` is `_A`. */
export const keepClassNames: NonNullable<Options["plugins"]>[number] = {
  name: "keep-class-names",
  renderChunk(code: string, { path }: { path: string }): { code: string; map: string } | undefined {
    const edited = new MagicString(code);
    // esbuild gives no other identifier that name, so each use of it is the class.
    for (const [, name] of code.matchAll(/\bvar (\w+) = class _\1\b/g)) {
      for (const { index } of code.matchAll(new RegExp(`\\b_${name}\\b`, "g"))) {
        edited.remove(index, index + 1);
      }
    }
    if (!edited.hasChanged()) return undefined;
    return {
      code: edited.toString(),
      map: edited.generateMap({ source: path, hires: "boundary" }).toString(),
    };
  },
};
