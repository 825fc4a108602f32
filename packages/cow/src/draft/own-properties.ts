import { isObject } from "@borrowkit/common";
import { type Properties, put } from "../values/properties.ts";
import { latest, markChanged, putInCopy } from "./copy.ts";
import { createDraft, isUndrafted, noteAdded } from "./create.ts";
import type { State } from "./state.ts";

/** What the recipe gets for `value`, which the draft has at `key`: a draft, if it is an object. */
export function readOwn(state: State, key: PropertyKey, value: unknown): unknown {
  if (!isObject(value)) return value;
  const known = childAt(state, key);
  if (known) return known.draft;
  // Asking is slow, and only a copy or an object from outside can hold a draft of this recipe.
  if ((state.copy || state.storedAt) && !isUndrafted(state.scope, value)) return value;
  if (state.storedAt && !state.scope.rules.draftsAll && !isFromBase(state, key, value))
    return value;
  const child = createDraft(state.scope, value, state, key);
  if (!child) return value;
  const { copy, children } = state;
  if (copy) (copy as Properties)[key] = child.draft;
  else if (!children) state.children = child;
  else {
    const map = children instanceof Map ? children : new Map().set(children.key, children);
    state.children = map.set(key, child);
  }
  return child.draft;
}

/** Sets an own property. Writing what is there already is no change. */
export function writeOwn(state: State, key: PropertyKey, value: unknown, exists: boolean): void {
  const isStored = isObject(value);
  if (isStored) noteAdded(state.scope, value);
  if (exists && !state.isChanged && keepsValue(state, key, value)) return;
  const copy = markChanged(state) as Properties;
  // `push` sets the length that the array has already.
  if (state.scope.recordsWrites && !(exists && Object.is(copy[key], value)))
    noteWritten(state, key);
  if (exists) putInCopy(state, copy, key, value);
  else put(copy, key, value);
  if (isStored) noteStored(state, key);
}

/** Deletes an own property. Deleting what is not there is no change. */
export function deleteOwn(state: State, key: PropertyKey): boolean {
  if (!Object.hasOwn(latest(state), key)) return true;
  noteWritten(state, key);
  return Reflect.deleteProperty(markChanged(state), key);
}

/** Remembers a key that was set or deleted, if patches are wanted. */
export function noteWritten(state: State, key: unknown): void {
  if (!state.scope.recordsWrites) return;
  const isArray = state.handler.kind === "array";
  const entry = isArray && typeof key === "string" ? Number(key) : key;
  // Setting the length drops items that no write names.
  if (isArray && !(Number.isInteger(entry) && (entry as number) >= 0)) state.writtenAt = "anywhere";
  state.writtenAt ??= new Set();
  if (state.writtenAt !== "anywhere") state.writtenAt.add(entry);
}

/** Remembers where an object was stored, which saves searching the copy for it at the end. */
export function noteStored(state: State, key: PropertyKey): void {
  state.storedAt ??= new Set();
  if (state.storedAt !== "anywhere") state.storedAt.add(key);
}

function isFromBase({ base, shiftedBase }: State, key: PropertyKey, value: object): boolean {
  return value === (base as Properties)[key] || value === shiftedBase?.[key as number];
}

function childAt({ children }: State, key: PropertyKey): State | undefined {
  if (!children) return undefined;
  if (children instanceof Map) return children.get(key);
  return children.key === key ? children : undefined;
}

/** Whether an unchanged draft has `value` at `key` already, as a draft or as the original. */
function keepsValue(state: State, key: PropertyKey, value: unknown): boolean {
  const held = latest(state)[key];
  if (!isObject(value)) return Object.is(held, value);
  const child = childAt(state, key);
  if (value === (child ? child.draft : held)) return true;
  if (value !== (state.base as Properties)[key]) return false;
  // The original is back in its place, so the draft that stood there is out.
  if (state.copy) (state.copy as Properties)[key] = value;
  else if (state.children instanceof Map) state.children.delete(key);
  else state.children = undefined;
  return true;
}
