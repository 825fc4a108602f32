import { isObject } from "@borrowkit/common";
import { type Scope, stateOf } from "../draft/state.ts";
import type { Properties } from "../values/properties.ts";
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
  freezeFrom(value, deep);
  return value;
}

/** Deeply freezes what a recipe made. The copy of a frozen object is new only where it was touched. */
export function freezeResult(result: unknown, scope: Scope | undefined): void {
  const touched = new Map<object | undefined, PropertyKey[]>();
  for (const { isChanged, base, copy, storedAt, parent, key } of scope?.states ?? []) {
    if (key !== undefined) touched.get(parent?.copy)?.push(key);
    if (isChanged && storedAt !== "anywhere" && Object.isFrozen(base)) {
      touched.set(copy, storedAt ? [...storedAt] : []);
    }
  }
  freezeFrom(result, true, touched);
}

function freezeFrom(value: unknown, deep: boolean, touched?: Map<unknown, PropertyKey[]>): void {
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
    const keys = touched?.get(next);
    if (isCollection) (next as Set<unknown>).forEach(meet);
    else if (keys)
      for (const key of keys) meet(Object.hasOwn(next, key) && (next as Properties)[key]);
    else for (const part of Object.values(next)) meet(part);
  }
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
