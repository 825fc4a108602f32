import { join } from "node:path";
import { build } from "esbuild";
import { cacheDir, siteDir } from "../pages/layout.ts";
import { declarationsFor } from "./declarations.ts";

/**
 * Writes the language service and the declarations of the built `modules` as one script, and
 * returns its path. Vite could bundle it too, but is slow on a file the size of TypeScript.
 */
export async function bundleLanguageWorker(modules: readonly string[]): Promise<string> {
  const outfile = join(cacheDir, "language-service.js");
  await build({
    entryPoints: [join(siteDir, "src/language/worker.ts")],
    define: { DECLARATIONS: JSON.stringify(declarationsFor(modules)) },
    outfile,
    bundle: true,
    // Named only by the parts of @typescript/vfs that read a real disk.
    external: ["fs", "path"],
    minify: true,
    target: "es2022",
    logLevel: "error",
  });
  return outfile;
}
