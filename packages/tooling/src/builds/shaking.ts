import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { conceptPackages } from "../workspace.ts";
import { tool, writeFiles } from "./host.ts";
import type { Report } from "./runner.ts";

/** The size of Vite's bundle of `input`. Lowered syntax is the hardest for it to drop. */
async function bytesOf(input: string): Promise<number> {
  const build = { write: false, target: "es2020", rolldownOptions: { input } };
  const { output } = await tool("vite").build({ logLevel: "error", build });
  return output[0].code.length;
}

async function excess(file: string, name: string): Promise<string | null> {
  writeFiles({
    "one.js": `import { ${name} as it } from ${JSON.stringify(file)}; console.log(it);`,
  });
  await (await tool("rollup").rollup({ input: "one.js" })).write({ file: "shaken.js" });
  const kept = await bytesOf("one.js");
  const needed = await bytesOf("shaken.js");
  // Rollup also drops the branches for arguments that no caller passes.
  return kept > needed * 1.15 + 200 ? `Vite keeps ${kept} bytes, and after Rollup ${needed}` : null;
}

/** Bundles each export alone, and reports those of which Vite keeps much more than Rollup does. */
export async function shakingReport(): Promise<string> {
  const report: Report = {};
  for (const { manifest, entries } of conceptPackages()) {
    for (const { name, specifier } of entries.filter((entry) => entry.name !== "node")) {
      const file = resolve("node_modules", manifest.name, `dist/${name}.js`);
      for (const exported of Object.keys(await import(pathToFileURL(file).href))) {
        // Alone, a plug-in's switch fills a table that nothing reads, so Rollup drops the plug-in.
        if (exported.startsWith("enable")) continue;
        report[`${exported} from ${specifier}`] = await excess(file, exported);
      }
    }
  }
  return JSON.stringify(report);
}
