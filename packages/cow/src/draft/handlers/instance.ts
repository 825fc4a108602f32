import { isObject, STATE } from "@borrowkit/common";
import { deepCopy } from "../../clone/clone.ts";
import { copyForWrite } from "../../clone/copy-for-write.ts";
import { isErrorPrototype, ownValue, succeeds, timeOf } from "../../values/built-ins.ts";
import { forEachChild, type Replacer, replaceEntries } from "../../values/children.ts";
import { className, notCloneable, waysOut } from "../../values/classes.ts";
import { CLONE, type Cloneable, type DeepCloneable } from "../../values/cloneable.ts";
import { recordOf } from "../../values/draft-brand.ts";
import { isLoosePrivateKey, writesUnseen } from "../../values/private-state.ts";
import { fieldsOf, keysOf, type Properties } from "../../values/properties.ts";
import { isSameCode, reachesPrivateMembers, takesThis } from "../../values/source-hints.ts";
import { getProperty, type Member, nameOf, ownerOf, setProperty } from "../access.ts";
import { ensureCopy, latest, markChanged } from "../copy.ts";
import { noteAdded, noteUntrapped, readOnlyDraftOf } from "../create.ts";
import { defineHandler } from "../handler.ts";
import { search } from "../outside.ts";
import { readOwn } from "../own-properties.ts";
import { enter, getTrap, proxyStarter } from "../proxy.ts";
import { checkLive, fail, type Handler, originalOf, type State, stateOf } from "../state.ts";
import { watchOriginal } from "./instance-watch.ts";
import { leafHandler } from "./leaf.ts";

/** Kept for an instance with `[CLONE]`, once one of its members is used. */
interface Notes {
  readonly hasPrivateState: boolean;
  /** The objects that came out of members run on the copy. They may go back in as they are. */
  returned?: WeakSet<object>;
}

/** Instances of classes: those with a `[CLONE]` method, errors, and those that cannot be copied. */
export function instanceHandlers(): Handler[] {
  const start = proxyStarter({
    get: getTrap(get),
    set: (target, key, value) => setProperty(enter(target), key, value, runAccessor),
    defineProperty: (target, key) => refuseDefinition(enter(target), key),
  });
  return [
    defineHandler("cloneable", { start, copy: copyCloneable, afterRecipe }),
    defineHandler("error", { start }),
    defineHandler("opaque", { start, copy: undefined, replaceParts: replaceInPlace }),
    dateSubclassHandler(),
  ];
}

/** The caller is seldom the recipe: libraries such as Zod define a member when it is first read. */
function refuseDefinition(state: State, key: PropertyKey): never {
  fail(
    state.scope,
    `${nameOf(state, key)} cannot be defined on a draft; assign to it, or if its class defines it on first use, read it from original(draft) or share the class`,
  );
}

/** No trap sees a function being read from a date, so one that holds any is watched from the start. */
function dateSubclassHandler(): Handler {
  const leaf = leafHandler("dateSubclass", timeOf);
  return {
    ...leaf,
    start(state): object {
      const { base } = state;
      const holdsFunction = (key: PropertyKey): boolean =>
        key !== "constructor" && typeof ownValue(base, key) === "function";
      if (Reflect.ownKeys(base).some(holdsFunction)) watchOriginal(state);
      return leaf.start(state);
    },
  };
}

function copyCloneable(call: string, source: object): object {
  const copy = copyForWrite(call, source, "cloneable");
  // The methods of a subclass of `Map` or `Set` run on this copy, where no trap guards the entries.
  replaceEntries(copy, (entry) => deepCopy(call, entry));
  return copy;
}

/** Whether a member has run on the copy, and so may have put anything in its public fields. */
function isExposed(state: State): boolean {
  return (state.notes as Notes | undefined)?.returned !== undefined;
}

function afterRecipe(state: State): void {
  forEachChild(state.copy as object, "cloneable", (child) => noteAdded(state.scope, child));
}

/** Takes the drafts out of an instance that the recipe made, as `date.add(1, "day")` makes one. */
function replaceInPlace(instance: object, replace: Replacer, call: string): void {
  for (const key of Reflect.ownKeys(instance)) {
    const part = Object.getOwnPropertyDescriptor(instance, key)?.value;
    const value = isObject(part) ? replace(part) : part;
    if (Object.is(value, part) || Reflect.defineProperty(instance, key, { value })) continue;
    // A frozen instance can keep the draft of a date, which is a real date.
    const isReal = stateOf(part) && !recordOf(part) && keysOf(part).length === 0;
    if (!isReal) {
      throw new TypeError(
        `${call}: a frozen ${className(instance)} must hold no draft; pass it current(draft), ${waysOut}`,
      );
    }
  }
  replaceEntries(instance, replace);
}

function get(state: State, key: PropertyKey): unknown {
  const source = latest(state);
  const isOwn = Object.hasOwn(source, key);
  // It mirrors private state, for comparisons, and is no field to keep a draft in.
  if (isOwn && key === STATE) return readOnlyDraftOf(state, source[key]);
  if (isOwn && isExposed(state)) noteAdded(state.scope, source[key]);
  const isError = state.handler.kind === "error";
  // Only a real error is an `[object Error]` without a tag.
  if (isError && key === Symbol.toStringTag && !(key in source)) return "Error";

  const value = getProperty(state, key, runAccessor);
  if (typeof value !== "function" || key === "constructor") return value;
  if (isOwn) return guardOwnFunction(state, key, value as Member);
  const owner = ownerOf(state, key);
  const isMethod = owner && Object.getOwnPropertyDescriptor(owner, key)?.value === value;
  // The methods of `Object.prototype` need no private state.
  return isMethod && Object.getPrototypeOf(owner) ? wrap(key, value as Member) : value;
}

function runAccessor(state: State, key: PropertyKey, accessor: Member, args: unknown[]): unknown {
  return callMember(state, key, accessor, args, args.length === 0);
}

/**
 * An arrow function or a bound method in an instance's field has the original as its `this`.
 * Compiled, an arrow function looks like any other, so the original is watched in every case.
 */
function guardOwnFunction(state: State, key: PropertyKey, fn: Member): unknown {
  if (key === CLONE) return fn;
  const { scope, base } = state;
  if (state.handler.kind === "cloneable") return twinOnCopy(state, key, fn);
  if (writesUnseen(fn, base)) {
    // A method may hand this to a new instance, where it has to work once the recipe is over.
    return (...args: never[]): unknown => {
      if (scope.isOver) return fn(...args);
      throw notCloneable(scope.rules.call, base);
    };
  }
  watchOriginal(state);
  return fn;
}

/** If `[CLONE]` gives the copy a function of its own in this field, that is the one to call. */
function twinOnCopy(state: State, key: PropertyKey, fn: Member): unknown {
  const ofBase = (originalOf(state.base) as Properties)[key];
  const ofCopy = takesThis(fn) ? ofBase : (ensureCopy(state) as Properties)[key];
  const isAssigned = fn.prototype && !isSameCode(fn, ofBase);
  if (ofCopy === ofBase || typeof ofCopy !== "function" || isAssigned) {
    watchOriginal(state);
    return fn;
  }
  return (...args: unknown[]): unknown => {
    // The copy takes no drafts, but a function that may be tied to nothing, like a comparator, does.
    if (!fn.prototype || !args.some(stateOf)) {
      return callOnCopy(checkLive(state), key, ofCopy as Member, args, false);
    }
    watchOriginal(checkLive(state));
    return Reflect.apply(ofBase as Member, state.draft, args);
  };
}

function wrap(key: PropertyKey, method: Member): Member {
  return function (this: unknown, ...args: unknown[]): unknown {
    const receiver = stateOf(this);
    if (!receiver) return Reflect.apply(method, this, args);
    return callMember(checkLive(receiver), key, method, args, key === CLONE);
  };
}

/** Runs a member with the draft as its `this` where that can work, so that it is tracked. */
function callMember(
  state: State,
  key: PropertyKey,
  member: Member,
  args: unknown[],
  onlyReads: boolean,
): unknown {
  if (needsRealInstance(state, member)) return callOnCopy(state, key, member, args, onlyReads);
  try {
    return Reflect.apply(member, state.draft, args);
  } catch (cause) {
    if (!mayComeFromProxy(cause) || cause.message.startsWith(`${state.scope.rules.call}: `)) {
      throw cause;
    }
    const advice =
      state.handler.kind === "cloneable"
        ? "have [CLONE] read that state, or share the class if it never changes"
        : waysOut;
    fail(
      state.scope,
      `${nameOf(state, key)} failed on a draft (${cause.message}); if it needs private state, ${advice}, or use original(draft)`,
      { cause },
    );
  }
}

/**
 * Engines and compilers word their refusal of a proxy in many ways, so the message is not matched.
 * A subclass of `TypeError`, or one with properties, is the member's own and reaches the caller.
 */
function mayComeFromProxy(cause: unknown): cause is TypeError {
  if (!isObject(cause)) return false;
  if ((cause as Properties).code === "ERR_INVALID_THIS") return true;
  return isErrorPrototype(Object.getPrototypeOf(cause) ?? {}, "TypeError") && !keysOf(cause).length;
}

/** A proxy cannot stand in for an object with private members or internal slots. */
function needsRealInstance(state: State, member: Member): boolean {
  if (state.handler.kind !== "cloneable") return false;
  return notesOf(state).hasPrivateState || reachesPrivateMembers(member, state.base);
}

function notesOf(state: State): Notes {
  state.notes ??= { hasPrivateState: failsOnProxy(originalOf(state.base) as Cloneable) };
  return state.notes as Notes;
}

/** A `[CLONE]` method has to read private state to copy it, and cannot through a proxy. */
function failsOnProxy(instance: Cloneable): boolean {
  const proxy = new Proxy(instance, {
    get(target, key, receiver): unknown {
      const value: unknown = Reflect.get(target, key, receiver);
      // Loose mode lets a proxy through, but the objects in private fields must not become drafts.
      if (isObject(value) && isLoosePrivateKey(key)) throw new TypeError();
      return value;
    },
  });
  return !succeeds(() =>
    instance[CLONE].length ? (proxy as DeepCloneable)[CLONE]((part) => part) : proxy[CLONE](),
  );
}

/** Runs a member on the real copy. Nothing sees what it does there, so it counts as a change. */
function callOnCopy(
  state: State,
  key: PropertyKey,
  member: Member,
  args: unknown[],
  onlyReads: boolean,
): unknown {
  const notes = notesOf(state);
  const copies = args.map((arg) =>
    isObject(arg) && !notes.returned?.has(arg) ? copyArgument(state, arg) : arg,
  );
  const copy = (onlyReads ? ensureCopy(state) : markChanged(state)) as Properties;
  // With drafts in its public fields, the member cannot reach the base through them.
  for (const field of fieldsOf(copy, "cloneable")) {
    if (isExposed(state)) noteAdded(state.scope, copy[field]);
    const value = readOwn(state, field, copy[field]);
    // `[CLONE]` passed this function on, and the member may call it.
    if (typeof value === "function" && value === ownValue(state.base, field)) watchOriginal(state);
  }
  if (!notes.returned) noteUntrapped(state);
  notes.returned ??= new WeakSet();
  const result: unknown = Reflect.apply(member, copy, copies);
  if (result === copy) return state.draft;
  const isShared = isObject(result) && !state.scope.rules.handlerOf(result);
  if (Object(result) === result && key !== CLONE && !isShared && !stateOf(result)) {
    // It may be private state itself, which the recipe can now write to.
    markChanged(state);
    notes.returned.add(result as object);
  }
  return result;
}

/** Whatever goes into private state is out of reach: it must be neither a draft nor someone else's. */
function copyArgument({ scope, base }: State, argument: object): object {
  search(scope, [argument], (_part, _holder, draft) => {
    // Given a copy in place of a draft, `from.transferTo(to)` would lose its write to `to`.
    if (!draft) return;
    fail(
      scope,
      `an argument to ${className(base)}, which has private state, must hold no draft; pass current(draft)`,
    );
  });
  return deepCopy(scope.rules.call, argument);
}
