import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { Failure } from "../failure.ts";
import { run } from "../run.ts";
import { folderIn } from "../scratch.ts";
import { conceptPackages, type Package, readJson, root } from "../workspace.ts";
import { markers, packageFigures, summaryFigures, withEntrySizes, withFigures } from "./figures.ts";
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

/** The bytes of each whole entry point, bundled, minified and gzipped. */
function entrySizes({ dir, entries }: Package): Map<string, number> {
  const options = {
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    platform: "node",
  } as const;
  return new Map(
    entries.map(({ name, specifier }) => {
      const built = buildSync({ ...options, entryPoints: [join(dir, `dist/${name}.js`)] });
      return [specifier, gzipSync(built.outputFiles[0]?.text ?? "", { level: 9 }).length];
    }),
  );
}

function fillFigures(
  dir: string,
  figures: string,
  entries: Map<string, number> = new Map(),
): string[] {
  const path = join(dir, "README.md");
  const filled = withFigures(withEntrySizes(readFileSync(path, "utf8"), entries), figures);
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
    ...packages.flatMap((pkg) => fillFigures(pkg.dir, packageFigures(pkg), entrySizes(pkg))),
  ];
}
