import { describe } from "@borrowkit/common";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { BuildError, type BuildIssue } from "./build-error.ts";
import type { Slot } from "./slots.ts";
import { waitingUpdates } from "./updates.ts";
import { absent, derive, judge, type Verdict } from "./verdict.ts";

/**
 * Makes the object of validated values, or throws a `BuildError` with everything that is wrong. It
 * reaches the verdicts itself, unless it is given them.
 */
export function assemble(
  slots: readonly Slot[],
  values: readonly unknown[],
  verdicts?: Verdict[],
): object {
  let result: Record<string, unknown> = {};
  const issues: BuildIssue[] = [];
  for (const slot of slots) {
    const { key, index } = slot;
    const verdict = verdicts?.[index] ?? judgeNow(slot, values[index], result, issues);
    if (verdict === absent) continue;
    if (verdict.issues) addIssues(issues, key, verdict.issues);
    // Assigning to `__proto__` would set the prototype.
    else if (slot.isInherited) result = { ...result, [key]: verdict.value };
    else result[key] = verdict.value;
  }
  if (issues.length > 0) throw new BuildError(issues);
  return result;
}

/** Starts every validator at once. Only a derived default waits, for the fields of its base. */
export function judgeAll(slots: readonly Slot[], values: readonly unknown[]): Promise<Verdict[]> {
  const pending: Promise<Verdict>[] = [];
  // `async` makes a throw one more rejection, so that none before it is left unhandled.
  async function start(slot: Slot, value: unknown): Promise<Verdict> {
    if (slot.nesting) return slot.nesting.judgeAsync(value);
    const updates = waitingUpdates(slot, value);
    if (!updates) return judge(slot, value);
    const base = await Promise.all(pending.slice(0, slot.baseKeys.size));
    if (base.some(({ issues }) => issues)) return absent;
    return derive(slot, assemble(slots.slice(0, base.length), values, base), updates);
  }
  for (const slot of slots) pending.push(start(slot, values[slot.index]));
  return Promise.all(pending);
}

/** Judges a field for a build that cannot wait, and has got as far as `result` and `issues`. */
function judgeNow(slot: Slot, value: unknown, result: object, issues: BuildIssue[]): Verdict {
  if (slot.nesting) return slot.nesting.judge(slot.key, value);
  const updates = waitingUpdates(slot, value);
  // The build fails for the issues of a base, so a default that needs the base is not made.
  if (updates && isBaseInvalid(slot, issues)) return absent;
  const verdict = updates ? derive(slot, result, updates) : judge(slot, value);
  return "then" in verdict ? refuseAsync(slot, verdict) : verdict;
}

function isBaseInvalid({ baseKeys }: Slot, issues: BuildIssue[]): boolean {
  return issues.some(({ path }) => baseKeys.has(path[0] as string));
}

function refuseAsync({ key }: Slot, verdict: Promise<Verdict>): never {
  // Nobody will await it, and a rejection must not end the process.
  verdict.catch(() => {});
  // Zod also answers with a promise when a transform throws, and the two look alike from here.
  throw new TypeError(
    `build: field ${describe(key)} has an async validator, or a transform that threw; use buildAsync()`,
  );
}

/** Adds a field's issues under `key`, and at least one, so that the field is always named. */
function addIssues(
  issues: BuildIssue[],
  key: string,
  found: readonly StandardSchemaV1.Issue[],
): void {
  if (found.length === 0) issues.push({ path: [key], message: "invalid" });
  for (const { path = [], message } of found) {
    const keys = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
    issues.push({ path: [key, ...keys], message });
  }
}
