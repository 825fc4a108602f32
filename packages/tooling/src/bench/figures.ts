import { heading, kilobytes, markdownTable, plain, times, versioned } from "./format.ts";
import { conditions } from "./page.ts";
import { type Comparison, comparisons, type Measured, type Race, verdict } from "./results.ts";

/** The comments between which a README's figures go. */
export const markers = ["<!-- figures -->", "<!-- /figures -->"] as const;

/** Puts `figures` between the two markers in `markdown`, or returns `undefined` without them. */
export function withFigures(markdown: string, figures: string): string | undefined {
  const [opening, closing] = markers;
  const start = markdown.indexOf(opening);
  const end = markdown.indexOf(closing, start);
  if (start < 0 || end < 0) return undefined;
  return `${markdown.slice(0, start)}${opening}\n\n${figures}\n\n${markdown.slice(end)}`;
}

/** Fills in the last cell of each table row that starts with an entry's name and ends in `kB`. */
export function withEntrySizes(markdown: string, bytes: ReadonlyMap<string, number>): string {
  return markdown.replace(/^(\| `([^`]+)` \|.*?)[?\d.]+ kB \|$/gm, (row, start, specifier) => {
    const size = bytes.get(specifier);
    return size === undefined ? row : `${start}${kilobytes(size)} |`;
  });
}

function workloads(compared: readonly Comparison[]): number {
  return new Set(compared.map(({ race }) => race.title)).size;
}

function median(sorted: readonly Comparison[]): number {
  const middle = (sorted.length - 1) / 2;
  const speedAt = (index: number): number => (sorted[index] as Comparison).speed;
  // Geometric, so that half and twice the speed average out as a tie.
  return Math.sqrt(speedAt(Math.floor(middle)) * speedAt(Math.ceil(middle)));
}

function againstPeers(races: readonly Race[]): string[] {
  const all = comparisons(races);
  const [worst, best] = [all[0], all.at(-1)];
  if (!worst || !best) return [];
  const outcome = ({ race, peer, speed }: Comparison): string =>
    plain(`${times(speed)} on "${heading(race, races)}", against ${versioned(peer)}.`);
  const against = "Speed against the fastest other way to do the job (2× is twice as fast)";
  if (worst === best) return [`${against}: ${outcome(best)}`];
  const count = workloads(all);
  return [
    `${against}, over ${count === 1 ? "one workload" : `${count} workloads`}:`,
    `- Worst: ${outcome(worst)}\n- Median: ${times(median(all))}.\n- Best: ${outcome(best)}`,
  ];
}

/** Where no workload has a peer, compares each with code written by hand. */
function againstHandWritten(races: readonly Race[]): string[] {
  const rows = races.flatMap((race) => {
    const { overFloor } = verdict(race);
    return overFloor ? [plain(`- ${times(overFloor)} on "${heading(race, races)}".`)] : [];
  });
  const lead = "Time against code written by hand for that one job (2× takes twice as long):";
  return rows.length > 0 ? [lead, rows.join("\n")] : [];
}

/** The figures in a package's README. Each names its workload, so it makes sense alone on npm. */
export function packageFigures(pkg: Measured): string {
  const compared = againstPeers(pkg.races);
  const speed = compared.length > 0 ? compared : againstHandWritten(pkg.races);
  const page = `[Performance](../../docs/performance.md#${pkg.name})`;
  const more =
    speed.length > 0
      ? `${conditions([pkg])} ${page} has every workload, the method, and the sizes of single imports.`
      : `${page} has the sizes of single imports.`;
  return [...speed, more].join("\n\n");
}

function summaryRow({ name, races }: Measured): string[][] {
  const all = comparisons(races);
  const range = new Set([all[0], all.at(-1)].map((end) => end && times(end.speed)));
  if (all.length === 0) return [];
  return [[name, String(workloads(all)), times(median(all)), [...range].join(" to ")]];
}

/** The figures in the repository's README: a row for each package that has a peer. */
export function summaryFigures(packages: readonly Measured[]): string {
  const table = markdownTable([
    ["Package", "Workloads", "Median", "Range"],
    ["---", "---:", "---:", "---:"],
    ...packages.flatMap(summaryRow),
  ]);
  return `${table}\n\n${conditions(packages)}`;
}
