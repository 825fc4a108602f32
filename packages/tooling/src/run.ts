import type { SpawnSyncOptions } from "node:child_process";
import { join } from "node:path";
import spawn from "cross-spawn";
import { Failure } from "./failure.ts";
import { readJson, root } from "./workspace.ts";

/** Where and with what environment a program runs. */
export interface RunOptions extends Pick<SpawnSyncOptions, "cwd" | "env" | "timeout"> {
  /** An exit status that counts as success, as 0 does. */
  allowedStatus?: number;
}

/** Runs a program and returns its standard output. If it fails, the error holds all it printed. */
export function run(program: string, args: readonly string[], options: RunOptions = {}): string {
  // On Windows npm, npx and everything in `.bin` are batch files, which Node cannot start itself.
  const { error, status, stdout, stderr } = spawn.sync(program, args, {
    ...options,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status === 0 || status === options.allowedStatus) return stdout;
  const command = [program, ...args].join(" ");
  const log = [error?.message, stdout, stderr].filter(Boolean).join("\n");
  throw new Failure(`${command} failed in ${options.cwd ?? process.cwd()}\n${log}`);
}

/** Runs a program from the npm registry without adding it to the workspace. */
export function npx(spec: string, args: readonly string[], options?: RunOptions): string {
  return run("npx", ["--yes", "--prefer-offline", spec, ...args], options);
}

/** The pinned pnpm, as npx takes it. */
export function pinnedPnpm(): string {
  return readJson<{ packageManager: string }>(join(root, "package.json")).packageManager;
}

/** Runs the pinned pnpm. */
export function pnpm(args: readonly string[], options?: RunOptions): string {
  return npx(pinnedPnpm(), args, options);
}
