import { writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { run } from "../run.ts";
import { folderIn, withScratch } from "../scratch.ts";
import { packageAt, root } from "../workspace.ts";
import { changesetProblems } from "./changesets.ts";

const manifest = (name, more) => JSON.stringify({ name, version: "1.0.0", ...more }, null, 2);
const changeset = (name, type = "patch") => ({
  [`.changeset/${name}.md`]: `---\n"${name}": ${type}\n---\n\nA change.\n`,
});
const changeToCommon = (value) => ({
  "packages/common/src/index.ts": `export const n = ${value};`,
});

function repository(cwd) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@localhost"];
  const git = (...args) => run("git", [...identity, ...args], { cwd });
  const problems = (names = ["a", "b", "apart"]) =>
    changesetProblems(
      names.map((name) => packageAt(join(cwd, "packages", name))),
      cwd,
    );
  return {
    git,
    problems,
    lacking: async (names) => (await problems(names)).map((problem) => problem.split(":")[0]),
    version: () => run(join(root, "node_modules/.bin/changeset"), ["version"], { cwd }),
    commit(files = {}) {
      for (const [path, text] of Object.entries(files)) {
        writeFileSync(join(folderIn(cwd, dirname(path)), basename(path)), text);
      }
      git("add", "--all");
      git("commit", "--message", "A step");
    },
  };
}

const withReleased = (fn) => () =>
  withScratch((scratch) => {
    const repo = repository(folderIn(scratch, "repo"));
    repo.git("init", "--initial-branch=main");
    repo.commit({
      "package.json": manifest("top", { private: true, workspaces: ["packages/*"] }),
      ".changeset/config.json": JSON.stringify({ changelog: false }),
      "packages/a/package.json": manifest("a"),
      "packages/a/src/index.ts": 'export { n } from "@borrowkit/common";',
      "packages/b/package.json": manifest("b"),
      "packages/b/src/index.ts": 'import type { T } from "@borrowkit/common";',
      "packages/apart/package.json": manifest("apart"),
      "packages/apart/src/index.ts": "",
      ...changeToCommon(1),
    });
    const clone = (...flags) => {
      const url = pathToFileURL(join(scratch, "repo")).href;
      run("git", ["clone", "--no-tags", ...flags, url, "clone"], { cwd: scratch });
      const copy = repository(join(scratch, "clone"));
      copy.git("remote", "remove", "origin");
      return copy;
    };
    return fn(repo, clone);
  });

test(
  "a change needs a changeset for each package that inlines common, through a release",
  withReleased(async (repo, clone) => {
    expect(await repo.lacking()).toEqual([]);
    repo.commit(changeToCommon(2));
    expect(await repo.lacking()).toEqual(["a", "b"]);
    repo.commit({ ...changeset("a"), ...changeset("b", "none") });
    expect(await repo.lacking()).toEqual(["b"]);
    repo.commit(changeset("b"));
    expect(await repo.lacking()).toEqual([]);
    repo.version();
    expect(await repo.lacking()).toEqual([]);
    repo.commit();
    const copy = clone();
    expect(await copy.lacking()).toEqual([]);
    copy.commit(changeToCommon(3));
    expect(await copy.lacking()).toEqual(["a", "b"]);
  }),
);

test(
  "neither another package's release nor an edit to its manifest excuses a package",
  withReleased(async (repo) => {
    repo.commit({ ...changeToCommon(2), ...changeset("a") });
    repo.version();
    repo.commit({ "packages/b/package.json": manifest("b", { description: "New" }) });
    expect(await repo.lacking()).toEqual(["b"]);
  }),
);

test(
  "what is not shipped needs no changeset",
  withReleased(async (repo) => {
    const paths = ["src/a.test.ts", "src/a.test-d.ts", "src/testing/suite.ts", "README.md"];
    repo.commit(Object.fromEntries(paths.map((path) => [`packages/common/${path}`, "// New"])));
    expect(await repo.lacking()).toEqual([]);
  }),
);

test(
  "a shallow clone, which cannot tell, does not pass",
  withReleased(async (repo, clone) => {
    repo.commit({ ...changeToCommon(2), ...changeset("a") });
    expect(await clone("--depth=1").problems()).toEqual([expect.stringContaining("--unshallow")]);
  }),
);

test(
  "a change to cow's engine needs a changeset for cow and for immer",
  withReleased(async (repo) => {
    const both = ["cow", "immer"];
    repo.commit({
      "packages/cow/package.json": manifest("cow"),
      "packages/cow/src/engine.ts": 'export * from "./draft.ts";',
      "packages/cow/src/draft.ts": "",
      "packages/immer/package.json": manifest("immer"),
      "packages/immer/src/index.ts": 'export * from "../../cow/src/engine.ts";',
    });
    repo.commit({ "packages/cow/src/clone.ts": "export {};" });
    expect(await repo.lacking(both)).toEqual([]);
    repo.commit({ "packages/cow/src/draft.ts": "export {};" });
    expect(await repo.lacking(both)).toEqual(both);
    repo.commit(changeset("cow"));
    expect(await repo.lacking(both)).toEqual(["immer"]);
  }),
);
