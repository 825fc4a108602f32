// The files in this folder run before anything is installed, so they are plain JavaScript.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inRange } from "./node-range.js";

/** The repository's top folder. */
export const root = fileURLToPath(new URL("../../..", import.meta.url));

/**
 * Runs the pinned pnpm from an npm script, on a machine that may have only Node and npm.
 * @param {string[]} args
 * @param {import("node:child_process").StdioOptions} stdio
 * @param {NodeJS.ProcessEnv} env
 * @returns {import("node:child_process").SpawnSyncReturns<Buffer>}
 */
export function pnpm(args, stdio, env = process.env) {
  const { engines, packageManager } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));
  const { node } = process.versions;
  if (!inRange(node, engines.node)) {
    console.error(`Building borrowkit needs Node ${engines.node}, and this is Node ${node}.`);
    process.exit(1);
  }
  // Without --yes npx may refuse to fetch; without --prefer-offline it hangs when offline.
  const npxArgs = ["--yes", "--prefer-offline", packageManager, ...args];
  // On Windows npx is a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  const result = spawnSync("npx", npxArgs, {
    cwd: root,
    stdio,
    env,
    shell,
  });
  if (result.error) throw result.error;
  return result;
}
