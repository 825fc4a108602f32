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

function workloads(races: readonly Race[]): number {
  return new Set(races.map(({ title }) => title)).size;
}

function median(sorted: readonly Comparison[]): number {
  const middle = (sorted.length - 1) / 2;
  const speedAt = (index: number): number => (sorted[index] as Comparison).speed;
  // Geometric, so that half and twice the speed average out as a tie.
  return Math.sqrt(speedAt(Math.floor(middle)) * speedAt(Math.ceil(middle)));
}

function againstPeers({ races }: Measured): string[] {
  const all = comparisons(races);
  const [worst, best] = [all[0], all.at(-1)];
  if (!worst || !best) return [];
  const outcome = ({ race, peer, speed }: Comparison): string =>
    plain(`${times(speed)} on "${heading(race, races)}", against ${versioned(peer)}.`);
  const against = "Speed against the fastest other library or built-in way to do the same job";
  const scale = "(2× is twice as fast, 0.5× half as fast)";
  if (worst === best) return [`${against} ${scale}: ${outcome(best)}`];
  const count = workloads(all.map(({ race }) => race));
  const scope = count === 1 ? "in the one workload" : `over all ${count} workloads`;
  return [
    `${against}, ${scope} with such a peer ${scale}:`,
    `- Worst: ${outcome(worst)}\n- Median: ${times(median(all))}.\n- Best: ${outcome(best)}`,
  ];
}

function withoutPeers({ races }: Measured): string[] {
  const alone = races.filter((race) => !verdict(race).peer && verdict(race).overFloor);
  if (alone.length === 0) return [];
  const ratios = alone.map((race) => verdict(race).overFloor as number);
  const range = new Set([Math.min(...ratios), Math.max(...ratios)].map(times));
  const count = workloads(alone);
  const subject = count === 1 ? "One workload has" : `${count} workloads have`;
  const time = `${[...range].join(" to ")} the time of code written by hand for that one job`;
  return [`${subject} no peer. There the package takes ${time}.`];
}

/** The figures in a package's README, which must make sense on npm with no other page. */
export function packageFigures(pkg: Measured): string {
  const speed = [...againstPeers(pkg), ...withoutPeers(pkg)];
  const sizes = markdownTable([
    ["Import", "Minified and gzipped"],
    ["---", "---:"],
    ...pkg.sizes.map(({ name, size }) => [plain(name), kilobytes(size)]),
  ]);
  const method = `${conditions([pkg])} Each contender ran in its own warmed-up process.`;
  const text = speed.length > 0 ? [...speed, method] : ["This package has no speed comparison."];
  return [...text, sizes].join("\n\n");
}

function summaryRow({ name, races }: Measured): string[] {
  const all = comparisons(races);
  const [worst, best] = [all[0], all.at(-1)];
  if (!worst || !best) return [name, "0", "", "", ""];
  const cell = ({ race, speed }: Comparison): string =>
    `**${times(speed)}** ${plain(heading(race, races))}`;
  const count = workloads(all.map(({ race }) => race));
  return [name, String(count), cell(worst), times(median(all)), cell(best)];
}

/** The figures in the repository's README: a row for each package. */
export function summaryFigures(packages: readonly Measured[]): string {
  const table = markdownTable([
    ["Package", "Workloads with a peer", "Worst", "Median", "Best"],
    ["---", "---:", "---", "---:", "---"],
    ...packages.map(summaryRow),
  ]);
  return `${table}\n\n${conditions(packages)}`;
}
