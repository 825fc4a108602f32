import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import spawn from "cross-spawn";
import { Failure } from "./failure.ts";
import { run } from "./run.ts";
import { conceptPackages, root } from "./workspace.ts";

/** A git remote as npm's `repository.url`. A name or a token in the remote is left out. */
export function repositoryUrl(remote: string): string {
  const address = remote.replace(/^[\w-]+@([^:/]+):/, "ssh://$1/");
  if (!/^(https?|ssh):\/\//.test(address)) {
    throw new Failure(
      `publish: the remote "origin" must be the public repository, got "${remote}"`,
    );
  }
  const { hostname, pathname } = new URL(address);
  return `git+https://${hostname}${pathname.replace(/(\.git)?\/?$/, ".git")}`;
}

/**
 * Publishes the versions that npm lacks, each naming the repository that this clone came from.
 * npm needs that to resolve a README's links, and for trusted publishing and provenance.
 */
export function main(): void {
  const remote = run("git", ["config", "remote.origin.url"], { cwd: root, allowedStatus: 1 });
  const url = repositoryUrl(remote.trim());
  const originals = new Map<string, string>();
  try {
    for (const { name, dir, manifest } of conceptPackages()) {
      const path = join(dir, "package.json");
      const repository = { type: "git", url, directory: `packages/${name}` };
      originals.set(path, readFileSync(path, "utf8"));
      writeFileSync(path, `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`);
    }
    // It may ask for a one-time password, and the release workflow reads what it prints.
    const changeset = join(root, "node_modules/.bin/changeset");
    process.exitCode =
      spawn.sync(changeset, ["publish"], { cwd: root, stdio: "inherit" }).status ?? 1;
  } finally {
    for (const [path, text] of originals) writeFileSync(path, text);
  }
}
