import { delimiter, dirname } from "node:path";
import { npx } from "./run.ts";

/**
 * Tools that are fetched on demand. In the workspace they would slow the first install, and the
 * runtimes would shadow the host's Node.
 */
export const onDemand = {
  node20: "node@20.20.2",
  node22: "node@22.23.3",
  node24: "node@24.21.0",
  node26: "node@26.10.0",
  npm12: "npm@12.2.3",
  bun: "bun@1.5.0",
  deno: "deno@2.9.6",
  verdaccio: "verdaccio@6.8.0",
  oldestTypeScript: "typescript@5.4.5",
  newestTypeScript: "typescript@7.1.2",
} as const;

/** Fetches Node 24 if need be, and returns the path of its executable. */
export function node24Path(): string {
  return npx(onDemand.node24, ["-p", "process.execPath"]).trim();
}

/** This environment, with Node 24 as its `node`. */
export function node24Env(): NodeJS.ProcessEnv {
  return { ...process.env, PATH: dirname(node24Path()) + delimiter + process.env.PATH };
}
