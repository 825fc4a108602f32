import { parseArgs } from "node:util";
import { Failure, failOn } from "../failure.ts";
import { conceptPackages } from "../workspace.ts";
import { report } from "./format.ts";
import { races } from "./race.ts";
import { checkSameMachine, record, writePages } from "./record.ts";
import { heats, type Race } from "./results.ts";
import { type BundledWork, worksOf } from "./works.ts";

interface Plan {
  names: string[];
  /** Texts to look for in titles; with none, every piece of work is chosen. */
  only: string[];
  /** How many processes each contender gets; with none, nothing is measured. */
  heats: number;
  recording: boolean;
}

function planFor(args: string[]): Plan {
  const flag = { type: "boolean", default: false } as const;
  const { values, positionals: names } = parseArgs({
    args,
    allowPositionals: true,
    options: { quick: flag, record: flag, pages: flag, only: { type: "string", multiple: true } },
  });
  const { quick, pages, only = [] } = values;
  if (quick && values.record) throw new Failure("bench: a --quick pass cannot be recorded");
  if (pages && (quick || values.record || only.length > 0)) {
    throw new Failure("bench: --pages measures nothing, so it takes no other flag");
  }
  const recording = values.record || (!quick && only.length === 0);
  return { names, only, heats: pages ? 0 : quick ? 1 : heats, recording };
}

/** Measures each piece of work. One that fails joins `problems`, and the rest still run. */
async function measure(works: BundledWork[], count: number, problems: string[]): Promise<Race[]> {
  const measured: Race[] = [];
  for (const bundled of works) {
    try {
      for await (const race of races(bundled, count)) {
        console.log(`\n${bundled.pkg.name}: ${race.title} (Node ${race.node})\n${report(race)}`);
        measured.push(race);
      }
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      problems.push(`${bundled.pkg.name}: ${error.message}`);
    }
  }
  return measured;
}

/** Benchmarks the named packages, or all. A recording also rewrites every page with figures. */
export async function main(args: string[]): Promise<void> {
  const { names, only, heats: count, recording } = planFor(args);
  const isChosen = ({ work }: BundledWork): boolean =>
    count > 0 && (only.length === 0 || only.some((text) => work.title.includes(text)));
  const problems: string[] = [];
  let matched = only.length === 0;

  for (const pkg of conceptPackages(names)) {
    const all = await worksOf(pkg);
    const chosen = all.filter(isChosen);
    if (only.length > 0 && chosen.length === 0) continue;
    matched = true;
    if (recording && only.length > 0) checkSameMachine(pkg);
    const measured = await measure(chosen, count, problems);
    const works = all.map(({ work }) => work);
    if (recording) record(pkg, works, measured);
  }

  if (!matched) throw new Failure(`bench: no title contains ${JSON.stringify(only.join(" or "))}`);
  if (recording) problems.push(...(await writePages()));
  failOn(problems);
}
