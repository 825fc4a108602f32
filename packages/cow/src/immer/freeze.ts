import { isObject } from "@borrowkit/common";
import { stateOf } from "../draft/state.ts";
import { containerKindOf } from "./draftable.ts";

/**
 * Freezes `value` if it is draftable, and with `deep` all that is draftable in it. What is frozen
 * already is not looked into. Returns `value`.
 *
 * @example
 * ```ts
 * import { freeze } from "@borrowkit/cow/immer";
 *
 * Object.isFrozen(freeze({ list: [] }, true).list); // => true
 * ```
 */
export function freeze<T>(value: T, deep: boolean = false): T {
  const pending: object[] = [];
  const meet = (part: unknown): void => {
    if (isObject(part) && !Object.isFrozen(part)) pending.push(part);
  };
  meet(value);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const kind = stateOf(next) || Object.isFrozen(next) ? undefined : containerKindOf(next);
    if (!kind) continue;
    const isCollection = kind === "map" || kind === "set";
    if (isCollection) disableWrites(next);
    Object.freeze(next);
    if (!deep) break;
    if (isCollection) (next as Set<unknown>).forEach(meet);
    else for (const part of Object.values(next)) meet(part);
  }
  return value;
}

/** `Object.freeze` does not reach the entries of a collection. */
function disableWrites(collection: object): void {
  for (const name of ["set", "add", "delete", "clear"]) {
    if (name in collection) Object.defineProperty(collection, name, { value: refuseWrite });
  }
}

function refuseWrite(): never {
  throw new TypeError(
    "freeze: a frozen Map or Set cannot be changed; change a draft of it instead",
  );
}
