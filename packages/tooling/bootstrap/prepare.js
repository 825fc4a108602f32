import { existsSync } from "node:fs";
import { pnpm, root } from "./pnpm.js";

// npm runs this when it installs the repository from git, and ships what it builds. pnpm runs it
// too, after every install, when there is nothing to do. The user agent cannot tell them apart:
// npm keeps pnpm's when a pnpm script starts it.
const startedByNpm = process.env.npm_execpath?.endsWith("npm-cli.js");

if (startedByNpm && !existsSync(`${root}packages/cow/dist`)) {
  // CI lets pnpm replace npm's node_modules without asking.
  const env = { ...process.env, CI: "true", npm_execpath: undefined };
  process.exitCode =
    (pnpm(["install"], ["ignore", 2, 2], env).status ?? 1) ||
    (pnpm(["run", "build", "--filter=!@borrowkit/examples"], ["ignore", 2, 2], env).status ?? 1);
}
