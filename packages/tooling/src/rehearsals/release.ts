import assert from "node:assert/strict";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { emptyProject, npmInstall } from "../consumer/project.ts";
import { runOnNode, writeSmokeProgram } from "../consumer/smoke-program.ts";
import { npx, pinnedPnpm, pnpm, type RunOptions, run } from "../run.ts";
import { cloneInto, withScratch } from "../scratch.ts";
import { conceptPackages, type Package, packageAt, pagesOf } from "../workspace.ts";
import { withRegistry } from "./registry.ts";

/** The clone's remote. It is only ever named, not reached. */
const origin = "https://localhost/team/borrowkit.git";

/** Options under which npm and pnpm know of no registry but `url`, and of no real credentials. */
function confinedTo(url: string, scratch: string, cwd: string): RunOptions {
  const userconfig = join(scratch, "npmrc");
  const token = `${url.slice("http:".length)}:_authToken=rehearsal`;
  writeFileSync(userconfig, `registry=${url}\n@borrowkit:registry=${url}\n${token}\n`);
  const inherited = Object.entries(process.env).filter(([name]) => !/^p?npm_/i.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    // npx could not fetch pnpm from the empty registry, so put it on the path beforehand.
    PATH: npx(`--package=${pinnedPnpm()}`, ["node", "-p", "process.env.PATH"]).trim(),
    npm_config_userconfig: userconfig,
    npm_config_registry: url,
  };
  for (const client of ["npm", "pnpm"]) {
    for (const setting of ["registry", "@borrowkit:registry"]) {
      assert.equal(run(client, ["config", "get", setting], { cwd, env }).trim(), url);
    }
  }
  return { cwd, env };
}

function release(options: RunOptions): void {
  run("pnpm", ["exec", "changeset", "version"], options);
  run("git", ["add", "--all"], options);
  run("git", ["commit", "--allow-empty", "--message", "Version packages"], options);
  run("pnpm", ["run", "release"], options);
  assert.equal(run("git", ["status", "--porcelain"], options), "");
}

/** Every `name@version` that the registry holds. */
async function published(url: string, packages: readonly Package[]): Promise<string[]> {
  const lists = packages.map(async ({ manifest: { name } }) => {
    // A kept connection would time out unnoticed while a release blocks this process.
    const response = await fetch(url + name, { headers: { connection: "close" } });
    const { versions = {} } = await response.json();
    return Object.keys(versions).map((version) => `${name}@${version}`);
  });
  return (await Promise.all(lists)).flat();
}

function installAndUse(url: string, parent: string, pkg: Package): void {
  const project = emptyProject(parent, pkg.name);
  // Its own cache, so that a rehearsed version never stands in for a real one.
  const flags = [`--@borrowkit:registry=${url}`, `--cache=${join(parent, "cache")}`];
  npmInstall(project, [pkg.manifest.name, ...flags]);
  const dir = join(project, "node_modules", pkg.manifest.name);
  const installed = packageAt(dir).manifest;
  const directory = `packages/${pkg.name}`;
  assert.deepEqual(installed.repository, { type: "git", url: `git+${origin}`, directory });
  for (const page of pagesOf(pkg)) assert.ok(existsSync(join(dir, page)), `${page} is missing`);
  assert.equal(installed.version, pkg.manifest.version);
  assert.doesNotMatch(JSON.stringify(installed), /"(workspace|catalog):/);
  runOnNode(writeSmokeProgram(project, [pkg]));
  console.log(`${installed.name}@${installed.version}: published, installed and used`);
}

async function rehearse(scratch: string, clone: string, url: string): Promise<void> {
  const options = confinedTo(url, scratch, clone);
  const inClone = (names?: string[]): Package[] =>
    conceptPackages(names).map(({ name }) => packageAt(join(clone, "packages", name)));
  const id = ({ manifest }: Package): string => `${manifest.name}@${manifest.version}`;

  release(options);
  const first = await published(url, inClone());
  assert.deepEqual(first, inClone().map(id));
  for (const pkg of inClone()) installAndUse(url, join(scratch, "first"), pkg);

  const changeset = '---\n"@borrowkit/zipper": patch\n---\n\nRehearse a release of one package.\n';
  writeFileSync(join(clone, ".changeset/rehearsal.md"), changeset);
  release(options);
  const added = (await published(url, inClone())).filter((version) => !first.includes(version));
  assert.deepEqual(added, inClone(["zipper"]).map(id));
  for (const pkg of inClone(["zipper"])) installAndUse(url, join(scratch, "second"), pkg);
  console.log(`A changeset for one package published ${added} alone`);
}

/** Releases everything from a temporary clone, then one package alone. */
export function main(): Promise<void> {
  return withScratch((scratch) => {
    const clone = cloneInto(scratch);
    run("git", ["remote", "add", "origin", origin], { cwd: clone });
    pnpm(["install", "--frozen-lockfile"], { cwd: clone });
    return withRegistry(scratch, (url) => rehearse(scratch, clone, url));
  });
}
