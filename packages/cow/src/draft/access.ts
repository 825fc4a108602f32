import { isObject } from "@borrowkit/common";
import { className } from "../values/classes.ts";
import { latest } from "./copy.ts";
import { readOnlyDraftOf } from "./create.ts";
import { readOwn, writeOwn } from "./own-properties.ts";
import { fail, type State } from "./state.ts";

/** Any method, getter or setter. */
export type Member = (...args: never[]) => unknown;

/** Runs a getter, or a setter with its one argument, for a draft. */
export type RunAccessor = (
  state: State,
  key: PropertyKey,
  accessor: Member,
  args: unknown[],
) => unknown;

const runOnDraft: RunAccessor = (state, _key, accessor, args) =>
  Reflect.apply(accessor, state.draft, args);

/** Reads a property as the language would, whether the draft has it or inherits it. */
export function getProperty(state: State, key: PropertyKey, run = runOnDraft): unknown {
  const source = latest(state);
  if (Object.hasOwn(source, key)) return readOwn(state, key, source[key]);
  const { get, value } = inherited(state, key) ?? {};
  if (get) return run(state, key, get, []);
  // Other objects share the prototype, so what is on it can be read but not written.
  return isObject(value) ? readOnlyDraftOf(state, value) : value;
}

/** Assigns to a property: an inherited setter runs, and an own one never does. */
export function setProperty(
  state: State,
  key: PropertyKey,
  value: unknown,
  run = runOnDraft,
): boolean {
  const exists = Object.hasOwn(latest(state), key);
  const descriptor = exists ? undefined : inherited(state, key);
  if (descriptor?.set) run(state, key, descriptor.set, [value]);
  else if (descriptor?.get) fail(state.scope, `${nameOf(state, key)} has no setter`);
  // Lodash tries to hide the tag, and tells a real `Map` by its failing to.
  else if (key === Symbol.toStringTag && descriptor?.writable === false) return false;
  else writeOwn(state, key, value, exists);
  return true;
}

/** Names a member for an error message. */
export function nameOf(state: State, key: PropertyKey): string {
  return `${className(state.base)}.${String(key)}`;
}

/** The prototype that has `key`. To a draft, `__proto__` is a key that nothing inherits. */
export function ownerOf(state: State, key: PropertyKey): object | null {
  if (key === "__proto__" || !(key in latest(state))) return null;
  let owner: object | null = Object.getPrototypeOf(state.base);
  while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  return owner;
}

function inherited(state: State, key: PropertyKey): PropertyDescriptor | undefined {
  const owner = ownerOf(state, key);
  return owner ? Object.getOwnPropertyDescriptor(owner, key) : undefined;
}
