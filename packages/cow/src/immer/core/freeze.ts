import { isObject } from "@borrowkit/common";
import type { Notes } from "../../draft/collection-methods.ts";
import { finalOf, type Scope, type State, stateOf } from "../../draft/state.ts";
import type { Classify, Container } from "../../patch/container.ts";
import { recordOf } from "../../values/draft-brand.ts";
import type { Properties } from "../../values/properties.ts";
import { IMMER_STATE } from "./symbols.ts";

/** `freeze`. */
export function freezeValue(containerOf: Classify, value: unknown, deep: boolean): void {
  if (!isObject(value) || stateOf(value)) return;
  if (deep) freezeAll(containerOf, [value]);
  else {
    const kind = kindToFreeze(containerOf, value);
    if (kind) freezeOne(value, kind);
  }
}

/** Deeply freezes what a recipe made. The copy of a frozen object is new only where it was touched. */
export function freezeResult(containerOf: Classify, scope: Scope, result: unknown): void {
  const pending: object[] = [];
  const meet = (part: unknown): void => {
    if (isObject(part) && !stateOf(part)) pending.push(part);
  };
  for (const state of scope.states) {
    if (!state.isChanged || !isInResult(state, result)) continue;
    const { base, storedAt, notes } = state;
    const copy = state.copy as Properties;
    const kind = containerOf(copy);
    if (!kind) continue;
    if (storedAt === "anywhere" || kind === "set" || !Object.isFrozen(base)) pending.push(copy);
    else if (Object.isExtensible(copy)) freezeOne(copy, kind);
    if (kind === "map" && notes) {
      for (const key of (notes as Notes).values.keys()) meet((copy as object as AnyMap).get(key));
    }
    if (storedAt && storedAt !== "anywhere") {
      for (const key of storedAt)
        meet(typeof key !== "symbol" && Object.hasOwn(copy, key) && copy[key]);
    }
    if (pending.length > 0) freezeAll(containerOf, pending, scope);
  }
  if (result === scope.states[0]?.copy) return;
  meet(result);
  freezeAll(containerOf, pending, scope);
}

type AnyMap = Map<unknown, unknown>;

/** Whether a copy is where its draft was read from. Any other is reached from where it was stored. */
function isInResult({ parent, key, copy }: State, result: unknown): boolean {
  if (!parent) return copy === result;
  const holder = parent.copy as Properties;
  return key !== undefined && holder[key] === copy && !Object.isExtensible(holder);
}

/** Empties `pending`, which holds no draft. A draft of `scope` that is met on the way is replaced. */
function freezeAll(containerOf: Classify, pending: object[], scope?: Scope): void {
  const resolve = (part: object): object => {
    const state = recordOf(part) as State | undefined;
    if (state && state.scope !== scope) return part;
    const value = state ? finalOf(state) : part;
    pending.push(value);
    return value;
  };
  for (let holder = pending.pop(); holder; holder = pending.pop()) {
    const kind = kindToFreeze(containerOf, holder);
    if (!kind) continue;
    if (kind === "array") resolveElements(holder as unknown[], resolve);
    else if (kind === "object") resolveProperties(holder as Properties, resolve);
    else {
      let holdsDraft = false;
      (holder as AnyMap).forEach((part) => {
        if (isObject(part) && resolve(part) !== part) holdsDraft = true;
      });
      if (holdsDraft) {
        const finalPart = (part: object): object => (stateOf(part) ? resolve(part) : part);
        scope?.rules.handlerOf(holder)?.replaceParts(holder, finalPart, "produce");
      }
    }
    freezeOne(holder, kind);
  }
}

function resolveElements(array: unknown[], resolve: (part: object) => object): void {
  for (let index = 0; index < array.length; index++) {
    const part = array[index];
    if (!isObject(part)) continue;
    const value = resolve(part);
    if (value !== part) array[index] = value;
  }
}

function resolveProperties(holder: Properties, resolve: (part: object) => object): void {
  for (const key in holder) {
    const part = holder[key];
    if (!isObject(part) || !Object.hasOwn(holder, key)) continue;
    const value = resolve(part);
    if (value !== part) holder[key] = value;
  }
}

function kindToFreeze(containerOf: Classify, value: object): Container | undefined {
  return Object.isFrozen(value) || (value as Properties)[IMMER_STATE]
    ? undefined
    : containerOf(value);
}

function freezeOne(value: object, kind: Container): void {
  // `Object.freeze` does not reach the entries of a collection.
  if (kind === "map" || kind === "set") {
    for (const name of ["set", "add", "delete", "clear"]) {
      if (name in value) Object.defineProperty(value, name, { value: refuseWrite });
    }
  }
  Object.freeze(value);
}

function refuseWrite(): never {
  throw new TypeError(
    "freeze: a frozen Map or Set cannot be changed; change a draft of it instead",
  );
}
