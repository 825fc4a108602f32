import { cost, heading, kilobytes, markdownTable, plain, times } from "./format.ts";
import { heats, type Measured, type Race, type Row, turns, verdict } from "./results.ts";

/** A speed from this to its inverse is a tie. */
const tie = 0.8;

const introduction = `# Performance

Every workload that we measure is here, wins and losses alike. \`pnpm bench\` writes this page from
each package's \`bench/\` folder, where \`results.json\` also has the times of the slower peers.

![Each workload's speed against the fastest peer, by package](performance.svg)

## Method

- A **peer** is another library or a built-in way to do the job, tuned by hand as our own code is.
  **Speed** is the fastest peer's time divided by ours: 2× is twice as fast, and 0.5× half as fast.
  Where borrowkit offers several ways, the speed is that of the first.
- **By hand** is plain code written for that one job, with no checks. It shows what the job itself
  costs, and a library can tie with it.
- Each contender runs in a process of its own with \`NODE_ENV=production\`, after other inputs have
  warmed it, and must give the same answer as the rest.
- The processes take ${turns} short turns each (fewer if slow), one at a time, so that a shared machine's
  slow spells fall on all alike. A turn gives the median of its runs, and a figure is the mean of
  the turns of ${heats} fresh processes. Take a speed between ${tie}× and ${1 / tie}× as a tie.
- Work that shows megabytes runs once in each process, so its times vary more. The megabytes are the
  peak memory of the whole process.
- Sizes are minified and gzipped with esbuild, and a kilobyte is 1,000 bytes. Those here are of
  single imports, by size-limit; a README gives whole entry points.`;

/** Keeps a number and its unit on one line of a narrow cell. */
function unbroken(row: Row): string {
  return cost(row).replace(/(?<=\d) /g, "\u00a0");
}

function named(row: Row): string {
  return `${plain(row.name)}: ${unbroken(row)}`;
}

function cells(race: Race, index: number, races: readonly Race[]): string[] {
  const { peer, floor, speed } = verdict(race);
  const ours = race.rows.filter(({ role }) => role === "ours");
  const repeat = races[index - 1]?.title === race.title;
  // A note explains a loss. Beside a win or a tie it would read as an excuse.
  const note = race.note && !(speed && speed >= tie) ? [`*${race.note}*`] : [];
  const text = repeat ? [] : [race.method, ...note];
  return [
    plain([`**${heading(race, races)}.**`, ...text].join(" ")),
    speed ? times(speed) : "",
    ours.map(ours.length > 1 ? named : unbroken).join("<br>"),
    peer ? named(peer) : "",
    floor ? unbroken(floor) : "",
  ];
}

function peerVersions({ name, races }: Measured): string {
  const rows = races.flatMap((race) => race.rows).filter(({ role }) => role === "peer");
  const versions = rows.flatMap((row) => (row.package ? [`${row.package} ${row.version}`] : []));
  const list = [...new Set(versions)].sort().join(", ");
  return list && `Libraries compared with ${name}: ${list}.`;
}

function section(pkg: Measured): string[] {
  const table = markdownTable([
    ["Work", "Speed", "borrowkit", "Fastest peer", "By hand"],
    ["---", "---:", "---", "---", "---"],
    ...pkg.races.map(cells),
  ]);
  const sizes = pkg.sizes.map(({ name, size }) => `${plain(name)}, ${kilobytes(size)}`);
  return [
    `## ${pkg.name}`,
    pkg.races.length > 0 ? table : "No benchmark is recorded.",
    peerVersions(pkg),
    `Sizes: ${sizes.join("; ")}.`,
  ];
}

/** Says on what hardware and which versions of Node the packages were measured. */
export function conditions(packages: readonly Measured[]): string {
  const timed = packages.filter(({ races }) => races.length > 0);
  const machines = [...new Set(timed.map(({ hardware }) => hardware))];
  const sentences = machines.map((machine) => {
    const here = timed.filter(({ hardware }) => hardware === machine);
    const nodes = new Set(here.flatMap(({ races }) => races.map(({ node }) => node)));
    const [main, ...others] = nodes;
    const also = others.length > 0 ? ` (some workloads on ${others.join(" and ")} too)` : "";
    const which = machines.length > 1 ? ` (${here.map(({ name }) => name).join(", ")})` : "";
    return `Measured${which} with Node ${main}${also} on ${machine}.`;
  });
  return sentences.join(" ");
}

/** The text of `docs/performance.md`. */
export function performancePage(packages: readonly Measured[]): string {
  const blocks = [introduction, conditions(packages), ...packages.flatMap(section)];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
