import { isObject } from "@borrowkit/common";
import type { Member } from "./access.ts";
import { ensureCopy, latest, markChanged } from "./copy.ts";
import { draftOf, isOutsider, noteAdded } from "./create.ts";
import { iteratorLike } from "./iterator.ts";
import { noteStored, noteWritten, readOwn } from "./own-properties.ts";
import { checkLive, type State, stateOf } from "./state.ts";

/** Stands in for the native method called `name`, which is safe but slow on a draft. */
export type ArrayMethod = (state: State, name: string, args: unknown[]) => unknown;

/** What a draft of an array has in place of the native methods, by name. */
export type ArrayMethods = Record<PropertyKey, Member>;

/** Past this many drafts, looking through an array once costs less than following each splice. */
const fewToFollow = 32;

/** The replacement for each native method that would spring needless traps. */
export function arrayMethods(search: ArrayMethod): ArrayMethods {
  const methods: ArrayMethods = Object.create(null);
  addMethods(methods, "includes indexOf lastIndexOf", search);
  addMethods(methods, "every filter find findIndex findLast findLastIndex forEach map some", visit);
  addMethods(methods, "reverse sort", reorder);
  addMethods(methods, "concat flat toReversed toSorted toSpliced with", derive);
  addMethods(methods, "values", values);
  addMethods(methods, "push", push);
  addMethods(methods, "splice", (state, _name, args) => splice(state, args));
  addMethods(methods, "shift", (state) => splice(state, [0, 1])[0]);
  addMethods(methods, "unshift", unshift);
  methods[Symbol.iterator] = methods.values as Member;
  return methods;
}

/** Has `method` stand in for each of `names`, which are separated by spaces. */
export function addMethods(methods: ArrayMethods, names: string, method: ArrayMethod): void {
  for (const name of names.split(" ")) {
    methods[name] = function (this: unknown, ...args: unknown[]): unknown {
      const state = stateOf(this);
      const isDraft = state && Array.isArray(this);
      return isDraft ? method(checkLive(state), name, args) : callNative(name, this, args);
    };
  }
}

/** Calls the native method, whatever `array` has under that name. */
export function callNative(name: string, array: unknown, args: unknown[]): unknown {
  return Reflect.apply(Array.prototype[name as "map"], array, args);
}

/** The array that has the draft's elements at the moment. */
export function elementsOf(state: State): unknown[] {
  return latest(state) as unknown as unknown[];
}

/**
 * Runs the native method on the copy, where it sees writes made on the way as it would on a draft.
 *
 * @param show - Gives what the callback receives for an element.
 */
export function visit(
  state: State,
  name: string,
  args: unknown[],
  show: typeof readOwn = readOwn,
): unknown {
  const [fn, thisArg] = args;
  const { draft } = state;
  if (typeof fn !== "function" || isOutsider(state)) return callNative(name, draft, args);
  const isSelecting = name === "filter" || name === "find" || name === "findLast";
  // The native method would select the elements as they were before they were drafted.
  const selected: unknown[] = [];
  const result = callNative(name === "filter" ? "forEach" : name, ensureCopy(state), [
    (element: unknown, index: number): unknown => {
      const item = show(state, index, element);
      const answer = fn.call(thisArg, item, index, draft);
      if (isSelecting && answer)
        selected.push(show === readOwn ? item : readOwn(state, index, item));
      return answer;
    },
  ]);
  if (!isSelecting) return result;
  return name === "filter" ? selected : selected[0];
}

/** The drafts of all the elements, in a real array with the same holes. */
function draftElements(state: State): unknown[] {
  return callNative("map", ensureCopy(state), [
    (element: unknown, index: number): unknown => readOwn(state, index, element),
  ]) as unknown[];
}

/** For the methods that make a new array out of all the elements. */
function derive(state: State, name: string, args: unknown[]): unknown {
  return callNative(name, isOutsider(state) ? state.draft : draftElements(state), args);
}

/** Orders the drafts of the elements in a plain array, and stores those that have moved. */
function reorder(state: State, name: string, args: unknown[]): unknown {
  const items = isOutsider(state) ? undefined : draftElements(state);
  // Only the traps know what becomes of a hole.
  if (!items || items.includes(undefined)) return callNative(name, state.draft, args);
  const copy = elementsOf(state);
  callNative(name, items, args);
  for (let index = 0; index < items.length; index++) {
    if (Object.is(items[index], copy[index]) && index < copy.length) continue;
    markChanged(state);
    state.storedAt = "anywhere";
    state.writtenAt = "anywhere";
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

function push(state: State, _name: string, items: unknown[]): number {
  for (const item of items) {
    noteAdded(state.scope, item);
    const copy = markChanged(state) as unknown[];
    const index = copy.length;
    copy[index] = item;
    noteWritten(state, index);
    if (isObject(item)) noteStored(state, index);
  }
  return elementsOf(state).length;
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
  const copy = markChanged(state);
  moveStored(state, start, removing, items.length);
  // `shift` can drop the front without moving the rest.
  const isShift = start === 0 && removing === 1 && items.length === 0 && 0 in copy;
  const removed = isShift ? [callNative("shift", copy, [])] : callNative("splice", copy, exact);
  const inherited = state.scope.rules.draftsAll
    ? undefined
    : shiftBase(state, length, start, removing, items.length);
  state.writtenAt = "anywhere";
  items.forEach((item, index) => {
    if (isObject(item)) noteStored(state, start + index);
  });
  return (removed as unknown[]).map((item, index) =>
    inherited && inherited[index] !== item ? item : draftOf(state, item),
  );
}

/** Follows the drafts and the assigned objects through a splice, while they are few. */
function moveStored(state: State, start: number, removing: number, adding: number): void {
  const { storedAt, scope } = state;
  if (storedAt === "anywhere" || scope.states.length + (storedAt?.size ?? 0) > fewToFollow) {
    state.storedAt = "anywhere";
    return;
  }
  state.storedAt = undefined;
  const move = (key: PropertyKey): void => {
    const index = typeof key === "symbol" ? Number.NaN : Number(key);
    if (!(index >= start && `${index >>> 0}` === String(key))) noteStored(state, key);
    else if (index >= start + removing) noteStored(state, index - removing + adding);
  };
  storedAt?.forEach(move);
  for (const { parent, key, draft } of scope.states) {
    if (parent === state && key !== undefined && latest(state)[key] === draft) move(key);
  }
}

/** Repeats a splice in `shiftedBase`, with blanks for the new items, and returns what it removes. */
function shiftBase(
  state: State,
  length: number,
  start: number,
  removing: number,
  adding: number,
): unknown[] {
  state.shiftedBase ??= Array.from(state.base as unknown[]);
  state.shiftedBase.length = length;
  return state.shiftedBase.splice(start, removing, ...new Array(adding));
}

function toInteger(value: unknown): number {
  return Math.trunc(value as number) || 0;
}
