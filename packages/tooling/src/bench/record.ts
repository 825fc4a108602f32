import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { join, relative } from "node:path";
import { Failure } from "../failure.ts";
import { run } from "../run.ts";
import { folderIn } from "../scratch.ts";
import { conceptPackages, type Package, readJson, root } from "../workspace.ts";
import { markers, packageFigures, summaryFigures, withFigures } from "./figures.ts";
import { performancePage } from "./page.ts";
import { type Measured, merged, type Race, type Results, type Size } from "./results.ts";
import type { Work } from "./work.ts";

function thisMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const system = `${process.platform} ${process.arch}`;
  return `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, ${system}`;
}

function sizes({ dir }: Package): Size[] {
  // A bundle over its budget is for `check:size` to report; its size is still the truth.
  const options = { cwd: dir, allowedStatus: 1 };
  const json = JSON.parse(run(join(dir, "node_modules/.bin/size-limit"), ["--json"], options));
  if (!Array.isArray(json)) throw new Failure(`size-limit failed in ${dir}: ${json.error}`);
  return json.map(({ name, size }: Size) => ({ name, size }));
}

function recorded({ dir }: Package): Results | undefined {
  const path = join(dir, "bench/results.json");
  return existsSync(path) ? readJson<Results>(path) : undefined;
}

/** Refuses to mix this machine's times with another's in one package's results. */
export function checkSameMachine(pkg: Package): void {
  const { hardware, races = [] } = recorded(pkg) ?? {};
  if (races.length > 0 && hardware !== thisMachine()) {
    throw new Failure(`${pkg.name} was recorded on ${hardware}: record all its work, not a part`);
  }
}

/** Adds what was `measured` to a package's results, with today's wording and sizes. */
export function record(pkg: Package, works: readonly Work[], measured: readonly Race[]): void {
  const before = recorded(pkg);
  const hardware = (measured.length === 0 && before?.hardware) || thisMachine();
  const kept = before?.hardware === hardware ? before.races : [];
  const results: Results = { hardware, races: merged(works, kept, measured), sizes: sizes(pkg) };
  const path = join(folderIn(pkg.dir, "bench"), "results.json");
  writeFileSync(path, `${JSON.stringify(results, null, 2)}\n`);
}

function fillFigures(dir: string, figures: string): string[] {
  const path = join(dir, "README.md");
  const filled = withFigures(readFileSync(path, "utf8"), figures);
  if (filled === undefined) return [`${relative(root, path)}: lacks ${markers.join(" and ")}`];
  writeFileSync(path, filled);
  return [];
}

/** Writes the performance page, its chart and the READMEs' figures, and lists what it could not. */
export async function writePages(): Promise<string[]> {
  const packages = conceptPackages().flatMap((pkg): (Measured & Package)[] => {
    const results = recorded(pkg);
    return results ? [{ ...pkg, ...results }] : [];
  });
  // Loaded here, because a quick pass should not wait for the plotting library.
  const { chart } = await import("./chart.ts");
  writeFileSync(join(root, "docs/performance.svg"), chart(packages));
  writeFileSync(join(root, "docs/performance.md"), performancePage(packages));
  return [
    ...fillFigures(root, summaryFigures(packages)),
    ...packages.flatMap((pkg) => fillFigures(pkg.dir, packageFigures(pkg))),
  ];
}
