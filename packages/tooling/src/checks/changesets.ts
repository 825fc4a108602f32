import { readFileSync } from "node:fs";
import { join } from "node:path";
import readChangesets from "@changesets/read";
import { failOn } from "../failure.ts";
import { run } from "../run.ts";
import { conceptPackages, type Package, root } from "../workspace.ts";
import { engineFiles, inlinesCommon } from "./inlining.ts";

const commonSource: readonly string[] = [
  "packages/common/src",
  ":!packages/common/src/testing",
  ":!*.test.ts",
  ":!*.test-d.ts",
];

/** The names of the packages that the waiting changesets will release. */
async function awaitingRelease(cwd: string): Promise<string[]> {
  const changesets = await readChangesets(cwd);
  return changesets.flatMap(({ releases }) =>
    releases.filter(({ type }) => type !== "none").map(({ name }) => name),
  );
}

/**
 * Says why a package with no waiting changeset needs one, if it does. Its last release is the
 * commit that gave it its present version, which needs no tag, remote or base branch to find.
 */
function reasonToRelease(pkg: Package, cwd: string): string | undefined {
  const inlined = [...(inlinesCommon(pkg) ? commonSource : []), ...engineFiles(pkg)];
  if (inlined.length === 0) return undefined;
  const git = (...args: string[]): string => run("git", args, { cwd }).trim();
  const manifest = join(pkg.dir, "package.json");
  const versionLine = /"version"\s*:\s*".*?"/.exec(readFileSync(manifest, "utf8"))?.[0];
  const found = git("log", "-1", "--format=%h %p", `-S${versionLine}`, "--", manifest);
  const [release, parent] = found.split(" ");
  // `changeset version` has just set this version, so it will ship what is here now.
  if (!release) return undefined;
  if (!parent && git("rev-parse", "--is-shallow-repository") === "true") {
    return 'its last release is beyond this shallow clone; run "git fetch --unshallow"';
  }
  const changed = git("diff", "--name-only", release, "--", ...inlined);
  if (!changed) return undefined;
  const files = changed.replaceAll("\n", ", ");
  return `needs a changeset, as it inlines what changed since its release in ${release}: ${files}`;
}

/** Lists the packages that a change to inlined code would alter without releasing them. */
export async function changesetProblems(packages: Package[], cwd: string): Promise<string[]> {
  const awaiting = await awaitingRelease(cwd);
  return packages
    .filter((pkg) => !awaiting.includes(pkg.manifest.name))
    .flatMap((pkg) => {
      const reason = reasonToRelease(pkg, cwd);
      return reason ? [`${pkg.manifest.name}: ${reason}`] : [];
    });
}

/** Fails when `common` or cow's engine has changed and a package that inlines it has no changeset. */
export async function main(): Promise<void> {
  failOn(await changesetProblems(conceptPackages(), root));
  console.log("Every change to inlined code is released, or has its changesets");
}
