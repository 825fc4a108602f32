import { checkFunction, isObject } from "@borrowkit/common";
import type { Replacer } from "../values/children.ts";
import { isEnumerable } from "../values/properties.ts";
import { getProperty, type Member } from "./access.ts";
import { ensureCopy, latest, markChanged } from "./copy.ts";
import { draftOf, noteAdded } from "./create.ts";
import { iteratorLike } from "./iterator.ts";
import { noteWritten } from "./own-properties.ts";
import { getTrap, proxyStarter } from "./proxy.ts";
import { checkLive, type Handler, liveStateOf, originalOf, type State, stateOf } from "./state.ts";

type Table = Map<unknown, unknown> & Set<unknown>;

/**
 * The objects that the recipe has read from a collection or put into it, by their key in the table.
 * Drafts are kept here, so that reading never disturbs the keys and the end need visit no others.
 */
export interface Notes {
  readonly keys: Map<unknown, object>;
  readonly values: Map<unknown, object>;
  /** For each key that is itself a draft, that key by its original. */
  aliases?: Map<unknown, unknown>;
}

/** The members of a handler that draft a `Map` or a `Set`. */
export function collectionMembers(): Pick<Handler, "start" | "addNotes" | "finish"> {
  return {
    start: proxyStarter({ get: getTrap(get) }),
    addNotes: (state, contents) => applyNotes(state, contents as Table, (draft) => draft),
    finish(state, resolve): void {
      if (applyNotes(state, tableOf(state), resolve)) state.writtenAt = "anywhere";
    },
  };
}

/** Replaces the native members, which would refuse a proxy. */
function get(state: State, key: PropertyKey): unknown {
  const table = tableOf(state);
  // A collection that Immer froze has hidden methods of its own, which only throw.
  if (!(key in table) || isEnumerable(table, key)) return getProperty(state, key);
  if (key === "size") return table.size;
  if (key === Symbol.iterator) return isMap(state) ? methods.entries : methods.values;
  if (Object.hasOwn(methods, key)) return methods[key];
  // `union`, `isSubsetOf` and the like, on runtimes that have them.
  const isSetOperation = !isMap(state) && key !== "constructor" && typeof key === "string";
  return isSetOperation && Object.hasOwn(Set.prototype, key)
    ? setOperation(key)
    : getProperty(state, key);
}

const methods: Record<PropertyKey, Member> = {
  has(this: object, key: unknown): boolean {
    const state = liveStateOf("has", this);
    return tableOf(state).has(storedKey(state, key));
  },
  get(this: object, key: unknown): unknown {
    const state = liveStateOf("get", this);
    return valueAt(state, storedKey(state, key));
  },
  set(this: object, key: unknown, value: unknown): object {
    const state = liveStateOf("set", this);
    const stored = storedKey(state, key);
    const table = tableOf(state);
    const { values } = notesOf(state);
    if (isObject(value) && values.get(stored) === value) return this;
    noteAdded(state.scope, value);
    noteWritten(state, stored);
    if (!table.has(stored)) changeToAdd(state, stored).set(stored, value);
    else if (!Object.is(table.get(stored), value)) changed(state).set(stored, value);
    if (isObject(value)) values.set(stored, value);
    else values.delete(stored);
    return this;
  },
  add(this: object, member: unknown): object {
    const state = liveStateOf("add", this);
    if (!tableOf(state).has(storedKey(state, member))) changeToAdd(state, member).add(member);
    return this;
  },
  delete(this: object, key: unknown): boolean {
    const state = liveStateOf("delete", this);
    const stored = storedKey(state, key);
    if (!tableOf(state).has(stored)) return false;
    changed(state).delete(stored);
    noteWritten(state, stored);
    const { keys, values } = notesOf(state);
    keys.delete(stored);
    values.delete(stored);
    return true;
  },
  clear(this: object): void {
    const state = liveStateOf("clear", this);
    if (tableOf(state).size > 0) changed(state).clear();
    state.notes = undefined;
    state.writtenAt = "anywhere";
  },
  getOrInsert(this: Table, key: unknown, value: unknown): unknown {
    return (this.has(key) ? this : this.set(key, value)).get(key);
  },
  getOrInsertComputed(this: Table, key: unknown, fn: (key: unknown) => unknown): unknown {
    return (this.has(key) ? this : this.set(key, fn(key))).get(key);
  },
  keys(this: object): object {
    return iterate(this, keyAt);
  },
  values(this: object): object {
    return iterate(this, valueAt);
  },
  entries(this: object): object {
    return iterate(this, (state, key) => [keyAt(state, key), valueAt(state, key)]);
  },
  forEach(this: Table, fn: (...args: unknown[]) => void, thisArg: unknown): void {
    checkFunction("forEach: fn", fn);
    for (const [key, value] of this.entries()) fn.call(thisArg, value, key, this);
  },
};

function isMap(state: State): boolean {
  return state.handler.kind === "map";
}

function tableOf(state: State): Table {
  return latest(state) as unknown as Table;
}

function changed(state: State): Table {
  return markChanged(state) as Table;
}

function notesOf(state: State): Notes {
  state.notes ??= { keys: new Map(), values: new Map() };
  return state.notes as Notes;
}

/** The key in the table that `key` means: a draft and its original find each other. */
function storedKey(state: State, key: unknown): unknown {
  const table = tableOf(state);
  if (!isObject(key) || table.has(key)) return key;
  if (!state.scope.rules.draftsAll) {
    const member = stateOf(key)?.base;
    return notesOf(state).keys.get(member) === key ? member : key;
  }
  const original = originalOf(key);
  if (table.has(original)) return original;
  const notes = notesOf(state);
  if (!notes.aliases) {
    notes.aliases = new Map();
    for (const stored of table.keys()) noteAlias(notes, stored);
  }
  const alias = notes.aliases.get(original);
  return alias && table.has(alias) ? alias : key;
}

function noteAlias({ aliases }: Notes, key: unknown): void {
  if (stateOf(key)) aliases?.set(originalOf(key), key);
}

function changeToAdd(state: State, key: unknown): Table {
  noteAdded(state.scope, key);
  const table = changed(state);
  if (isObject(key)) {
    notesOf(state).keys.set(key, key);
    noteAlias(notesOf(state), key);
  }
  return table;
}

function keyAt(state: State, key: unknown): unknown {
  if (!isObject(key)) return key;
  const { keys } = notesOf(state);
  if (!state.scope.rules.draftsAll && (isMap(state) || keys.has(key))) return keys.get(key) ?? key;
  return draftOnce(state, keys, key, key);
}

function valueAt(state: State, key: unknown): unknown {
  if (!isMap(state)) return keyAt(state, key);
  const value = tableOf(state).get(key);
  if (!isObject(value)) return value;
  const isLeftAlone = !state.scope.rules.draftsAll && value !== (state.base as Table).get(key);
  if (isLeftAlone) return value;
  // Its draft has no key by which to report a change.
  noteWritten(state, key);
  return draftOnce(state, notesOf(state).values, key, value);
}

function draftOnce(state: State, noted: Map<unknown, object>, key: unknown, item: object): unknown {
  const draft = draftOf(state, noted.get(key) ?? item) as object;
  noted.set(key, draft);
  return draft;
}

/** Walks the copy, so that a write made on the way is seen, as on a real collection. */
function iterate(draft: object, itemAt: (state: State, key: unknown) => unknown): object {
  const state = liveStateOf("edit", draft);
  const keys = (ensureCopy(state) as Table).keys();
  return iteratorLike(keys, () => {
    checkLive(state);
    const step = keys.next();
    return step.done ? step : { value: itemAt(state, step.value), done: false };
  });
}

/** Runs the native method on real sets in which each member is represented by its draft. */
function setOperation(name: string): Member {
  return function (this: Table, other: Table): unknown {
    const state = liveStateOf(name, this);
    const inOurTerms = Array.from({ [Symbol.iterator]: () => other.keys() }, (member) =>
      this.has(member) ? keyAt(state, storedKey(state, member)) : member,
    );
    const ours = new Set(this) as unknown as Record<string, (other: object) => unknown>;
    return ours[name]?.(new Set(inOurTerms));
  };
}

/** Writes into `table` what `resolve` makes of each noted object, and says whether a key changed. */
function applyNotes(state: State, table: Table, resolve: Replacer): boolean {
  if (!state.notes) return false;
  const { keys, values } = notesOf(state);
  for (const [key, value] of values) table.set(key, resolve(value));
  const newKeys = new Map<unknown, unknown>();
  for (const [key, noted] of keys) {
    const newKey = resolve(noted);
    if (newKey !== key) newKeys.set(key, newKey);
  }
  if (newKeys.size === 0) return false;
  // Only filling the table again replaces a key and keeps the order.
  const entries = [...table.entries()];
  table.clear();
  for (const [key, value] of entries) {
    table[isMap(state) ? "set" : "add"](newKeys.get(key) ?? key, value);
  }
  return true;
}
