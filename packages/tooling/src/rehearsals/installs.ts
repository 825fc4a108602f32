import { pathToFileURL } from "node:url";
import { emptyProject, npmInstall } from "../consumer/project.ts";
import { runOnNode, writeSmokeProgram } from "../consumer/smoke-program.ts";
import { checkTypes, workspaceTsc } from "../consumer/types.ts";
import { pack } from "../pack.ts";
import { npx, pnpm, run } from "../run.ts";
import { cloneInto, folderIn, withScratch } from "../scratch.ts";
import { node24Env, onDemand } from "../versions.ts";
import { conceptPackages, type Package } from "../workspace.ts";

/** npm 12 installs nothing from git without it, and older versions take it too. */
const allowGit = "--allow-git=root";

function use(project: string, packages: readonly Package[], prefix?: string): void {
  const program = writeSmokeProgram(project, packages, prefix);
  runOnNode(program);
  checkTypes(program, workspaceTsc, "dom");
}

function fromTarball(scratch: string, pkg: Package): void {
  const project = emptyProject(scratch, `tarball-${pkg.name}`);
  npmInstall(project, [pack(pkg, scratch)]);
  use(project, [pkg]);
  console.log(`${pkg.manifest.name}: its tarball works from ESM, CommonJS and TypeScript`);
}

function gitUrl(clone: string): string {
  return `git+${pathToFileURL(clone).href}`;
}

function fromGitWithNpm(scratch: string, clone: string): void {
  const project = emptyProject(scratch, "git-npm");
  npmInstall(project, [allowGit, gitUrl(clone)]);
  use(project, conceptPackages(), "borrowkit/");
  console.log("borrowkit: installs from git with npm");
}

function fromGitWithNpm12(scratch: string, clone: string): void {
  const project = emptyProject(scratch, "git-npm12");
  // npm 12 does not run on Node 20. With an empty cache, this install builds everything itself.
  const env = { ...node24Env(), TURBO_CACHE_DIR: folderIn(scratch, "turbo") };
  const args = ["install", "--no-audit", "--no-fund", allowGit, gitUrl(clone)];
  npx(onDemand.npm12, args, { cwd: project, env });
  use(project, conceptPackages(), "borrowkit/");
  console.log(`borrowkit: installs from git with ${onDemand.npm12}`);
}

function fromGitWithPnpm(scratch: string, clone: string, pkg: Package): void {
  const project = emptyProject(scratch, "git-pnpm");
  const commit = run("git", ["rev-parse", "HEAD"], { cwd: clone }).trim();
  const spec = `${gitUrl(clone)}#${commit}&path:/packages/${pkg.name}`;
  // pnpm builds a package from git only when that very commit is allowed.
  pnpm(["add", `--allow-build=${pkg.manifest.name}@${spec}`, spec], { cwd: project });
  use(project, [pkg]);
  console.log(`${pkg.manifest.name}: installs from git with pnpm`);
}

/** Installs the named packages from tarballs; with no name, all of them, and from git too. */
export function main(names: string[]): Promise<void> {
  return withScratch((scratch) => {
    for (const pkg of conceptPackages(names)) fromTarball(scratch, pkg);
    if (names.length > 0) return;
    const clone = cloneInto(scratch);
    fromGitWithNpm(scratch, clone);
    fromGitWithNpm12(scratch, clone);
    for (const pkg of conceptPackages(["cow"])) fromGitWithPnpm(scratch, clone, pkg);
  });
}
