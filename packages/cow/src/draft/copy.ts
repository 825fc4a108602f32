import { notCloneable } from "../values/classes.ts";
import { type Properties, put } from "../values/properties.ts";
import { checkLive, type State } from "./state.ts";

/** The object that has the draft's properties at the moment. */
export function latest(state: State): Properties {
  return (state.copy ?? state.base) as Properties;
}

/** The draft's copy, which is made if need be. Making it does not count as a change. */
export function ensureCopy(state: State): object {
  if (state.copy) return state.copy;
  const { handler, base } = state;
  const { call } = state.scope.rules;
  if (!handler.copy) throw notCloneable(call, base);
  const copy = handler.copy(call, base);
  addChildren(state, copy);
  state.copy = copy;
  state.children = undefined;
  return copy;
}

/** Marks a draft and its ancestors as changed, and returns the object to write to. */
export function markChanged(state: State): object {
  // Copying may be refused and the error caught, so nothing is marked until every copy exists.
  for (let at: State | undefined = state; at && !at.isChanged; at = at.parent) ensureCopy(at);
  for (let at: State | undefined = state; at && !at.isChanged; at = at.parent) at.isChanged = true;
  return state.copy as object;
}

/** An ordinary object that holds what the draft does now, its children's drafts included. */
export function contentsOf(state: State): object {
  const { handler, children, notes } = checkLive(state);
  // Children matter even if nothing is marked: one may be a date that was written to.
  if (!handler.copy || !(children || (notes && handler.addNotes))) return latest(state);
  const contents = handler.copyToRead(latest(state));
  addChildren(state, contents);
  handler.addNotes?.(state, contents);
  return contents;
}

/** `put`, made cheaper by knowing that `Object.prototype` has only one setter. */
export function putInCopy(state: State, copy: object, key: PropertyKey, value: unknown): void {
  if (state.handler.kind === "object" && key !== "__proto__") (copy as Properties)[key] = value;
  else put(copy, key, value);
}

function addChildren(state: State, copy: object): void {
  const { children } = state;
  // Not `instanceof State`: the draft may come from another copy of this package.
  if (children instanceof Map) {
    for (const [key, { draft }] of children) putInCopy(state, copy, key as PropertyKey, draft);
  } else if (children) putInCopy(state, copy, children.key as PropertyKey, children.draft);
}
