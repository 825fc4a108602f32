import { type Race, type Row, verdict } from "./results.ts";

/** Three significant digits, never in exponent form. */
function rounded(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(3);
}

/** A duration in the unit that suits it. */
function duration(nanoseconds: number): string {
  if (nanoseconds < 1e3) return `${rounded(nanoseconds)} ns`;
  if (nanoseconds < 1e6) return `${rounded(nanoseconds / 1e3)} µs`;
  if (nanoseconds < 1e9) return `${rounded(nanoseconds / 1e6)} ms`;
  return `${rounded(nanoseconds / 1e9)} s`;
}

/** A contender's time, and its peak memory where that was measured. */
export function cost({ nanoseconds, peakBytes }: Row): string {
  return duration(nanoseconds) + (peakBytes ? `, ${rounded(peakBytes / 1e6)} MB` : "");
}

/** A ratio, such as `1.52×`. */
export function times(ratio: number): string {
  if (ratio < 0.1) return `${ratio.toPrecision(2)}×`;
  return `${ratio < 10 ? ratio.toFixed(2) : rounded(ratio)}×`;
}

/** A size, such as `1.32 kB`. */
export function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(2)} kB`;
}

/** A contender's name, with its library's version if it has one. */
export function versioned({ name, version }: Row): string {
  return version ? `${name} ${version}` : name;
}

/** A race's title, with the version of Node if its work ran on several. */
export function heading(race: Race, all: readonly Race[]): string {
  const repeated = all.some((other) => other !== race && other.title === race.title);
  return repeated ? `${race.title}, Node ${Number.parseInt(race.node, 10)}` : race.title;
}

/** Keeps Markdown from taking `Map<K>` for a tag, outside code spans. */
export function plain(text: string): string {
  return text.replace(/`[^`]*`|</g, (match) => (match === "<" ? "&lt;" : match));
}

/** Joins rows of cells, the header and its alignments included. */
export function markdownTable(rows: readonly string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return rows.map(line).join("\n");
}

/** Every contender of a race, and how borrowkit did, for the terminal. */
export function report(race: Race): string {
  const { speed, overFloor } = verdict(race);
  const table = markdownTable([
    ["Contender", "Role", "Time"],
    ["---", "---", "---:"],
    ...race.rows.map((row) => [
      versioned(row),
      row.role === "ours" ? "borrowkit" : row.role,
      cost(row),
    ]),
  ]);
  const ratios = [
    speed && `${times(speed)} the speed of the fastest peer`,
    overFloor && `${times(overFloor)} the time of the floor`,
  ];
  return `${table}\n${ratios.filter(Boolean).join(", ")}`;
}
