import { checkSynchronous, isObject, tagOf } from "@borrowkit/common";
import { clearOutsiders } from "./outside.ts";
import { type DraftRules, fail, type Scope, stateOf } from "./state.ts";

/** The rules under which no write through a draft reaches anything that the recipe did not make. */
export function protectiveRules(
  call: string,
  handlerOf: DraftRules["handlerOf"],
  trustsFrozen: boolean,
): DraftRules {
  return {
    call,
    handlerOf,
    draftsAll: true,
    trustsFrozen,
    clearAdded: clearOutsiders,
    checkReplacement: refuseUnfinished,
  };
}

/** A promise or a generator stands for writes that have yet to happen. */
function refuseUnfinished(scope: Scope, returned: unknown): void {
  if (!isObject(returned) || stateOf(returned)) return;
  const tag = tagOf(returned);
  if (tag === "Generator" || tag === "AsyncGenerator") {
    fail(scope, "recipe must be synchronous, got a generator");
  }
  checkSynchronous(scope.rules.call, "recipe", returned, "; await first, then edit");
}
