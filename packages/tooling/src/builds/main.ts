import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs, promisify } from "node:util";
import { emptyProject, npmInstall } from "../consumer/project.ts";
import { Failure, failOn } from "../failure.ts";
import { pack } from "../pack.ts";
import { withScratch } from "../scratch.ts";
import { node24Env } from "../versions.ts";
import { conceptPackages, readJson, toolingDir } from "../workspace.ts";
import { type Case, casesOf, libraries } from "./cases.ts";
import type { Host, Reports } from "./host.ts";
import { writeProgram } from "./program.ts";
import { judge } from "./verdict.ts";

const here = join(toolingDir, "src/builds");
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "borrowkit");

/** What all hosts are given. */
interface Setup {
  /** A project with the packages installed and the program written. */
  template: string;
  cases: Case[];
  env: NodeJS.ProcessEnv;
  /** Whether to leave each host's project behind, to look into a failure. */
  keep: boolean;
}

/** Returns a folder outside the checkout that has `tools` installed, and is kept between runs. */
function installed(name: string, tools: string[]): string {
  const folder = `${name}-${createHash("sha256").update(tools.join()).digest("hex").slice(0, 8)}`;
  // npm writes the lockfile last, so an install that was cut short is done again.
  if (!existsSync(join(cache, folder, "package-lock.json"))) {
    npmInstall(emptyProject(cache, folder), ["--ignore-scripts", "--prefer-offline", ...tools]);
  }
  return join(cache, folder);
}

async function problemsOn(name: string, { template, cases, env, keep }: Setup): Promise<string[]> {
  const { host }: { host: Host } = await import(`./hosts/${name}.ts`);
  const cwd = mkdtempSync(join(installed(name, host.tools), "project-"));
  try {
    cpSync(template, cwd, { recursive: true });
    const options = { cwd, env, timeout: 600_000 };
    await promisify(execFile)("node", [join(here, "host-process.ts"), name], options);
    const reports = readJson<Reports>(join(cwd, "reports.json"));
    return Object.entries(reports).flatMap(([variant, report]) => {
      const { summary, failures } = judge(JSON.parse(report), cases, host.lacks);
      console.log([`${name}, ${variant}: ${summary}`, ...failures].join("\n  "));
      return failures.length > 0 ? [`${name}, ${variant} failed`] : [];
    });
  } catch (error) {
    console.log(`${name}: ${(error as Error).message}`);
    return [`${name} did not finish`];
  } finally {
    if (keep) console.log(`${name}: kept ${cwd}`);
    else rmSync(cwd, { recursive: true, force: true });
  }
}

/** Runs the smoke tests and the manuals' examples, from tarballs, on the named hosts or on all. */
export function main(args: string[]): Promise<void> {
  const options = { keep: { type: "boolean", default: false } } as const;
  const { positionals, values } = parseArgs({ args, options, allowPositionals: true });
  const known = readdirSync(join(here, "hosts")).map((file) => basename(file, ".ts"));
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Failure(`host must be one of ${known.join(", ")}, got "${unknown}"`);
  }
  return withScratch(async (scratch) => {
    const packages = conceptPackages();
    const template = emptyProject(scratch, "project");
    const tarballs = packages.map((pkg) => pack(pkg, scratch));
    npmInstall(template, ["--prefer-offline", ...tarballs, ...libraries]);
    const cases = casesOf(packages);
    writeProgram(template, cases);

    const env = { ...node24Env(), NEXT_TELEMETRY_DISABLED: "1", DO_NOT_TRACK: "1" };
    const setup: Setup = { template, cases, env, keep: values.keep };
    const problems: string[] = [];
    // Two at a time, from one iterator.
    const waiting = (positionals.length > 0 ? positionals : known).values();
    const work = async (): Promise<void> => {
      for (const name of waiting) problems.push(...(await problemsOn(name, setup)));
    };
    await Promise.all([work(), work()]);
    failOn(problems);
  });
}
