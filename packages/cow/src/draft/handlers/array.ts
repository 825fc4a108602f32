import { isObject } from "@borrowkit/common";
import { replaceChildren, replaceElements } from "../../values/children.ts";
import { forgetDensity, isKnownDense } from "../../values/dense-arrays.ts";
import { DRAFT } from "../../values/draft-brand.ts";
import { type Properties, symbolsOf } from "../../values/properties.ts";
import { getProperty, type Member, setProperty } from "../access.ts";
import { watchList } from "../change-check.ts";
import { contentsOf, ensureCopy, latest, markChanged } from "../copy.ts";
import { draftOf, isOutsider, noteAdded } from "../create.ts";
import { defineHandler } from "../handler.ts";
import { iteratorLike } from "../iterator.ts";
import { deleteOwn, noteStored, readOwn } from "../own-properties.ts";
import { enter, proxyStarter } from "../proxy.ts";
import { checkLive, type Handler, originalOf, type State, stateOf } from "../state.ts";

/** Stands in for the native method called `name`, which is safe but slow on a draft. */
type Method = (state: State, name: string, args: unknown[]) => unknown;

/** Arrays, with their holes and named keys. */
export function arrayHandler(): Handler {
  const methods = listMethods();
  function get(target: [State], key: PropertyKey): unknown {
    const state = target[0];
    if (key === DRAFT) return state;
    const source = latest(checkLive(state));
    const value = source[key];
    if (typeof value !== "object" && typeof value !== "function") return value;
    if (!Object.hasOwn(source, key)) return methods[key] ?? getProperty(state, key);
    // A second child is likely one of many, and the copy is the cheapest place to keep those.
    if (state.children && !isOutsider(state)) ensureCopy(state);
    return readOwn(state, key, latest(state)[key]);
  }
  return defineHandler("array", {
    start: proxyStarter({ get, set, deleteProperty }),
    partsOf,
    replaceParts(array, replace): void {
      if (isKnownDense(array as unknown[])) replaceElements(array as unknown[], replace);
      else replaceChildren(array, "array", replace);
    },
    watch: (array) => watchList(() => [(array as unknown[]).length, ...partsOf(array)]),
  });
}

function partsOf(array: object): unknown[] {
  const parts: unknown[] = Object.values(array);
  for (const symbol of symbolsOf(array)) parts.push((array as Properties)[symbol]);
  return parts;
}

function set(target: [State], key: PropertyKey, value: unknown): boolean {
  const state = enter(target);
  const array = elementsOf(state);
  const { length } = array;
  const staysDense =
    key === "length" ? Number(value) <= length : Object.hasOwn(array, key) || key === `${length}`;
  if (!staysDense) forgetDensity(ensureCopy(state));
  return setProperty(state, key, value);
}

function deleteProperty(target: [State], key: PropertyKey): boolean {
  const state = enter(target);
  if (Object.hasOwn(latest(state), key)) forgetDensity(ensureCopy(state));
  return deleteOwn(state, key);
}

function elementsOf(state: State): unknown[] {
  return latest(state) as unknown as unknown[];
}

/** The replacement for each native method that would miss an original, or spring needless traps. */
function listMethods(): Record<PropertyKey, Member> {
  const groups: [Method, string][] = [
    [search, "includes indexOf lastIndexOf"],
    [visit, "every filter find findIndex findLast findLastIndex forEach map some"],
    [reorder, "reverse sort"],
    [derive, "concat flat toReversed toSorted toSpliced with"],
    [values, "values"],
    [(state, _name, args) => splice(state, args), "splice"],
    [(state) => splice(state, [0, 1])[0], "shift"],
    [unshift, "unshift"],
  ];
  const methods: Record<PropertyKey, Member> = Object.create(null);
  for (const [method, names] of groups) {
    for (const name of names.split(" ")) {
      methods[name] = function (this: unknown, ...args: unknown[]): unknown {
        const state = stateOf(this);
        const isDraft = state && Array.isArray(this);
        return isDraft ? method(checkLive(state), name, args) : callNative(name, this, args);
      };
    }
  }
  methods[Symbol.iterator] = methods.values as Member;
  return methods;
}

function callNative(name: string, array: unknown, args: unknown[]): unknown {
  return Reflect.apply(Array.prototype[name as "map"], array, args);
}

/** Looks for the very object first, and then for anything with the same original. */
function search(state: State, name: string, [wanted, ...rest]: unknown[]): unknown {
  if (!isObject(wanted)) return callNative(name, latest(state), [wanted, ...rest]);
  if (stateOf(wanted)) {
    const found = callNative(name, contentsOf(state), [wanted, ...rest]);
    if (found !== -1 && found !== false) return found;
  }
  const originals = callNative("map", latest(state), [originalOf]);
  return callNative(name, originals, [originalOf(wanted), ...rest]);
}

/** Runs the native method on the copy, where it sees writes made on the way as it would on a draft. */
function visit(state: State, name: string, args: unknown[]): unknown {
  const [fn, thisArg] = args;
  const { draft } = state;
  if (typeof fn !== "function" || isOutsider(state)) return callNative(name, draft, args);
  const isSelecting = name === "filter" || name === "find" || name === "findLast";
  // The native method would select the elements as they were before they were drafted.
  const selected: unknown[] = [];
  const result = callNative(name === "filter" ? "forEach" : name, ensureCopy(state), [
    (element: unknown, index: number): unknown => {
      const item = readOwn(state, index, element);
      const answer = fn.call(thisArg, item, index, draft);
      if (isSelecting && answer) selected.push(item);
      return answer;
    },
  ]);
  if (!isSelecting) return result;
  return name === "filter" ? selected : selected[0];
}

/** The drafts of all the elements, in a plain array, unless only the traps would get them right. */
function draftElements(state: State): unknown[] | undefined {
  const copy = !isOutsider(state) && (ensureCopy(state) as unknown[]);
  if (!copy || !isKnownDense(copy)) return undefined;
  return callNative("map", copy, [
    (element: unknown, index: number): unknown => readOwn(state, index, element),
  ]) as unknown[];
}

/** For the methods that make a new array out of all the elements. */
function derive(state: State, name: string, args: unknown[]): unknown {
  return callNative(name, draftElements(state) ?? state.draft, args);
}

/** Orders the drafts of the elements in a plain array, and stores those that have moved. */
function reorder(state: State, name: string, args: unknown[]): unknown {
  const items = draftElements(state);
  if (!items) return callNative(name, state.draft, args);
  const copy = elementsOf(state);
  callNative(name, items, args);
  for (let index = 0; index < items.length; index++) {
    if (Object.is(items[index], copy[index]) && index < copy.length) continue;
    markChanged(state);
    state.storedAt = "anywhere";
    copy[index] = items[index];
  }
  return state.draft;
}

function values(state: State): object {
  let index = 0;
  return iteratorLike([].values(), () => {
    const elements = elementsOf(checkLive(state));
    if (index >= elements.length) {
      index = Infinity;
      return { value: undefined, done: true };
    }
    const at = index++;
    const element = elements[at];
    if (!isObject(element)) return { value: element, done: false };
    if (isOutsider(state)) return { value: readOwn(state, `${at}`, element), done: false };
    return { value: readOwn(state, at, (ensureCopy(state) as unknown[])[at]), done: false };
  });
}

function unshift(state: State, _name: string, items: unknown[]): number {
  splice(state, [0, 0, ...items]);
  return elementsOf(state).length;
}

function splice(state: State, args: unknown[]): unknown[] {
  const { length } = elementsOf(state);
  const [from, count, ...items] = args;
  const offset = toInteger(from);
  const start = offset < 0 ? Math.max(length + offset, 0) : Math.min(offset, length);
  const wanted = args.length === 1 ? length : Math.max(toInteger(count), 0);
  const removing = Math.min(wanted, length - start);
  const exact = [start, removing, ...items];
  // Nothing moves, and the traps can tell whether anything changes.
  if (removing === items.length) return callNative("splice", state.draft, exact) as unknown[];

  for (const item of items) noteAdded(state.scope, item);
  const mayHoldDrafts = state.copy || state.children;
  const copy = markChanged(state);
  // `shift` can drop the front without moving the rest.
  const isShift = start === 0 && removing === 1 && items.length === 0 && 0 in copy;
  const removed = isShift ? [callNative("shift", copy, [])] : callNative("splice", copy, exact);
  if (mayHoldDrafts) state.storedAt = "anywhere";
  for (const [index, item] of items.entries()) if (isObject(item)) noteStored(state, start + index);
  return (removed as unknown[]).map((item) => draftOf(state, item));
}

function toInteger(value: unknown): number {
  return Math.trunc(value as number) || 0;
}
