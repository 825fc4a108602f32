import { isObject } from "@borrowkit/common";
import { copyForWrite } from "../clone/copy-for-write.ts";
import type { Replacer } from "../values/children.ts";
import { noteAdded } from "./create.ts";
import { checkLive, fail, type Handler, type Scope, type State, stateOf } from "./state.ts";

/** An object with no more parts than this, and no object among them, is cheap to search twice. */
const fewParts = 16;

/**
 * Searches `roots` and all that they hold, without recursion. It reports each draft that it meets,
 * and each other object, with the object that holds it.
 */
export function search(
  { rules }: Scope,
  roots: Iterable<object>,
  visit: (part: object, holder: object | undefined, state: State | undefined) => void,
): void {
  const pending: object[] = [];
  const meet = (part: object, holder?: object): void => {
    const state = stateOf(part);
    visit(part, holder, state);
    if (!state) pending.push(part);
  };
  for (const root of roots) meet(root);
  const searched = new Set<object>();
  for (let holder = pending.pop(); holder; holder = pending.pop()) {
    if (searched.has(holder) || (rules.trustsFrozen && Object.isFrozen(holder))) continue;
    const parts = rules.handlerOf(holder)?.partsOf?.(holder) ?? [];
    const { length } = pending;
    for (const part of parts) if (isObject(part)) meet(part, holder);
    // Remembering costs as much as searching, and most objects are small and lead nowhere.
    if (pending.length > length || parts.length > fewParts) searched.add(holder);
  }
}

/** Gives the result, for each outside object that holds a draft, one that holds what it became. */
export function clearOutsiders(scope: Scope, added: Set<object>, resolve: Replacer): void {
  for (const [state, hasBaseChanged] of scope.outsiders ?? []) {
    // The result takes the copy, which would lack what was written to the object itself.
    if (state.isChanged && hasBaseChanged()) {
      fail(
        scope,
        "an assigned object must be written to directly or through the draft, got both; finish it before you assign it",
      );
    }
    // The recipe may have taken it out of the object that it came in.
    noteAdded(scope, state.base);
  }
  const standIns = findHolders(scope, added);
  if (standIns.size === 0) return;
  scope.standIns = standIns;
  const { handlerOf, call } = scope.rules;
  for (const holder of standIns.values()) handlerOf(holder)?.replaceParts(holder, resolve, call);
}

/**
 * Finds the outside objects that hold a draft, and returns for each the object in which to replace
 * it. That is a shallow copy, because the objects may be frozen, and are not ours. An instance that
 * cannot be copied stands for itself: the recipe made it, or else wrote the draft into it.
 */
function findHolders(scope: Scope, roots: Set<object>): Map<object, object> {
  const holders = new Set<object>();
  let isNested = false;
  search(scope, roots, (_part, holder, state) => {
    // The draft of an enclosing recipe stays, for that recipe to replace.
    if (state) checkLive(state);
    if (holder && state?.scope === scope) holders.add(holder);
    else if (holder) isNested = true;
  });

  // Most searches find no draft, so only a second one keeps track of what holds what.
  const holdersOf = new Map<object, object[]>();
  if (isNested && holders.size > 0) {
    search(scope, roots, (part, holder, state) => {
      if (holder && !state && !holdersOf.get(part)?.push(holder)) holdersOf.set(part, [holder]);
    });
  }
  const standIns = new Map<object, object>();
  // The set grows as it is walked: what holds an object that gets a copy needs one too.
  for (const holder of holders) {
    const { copy, kind } = scope.rules.handlerOf(holder) as Handler;
    standIns.set(holder, copy ? copyForWrite(scope.rules.call, holder, kind) : holder);
    if (copy) for (const outer of holdersOf.get(holder) ?? []) holders.add(outer);
  }
  return standIns;
}
