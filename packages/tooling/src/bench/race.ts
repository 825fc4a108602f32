import { join } from "node:path";
import { inspect, isDeepStrictEqual } from "node:util";
import type { Manifest } from "../entry-points.ts";
import { Failure } from "../failure.ts";
import { run } from "../run.ts";
import { node24Path } from "../versions.ts";
import { readJson } from "../workspace.ts";
import type { Sample } from "./contender-process.ts";
import { heat, mean, type NodeBinary, type Runnable } from "./heat.ts";
import type { Race, Row } from "./results.ts";
import type { BundledWork } from "./works.ts";

let node24: NodeBinary | undefined;

function fetchNode24(): NodeBinary {
  const path = node24Path();
  return { path, version: run(path, ["-p", "process.versions.node"]).trim() };
}

async function race(runnable: Runnable, heats: number): Promise<Race> {
  const { pkg, work, node } = runnable;
  const field = work.contenders
    .map((contender, index) => ({ contender, index, samples: [] as Sample[] }))
    .filter(({ contender }) => Number.parseInt(node.version, 10) >= (contender.minNode ?? 0));

  const indices = field.map(({ index }) => index);
  for (let count = 0; count < heats; count++) {
    const measured = await heat(runnable, indices);
    for (const [lane, { contender, samples }] of field.entries()) {
      const sample = measured[lane] as Sample;
      samples.push(sample);
      const expected = field[0]?.samples[0]?.answer;
      if (sample.answer === undefined || !isDeepStrictEqual(sample.answer, expected)) {
        const [got, wanted] = [inspect(sample.answer), inspect(expected)];
        throw new Failure(`${work.title}: ${contender.name} answered ${got}, not ${wanted}`);
      }
    }
  }

  const rows = field.map(({ contender, samples }): Row => {
    const { name, role, package: dependency } = contender;
    const manifest = dependency && join(pkg.dir, "node_modules", dependency, "package.json");
    return {
      name,
      role,
      ...(manifest && { package: dependency, version: readJson<Manifest>(manifest).version }),
      nanoseconds: mean(samples.map(({ nanoseconds }) => nanoseconds)),
      ...(work.once && { peakBytes: Math.max(...samples.map(({ peakBytes }) => peakBytes)) }),
    };
  });
  return { title: work.title, method: work.method, node: node.version, rows };
}

/** Runs a piece of work on this Node, and on Node 24 if it asks for that. */
export async function* races(bundled: BundledWork, heats: number): AsyncGenerator<Race> {
  const node = { path: process.execPath, version: process.versions.node };
  yield await race({ ...bundled, node }, heats);
  if (bundled.work.alsoOnNode24 && !node.version.startsWith("24.")) {
    node24 ??= fetchNode24();
    yield await race({ ...bundled, node: node24 }, heats);
  }
}
