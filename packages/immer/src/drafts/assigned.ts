import { isObject } from "@borrowkit/common";
import { type Properties, type Replacer, replaceElements, type Scope, stateOf } from "../engine.ts";
import { containerOf } from "./draftable.ts";

/**
 * Replaces, in place, the drafts in what the recipe assigned. It looks where Immer does: not into
 * what is frozen or not draftable, and under symbols and hidden keys only if `isStrict`.
 */
export function clearAssigned(
  scope: Scope,
  added: Set<object>,
  resolve: Replacer,
  isStrict: boolean,
): void {
  // Freezing does the same on its way.
  if (scope.willFreeze && !isStrict && !storesUnderSymbol(scope)) return;
  const pending = Array.from(added).filter((value) => !stateOf(value));
  const meet = (part: object): unknown => {
    if (stateOf(part)) return resolve(part);
    pending.push(part);
    return part;
  };
  const searched = new Set<object>();
  for (let holder = pending.pop(); holder; holder = pending.pop()) {
    const kind = searched.has(holder) || Object.isFrozen(holder) ? undefined : containerOf(holder);
    if (!kind) continue;
    const { length } = pending;
    let size = Infinity;
    if (kind === "object") {
      const keys = isStrict ? Reflect.ownKeys(holder) : Object.keys(holder);
      replaceAt(holder, keys, meet);
      size = keys.length;
    } else if (kind === "array") {
      replaceElements(holder as unknown[], meet);
      size = (holder as unknown[]).length;
    } else scope.rules.handlerOf(holder)?.replaceParts(holder, meet, "produce");
    // Remembering costs as much as searching, and most objects are small and lead nowhere.
    if (pending.length > length || size > 16) searched.add(holder);
  }
}

/** Replaces the objects that `holder` has at `keys`. */
export function replaceAt(holder: object, keys: PropertyKey[], replace: Replacer): void {
  for (const key of keys) {
    const part = (holder as Properties)[key];
    if (!isObject(part)) continue;
    const value = replace(part);
    if (value !== part) (holder as Properties)[key] = value;
  }
}

function storesUnderSymbol({ states }: Scope): boolean {
  for (const { storedAt } of states) {
    if (typeof storedAt !== "object") continue;
    for (const key of storedAt) if (typeof key === "symbol") return true;
  }
  return false;
}
