// Part of the program: each host compiles and runs this file with the cases.

import { assertSame } from "../consumer/harness.ts";

export { runSmokeTest } from "../consumer/harness.ts";

/** What each case threw, by its name, or `null` if it passed. */
export type Report = Record<string, string | null>;

/** The part of `node:assert` that the examples' claims are turned into. */
export const assert = {
  deepEqual: assertSame,
  equal(actual: unknown, expected: unknown, detail?: string): void {
    if (actual !== expected) throw new Error(`expected ${expected}, got ${actual} ${detail ?? ""}`);
  },
};

function outcomeOf(run: () => unknown): Promise<string | null> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise((resolve, reject) => {
    timer = setTimeout(() => reject(new Error("never finished")), 30_000);
    Promise.resolve().then(run).then(resolve, reject);
  })
    .then(
      () => null,
      // Firefox leaves the message out of the stack.
      (error) => (String(error?.stack).includes(error) ? error.stack : `${error}\n${error?.stack}`),
    )
    .finally(() => clearTimeout(timer));
}

/** Runs every case in turn, and returns the report as JSON. */
export async function runCases(cases: Record<string, () => unknown>): Promise<string> {
  const report: Report = {};
  for (const [name, run] of Object.entries(cases)) report[name] = await outcomeOf(run);
  return JSON.stringify(report);
}
