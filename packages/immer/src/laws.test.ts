import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import * as real from "immer";
import { expect, test } from "vitest";
import * as ours from "./index.ts";
import { bases, build, follow, objectsIn, recipes } from "./testing/recipes.ts";

for (const engine of [real, ours]) {
  engine.enablePatches();
  engine.enableMapSet();
}

const settings = fc.record({
  isBaseFrozen: fc.boolean(),
  autoFreeze: fc.boolean(),
  useStrictShallowCopy: fc.boolean(),
});

function run(engine, plan, steps, { isBaseFrozen, ...config }) {
  const base = build(plan);
  if (isBaseFrozen) engine.freeze(base, true);
  let trace = null;
  const [result, patches, inverse] = new engine.Immer(config).produceWithPatches(base, (draft) => {
    trace = follow(steps, draft, base, engine);
  });
  const [originals, objects] = [objectsIn(base), objectsIn(result)];
  const answers = {
    seen: trace.seen,
    result: structuredClone(result),
    classes: objects.map((each) => each.constructor.name),
    sharing: objects.map((each) => [originals.indexOf(each), trace.kept.indexOf(each)]),
    freezing: objects.map(Object.isFrozen),
  };
  return { base, result, patches, inverse, answers, objects };
}

/** Immer can leave a revoked draft in its result. There is then no answer to agree with. */
function runInImmer(...args) {
  try {
    const outcome = run(real, ...args);
    return outcome.objects.some(real.isDraft) ? undefined : outcome;
  } catch (error) {
    if (/revoked|could not be cloned/.test(error.message)) return undefined;
    throw error;
  }
}

/** Whether the patches lead from the base to the result, and the inverse ones from there back. */
function replays({ applyPatches }, { base, result, patches, inverse }) {
  const there = applyPatches(base, patches);
  return isDeepStrictEqual([there, applyPatches(result, inverse)], [result, base]);
}

function isSound(outcome) {
  try {
    return replays(real, outcome);
  } catch {
    return false;
  }
}

const numRuns = 1500;

test("any recipe sees, makes, shares and freezes what it does in Immer", () => {
  fc.assert(
    fc.property(bases, recipes, settings, (...args) => {
      const expected = runInImmer(...args);
      fc.pre(expected !== undefined);
      const { answers, base } = run(ours, ...args);
      expect(answers).toEqual(expected.answers);
      expect(base).toEqual(build(args[0]));
    }),
    { numRuns },
  );
});

test("each engine replays the patches of the other", () => {
  fc.assert(
    fc.property(bases, recipes, settings, (...args) => {
      const outcome = run(ours, ...args);
      expect([replays(ours, outcome), replays(real, outcome)]).toEqual([true, true]);
      const theirs = runInImmer(...args);
      if (theirs && isSound(theirs)) expect(replays(ours, theirs)).toBe(true);
    }),
    { numRuns },
  );
});
