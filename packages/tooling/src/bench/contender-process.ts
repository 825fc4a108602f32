// The program that times one contender. It is bundled with a benchmark file and run by plain Node.
import { do_not_optimize, measure } from "mitata";
import { peakMemory } from "./peak-memory.ts";
import type { Work } from "./work.ts";

/** What one process measured. It reports its first run, and its turns may then replace the time. */
export interface Sample {
  nanoseconds: number;
  peakBytes: number;
  answer: unknown;
}

const warmUpMilliseconds = 200;
const turnNanoseconds = 30e6;

async function timeOnce(timed: () => unknown): Promise<number> {
  const start = performance.now();
  await timed();
  return (performance.now() - start) * 1e6;
}

async function timeTurn(timed: () => unknown, lastNanoseconds: number): Promise<number> {
  // mitata starts with an untimed run, which would double the cost of work that fills a turn.
  if (lastNanoseconds >= turnNanoseconds / 2) return timeOnce(timed);
  // A forced collection would throw away optimised code at the start of every turn.
  const options = { min_cpu_time: turnNanoseconds, min_samples: 1, batch_samples: 256, gc: false };
  return (await measure(timed, options)).p50;
}

/** Warms the contender that the command line names, then times a turn for each message. */
export async function serve(works: readonly Work[]): Promise<void> {
  const [workIndex, contenderIndex] = process.argv.slice(2).map(Number) as [number, number];
  const work = works[workIndex] as Work;
  const job = await work.contenders[contenderIndex]?.load();
  if (!job) throw new RangeError(`"${work.title}" has no contender ${contenderIndex}`);
  await job.warm?.();
  for (const other of await work.otherInputs()) await job.run(other);

  const input = await work.input();
  const start = performance.now();
  const result = await job.run(input);
  const nanoseconds = (performance.now() - start) * 1e6;
  const peakBytes = peakMemory();
  const answer = work.answer ? await work.answer(result as never) : result;

  const timed = (): unknown => {
    const outcome = job.run(input);
    do_not_optimize(outcome);
    return outcome;
  };
  let latest = nanoseconds;
  while (!work.once && performance.now() < start + warmUpMilliseconds) {
    latest = await timeOnce(timed);
  }

  process.on("message", async () => {
    latest = await timeTurn(timed, latest);
    process.send?.(latest);
  });
  // Exits explicitly, because a contender may have left a pool or a timer running.
  process.on("disconnect", () => process.exit(0));
  process.send?.({ nanoseconds, peakBytes, answer } satisfies Sample);
}
