import { type ChildProcess, fork } from "node:child_process";
import { Failure } from "../failure.ts";
import type { Sample } from "./contender-process.ts";
import { turns } from "./results.ts";
import type { BundledWork } from "./works.ts";

/** An installed Node. */
export interface NodeBinary {
  path: string;
  version: string;
}

/** A piece of work, and the Node that runs it. */
export interface Runnable extends BundledWork {
  node: NodeBinary;
}

interface Runner {
  name: string;
  child: ChildProcess;
  closed: Promise<unknown>;
  times: number[];
}

/** A contender that has been timed for this long sits out the rest of the heat. */
const budgetNanoseconds = 1.5e9;

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The arithmetic mean of `values`. */
export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

function start({ pkg, program, index, work, node }: Runnable, contender: number): Runner {
  const child = fork(program, [String(index), String(contender)], {
    cwd: pkg.dir,
    execPath: node.path,
    execArgv: work.once ? ["--max-old-space-size=8192"] : [],
    env: { ...process.env, NODE_ENV: "production" },
    serialization: "advanced",
  });
  const closed = new Promise((resolve) => child.on("exit", resolve).on("error", resolve));
  return { name: `${work.title}: ${work.contenders[contender]?.name}`, child, closed, times: [] };
}

function reply<T>({ name, child, closed }: Runner): Promise<T> {
  return new Promise((resolve, reject) => {
    child.once("message", (message) => resolve(message as T));
    void closed.then(() => reject(new Failure(`${name} gave no result`)));
  });
}

async function stop({ child, closed }: Runner): Promise<void> {
  if (child.connected) child.disconnect();
  await closed;
}

/**
 * Times each contender in a fresh process. They take short turns, one at a time, so that the slow
 * spells of a shared machine, which last for seconds, fall on all of them alike.
 */
export async function heat(runnable: Runnable, contenders: readonly number[]): Promise<Sample[]> {
  const runners: Runner[] = [];
  const firstRuns: Sample[] = [];
  try {
    for (const contender of contenders) {
      const runner = start(runnable, contender);
      runners.push(runner);
      firstRuns.push(await reply<Sample>(runner));
      if (runnable.work.once) await stop(runner);
    }
    if (runnable.work.once) return firstRuns;

    for (let turn = 0; turn < turns; turn++) {
      for (const runner of runners.filter(({ times }) => sum(times) < budgetNanoseconds)) {
        runner.child.send("turn");
        runner.times.push(await reply<number>(runner));
      }
    }
    return runners.map(({ times }, index) => ({
      ...(firstRuns[index] as Sample),
      nanoseconds: mean(times),
    }));
  } finally {
    await Promise.all(runners.map(stop));
  }
}
