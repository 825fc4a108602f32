import { isObject, refuse } from "@borrowkit/common";
import type { Replacer } from "../values/children.ts";
import { type DraftRecord, recordOf } from "../values/draft-brand.ts";
import type { Kind } from "../values/kind.ts";
import { HiddenField } from "./hidden-field.ts";

/** Tells whether an object has changed since it was first watched. It does not look deeper. */
export type ChangeCheck = () => boolean;

/** All that is particular to drafting one kind of value. The core knows no kind but through this. */
export interface Handler {
  readonly kind: Kind;
  /** Makes the object that the recipe will hold. */
  start(state: State): object;
  /** A copy to write to, which shares its children. Missing if the kind cannot be copied. */
  readonly copy: ((call: string, source: object) => object) | undefined;
  /** The same for a copy that is only looked at. */
  copyToRead(source: object): object;
  /** Every value directly inside a real object of this kind. Needed only with `draftsAll`. */
  partsOf?(value: object): unknown[];
  /** Replaces the objects directly inside a real object of this kind, in place. */
  replaceParts(holder: object, replace: Replacer, call: string): void;
  /** Starts to look out for writes that no trap would see. Needed only with `draftsAll`. */
  watch?(value: object): ChangeCheck;
  /** Adds to `contents`, a throwaway copy, what the handler keeps in the draft's `notes`. */
  readonly addNotes: ((state: State, contents: object) => void) | undefined;
  /** For an untrapped draft, reports the writes that were made to it. */
  readonly afterRecipe: ((state: State) => void) | undefined;
  /** Replaces the drafts that a changed copy holds other than as properties. */
  readonly finish: ((state: State, resolve: Replacer) => void) | undefined;
}

/** What differs between `edit` and the libraries that have Immer's API. */
export interface DraftRules {
  /** The name that errors give. */
  readonly call: string;
  /** The handler for a value, or `undefined` if the value is passed on as it is. */
  handlerOf(value: object): Handler | undefined;
  /** Whether an assigned object, a key of a `Map` and an inherited object are drafted when read. */
  readonly draftsAll: boolean;
  /** Whether a frozen object that the recipe assigns is trusted to hold no draft. */
  readonly trustsFrozen: boolean;
  /** Sees to it that no draft stays in the objects that the recipe brought in. */
  clearAdded(scope: Scope, added: Set<object>, resolve: Replacer): void;
  /** Throws if the recipe may not return this in place of its draft. */
  checkReplacement?(scope: Scope, returned: unknown): void;
}

/** What the drafts of one recipe have in common. */
export interface Scope {
  readonly rules: DraftRules;
  /** Whether the drafts fill in `writtenAt`, for patches. */
  readonly recordsWrites: boolean;
  /** Every draft, parents first. The end of the edit loops over these, and so never recurses. */
  readonly states: State[];
  /** The objects that the recipe brought in from outside. Drafts may hide in them. */
  added: Set<object> | undefined;
  /** The drafts of those and of their parts. The recipe may also write to such a base directly. */
  outsiders: Map<State, ChangeCheck> | undefined;
  /** For each outside object that holds a draft, what takes its place in the result. */
  standIns: Map<object, object> | undefined;
  /** The drafts whose copy is in reach of the recipe or of a method, with no trap in between. */
  untrapped: State[] | undefined;
  /** Whether the result is about to be frozen, by a walk that also replaces the drafts it meets. */
  willFreeze: boolean;
  isOver: boolean;
  /** Puts back what a closure wrote to the base, and throws if there was any. */
  restoreBase?: () => void;
  contentsOf(state: State): object;
}

/**
 * One draft: one object, reached by one path.
 *
 * Two rules keep the promise. Only `copy` is ever written to. And every object that is read through
 * a draft is given to the recipe as a draft: those of the base and, with `draftsAll`, any other.
 */
export class State implements DraftRecord {
  /** What the recipe holds. */
  draft: object;
  readonly scope: Scope;
  readonly handler: Handler;
  readonly base: object;
  readonly parent: State | undefined;
  /** The parent's property that this was read from. Entries and removed elements have none. */
  readonly key: PropertyKey | undefined;
  /** Once it exists, it has the draft's properties, with the drafts of children in their places. */
  copy: object | undefined;
  /** Whether something was written here or below, so that the result gets `copy` and not `base`. */
  isChanged: boolean = false;
  /** The children that were read before there was a copy. Most drafts have one, and need no map. */
  children: State | Map<PropertyKey | undefined, State> | undefined;
  /** Where the copy may hold a draft that was not read from there. */
  storedAt: Set<PropertyKey> | "anywhere" | undefined;
  /** The keys that were set or deleted. An array whose items moved may differ anywhere. */
  writtenAt: Set<unknown> | "anywhere" | undefined;
  /** Without `draftsAll`: the items of the base, in the places that splices have moved them to. */
  shiftedBase: unknown[] | undefined;
  /** For the handler's own use. */
  notes: unknown;

  constructor(scope: Scope, handler: Handler, base: object, parent?: State, key?: PropertyKey) {
    this.draft = base;
    this.scope = scope;
    this.handler = handler;
    this.base = base;
    this.parent = parent;
    this.key = key;
  }
}

/** The state of `value`, if it is a draft of any recipe: a proxy, or a real object with a hidden field. */
export function stateOf(value: unknown): State | undefined {
  return isObject(value)
    ? ((recordOf(value) ?? HiddenField.read(value)) as State | undefined)
    : undefined;
}

/** What a draft has become, once its recipe has returned. */
export function finalOf({ isChanged, copy, base, scope }: State): object {
  return isChanged ? (copy as object) : (scope.standIns?.get(base) ?? base);
}

/** The state of a value that must be a draft whose recipe is still running. */
export function liveStateOf(call: string, value: unknown): State {
  return checkLive(stateOf(value) ?? refuse(`${call}: value`, "a draft", value));
}

/** Throws if the recipe that `state` belongs to has ended. */
export function checkLive(state: State): State {
  if (state.scope.isOver) {
    fail(state.scope, "a draft was used after its recipe ended; keep current(draft) instead");
  }
  return state;
}

/** Throws a `TypeError` in the name of the call that runs the recipe. */
export function fail(scope: Scope, problem: string, options?: ErrorOptions): never {
  throw new TypeError(`${scope.rules.call}: ${problem}`, options);
}

/** What a draft stands for, through any nested edits. Other values stand for themselves. */
export function originalOf(value: unknown): unknown {
  let original = value;
  for (let state = stateOf(value); state; state = stateOf(original)) original = state.base;
  return original;
}
