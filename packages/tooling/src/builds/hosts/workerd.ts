import { build } from "esbuild";
import { type Host, type Reports, tool, writeFiles } from "../host.ts";

async function reportAt(compatibilityDate: string): Promise<string> {
  const { Miniflare, convertV4MiniflareOptions } = tool("miniflare");
  // With `cf`, Miniflare would fetch sample data from Cloudflare.
  const options = { modules: true, scriptPath: "out.js", host: "127.0.0.1", port: 0, cf: false };
  const worker = new Miniflare(convertV4MiniflareOptions({ ...options, compatibilityDate }));
  try {
    // A case that never yields to the event loop would also stop the program's own timer.
    const signal = AbortSignal.timeout(90_000);
    return await (await worker.dispatchFetch("http://localhost/", { signal })).text();
  } finally {
    await worker.dispose();
  }
}

/** Cloudflare's runtime. Before May 2025 it has no `FinalizationRegistry` or `MessageChannel`. */
export const host: Host = {
  tools: ["miniflare@5.20261208.1"],
  async run(): Promise<Reports> {
    writeFiles({
      "worker.js": `import { run } from "./src/cases.js";
        export default { fetch: async () => new Response(await run()) };`,
    });
    // As Wrangler bundles a worker.
    await build({
      entryPoints: ["worker.js"],
      outfile: "out.js",
      bundle: true,
      format: "esm",
      keepNames: true,
      conditions: ["workerd", "worker", "browser"],
    });
    return {
      "2026-12-01": await reportAt("2026-12-01"),
      "2024-09-23": await reportAt("2024-09-23"),
    };
  },
};
