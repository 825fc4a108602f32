import { checkAddend } from "../shared/check.ts";
import { checkResult, closeIterator, iteratorOf } from "../sync/open.ts";
import type { Ending, Run, Stage } from "./plan.ts";
import { write } from "./write.ts";

/** Stages nest in the text, and engines cannot compile blocks that nest thousands deep. */
const maxStages = 100;

/** Set at the first refusal, so that a page sends one policy report and not one a definition. */
let isForbidden = false;
let serial = 0;

/** Compiles a loop for this definition alone, unless that cannot be done. */
export function generate(stages: readonly Stage[], ending: Ending): Run | undefined {
  if (isForbidden || stages.length > maxStages) return undefined;
  const scope = {
    checkAddend,
    checkResult,
    closeIterator,
    iteratorOf,
    fn: ending.fn,
    makeInitial: ending.makeInitial,
    operands: stages.map(({ operand }) => operand),
  };
  const text = write(
    stages.map(({ kind }) => kind),
    ending.kind,
  );
  let make: (...scope: unknown[]) => Run;
  try {
    // V8 shares what it learns between equal texts, and then inlines the callbacks of neither.
    make = new Function(...Object.keys(scope), `${text} // ${serial++}`) as typeof make;
  } catch {
    // Most hosts refuse with an `EvalError`, but sandboxes throw errors of their own.
    isForbidden = true;
    return undefined;
  }
  return make(...Object.values(scope));
}
