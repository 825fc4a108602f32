import { Failure } from "./failure.ts";

interface Command {
  summary: string;
  /** Loaded on demand, because some commands bring in a compiler or a browser driver. */
  load(): Promise<{ main(args: string[]): void | Promise<void> }>;
}

const commands = new Map<string, Command>(
  Object.entries({
    api: {
      summary: "compare this package's public types with its report; --update rewrites it",
      load: () => import("./checks/api.ts"),
    },
    docs: {
      summary: "type-check and run the examples in this package's README and TSDoc, and in PATH…",
      load: () => import("./docs/main.ts"),
    },
    package: {
      summary: "check this package's independence, its tarball and its exports",
      load: () => import("./checks/package.ts"),
    },
    changesets: {
      summary: "check that a change to inlined code has changesets for the packages that inline it",
      load: () => import("./checks/changesets.ts"),
    },
    bench: {
      summary: "benchmark NAME… and record the figures; --quick, --only TEXT, --record, --pages",
      load: () => import("./bench/main.ts"),
    },
    installs: {
      summary: "install NAME… from tarballs outside the checkout; with no name, from git too",
      load: () => import("./rehearsals/installs.ts"),
    },
    runtimes: {
      summary: "run the smoke tests of NAME… on every runtime and TypeScript version",
      load: () => import("./rehearsals/runtimes.ts"),
    },
    builds: {
      summary: "run the smoke tests and the manuals' examples through the bundlers and hosts HOST…",
      load: () => import("./builds/main.ts"),
    },
    dependents: {
      summary: "run libraries that use Immer on @borrowkit/immer, by an alias and by overrides",
      load: () => import("./rehearsals/dependents.ts"),
    },
    publish: {
      summary: "publish the versions that npm lacks, with `repository` set from the git remote",
      load: () => import("./publish.ts"),
    },
    node24: {
      summary: "run the unit tests on Node 24",
      load: () => import("./rehearsals/node24.ts"),
    },
    release: {
      summary: "rehearse two releases of the last commit against a registry on loopback",
      load: () => import("./rehearsals/release.ts"),
    },
    contribution: {
      summary: "in a clone, check a new package, and that a change reruns only its dependents",
      load: () => import("./rehearsals/contribution.ts"),
    },
    new: { summary: "create the package NAME", load: () => import("./new-package.ts") },
  }),
);

// pnpm hands the workspace's settings to its scripts, where they would leak into the rehearsals'
// empty projects. Only those that say how to reach a registry are kept.
for (const key of Object.keys(process.env)) {
  const reachesRegistry = /^npm_config_(registry|userconfig|cache|cafile|(https_|no)?proxy)$/i;
  if (/^npm_/i.test(key) && !reachesRegistry.test(key)) delete process.env[key];
}

const [name = "", ...args] = process.argv.slice(2);
try {
  const command = commands.get(name);
  if (!command) {
    const list = [...commands].map(([key, { summary }]) => `  ${key.padEnd(14)}${summary}`);
    throw new Failure(["Usage: tooling COMMAND", ...list].join("\n"));
  }
  await (await command.load()).main(args);
} catch (error) {
  const badFlag = String((error as NodeJS.ErrnoException).code).startsWith("ERR_PARSE_ARGS");
  console.error(error instanceof Failure || badFlag ? (error as Error).message : error);
  process.exitCode = 1;
}
