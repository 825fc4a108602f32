import { pnpm } from "../run.ts";
import { node24Env } from "../versions.ts";
import { root } from "../workspace.ts";

/** Runs the unit tests on Node 24, where iterator helpers and `using` are native. */
export function main(): void {
  // Turbo's cache ignores the version of Node, so it must be neither read nor written.
  const turbo = ["test", "--only", "--cache=local:,remote:", "--filter=!@borrowkit/tooling"];
  // Types do not depend on the version of Node.
  const args = ["run", "turbo", "run", ...turbo, "--", "--typecheck.enabled=false"];
  console.log(pnpm(args, { cwd: root, env: node24Env() }));
}
