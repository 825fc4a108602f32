import { bytesOf, isObject } from "@borrowkit/common";
import { classPrototypes, isDate, timeOf } from "../../values/built-ins.ts";
import { isSameBytes } from "../../values/bytes.ts";
import { collectionPrototype } from "../../values/children.ts";
import { className, waysOut } from "../../values/classes.ts";
import { type Kind, kindOf } from "../../values/kind.ts";
import { isSameList } from "../change-check.ts";
import { isOutsider } from "../create.ts";
import { fail, originalOf, type Scope, type State, stateOf } from "../state.ts";

/** Puts back one part of an object as it was, and returns whether it had changed. */
type Restore = () => boolean;

/** For each object that a recipe watches, the instance that it was found in and how to restore it. */
type Watched = Map<object, { instance: object; restores: Restore[] }>;

const watchedByScope: WeakMap<Scope, Watched> = /* @__PURE__ */ new WeakMap();

/**
 * A function in a field may be a closure over the original, and so write to it past every trap.
 * This remembers the original and all that it holds. If the recipe changes any of that, the change
 * is undone when the recipe ends, and refused. The function itself is left as it is, so that `===`
 * and `new` work on it.
 */
export function watchOriginal(state: State): void {
  // The recipe may write directly to an object that it brought in.
  if (isOutsider(state)) return;
  const watched = watchedByScope.get(state.scope) ?? startWatching(state.scope);
  const instance = originalOf(state.base) as object;
  const pending: unknown[] = [instance];
  while (pending.length > 0) {
    const part = pending.pop();
    if (!isObject(part) || watched.has(part) || stateOf(part)) continue;
    const kind = kindOf(part);
    if (kind !== "shared") watched.set(part, { instance, restores: remember(part, kind, pending) });
  }
}

function startWatching(scope: Scope): Watched {
  const watched: Watched = new Map();
  watchedByScope.set(scope, watched);
  scope.restoreBase = (): void => {
    watchedByScope.delete(scope);
    let changed: object | undefined;
    watched.forEach(({ instance, restores }) => {
      for (const restore of restores) if (restore()) changed ??= instance;
    });
    if (!changed) return;
    fail(
      scope,
      `a function in a field of ${className(changed)} wrote to the original, and that was undone; make it a method, and ${waysOut}`,
    );
  };
  return watched;
}

/** Also adds what `value` holds to `parts`. */
function remember(value: object, kind: Kind, parts: unknown[]): Restore[] {
  if (kind === "url") return [rememberUrl(value as URL | URLSearchParams)];
  if (kind === "buffer" || ArrayBuffer.isView(value)) return [rememberBytes(value as ArrayBuffer)];
  const restores = [rememberProperties(value, parts)];
  // `kind` does not show a date that has `[CLONE]`, or cannot be copied.
  const root = classPrototypes(Object.getPrototypeOf(value)).pop();
  if (root && Object.hasOwn(root, "setTime") && isDate(value, root)) {
    restores.push(rememberTime(value, root as Date));
  }
  const native = collectionPrototype(value);
  if (native) restores.push(rememberEntries(value, native, parts));
  return restores;
}

function rememberProperties(holder: object, parts: unknown[]): Restore {
  const read = (): [PropertyKey, PropertyDescriptor][] =>
    Reflect.ownKeys(holder).map((key) => [key, Object.getOwnPropertyDescriptor(holder, key) ?? {}]);
  const before = read();
  const flatten = (properties: typeof before): unknown[] =>
    properties.flatMap(([key, { value, get }]) => [key, value, get]);
  for (const [, { value }] of before) parts.push(value);
  return () => {
    if (isSameList(flatten(before), flatten(read()))) return false;
    // All are removed first, which restores their order too.
    for (const key of Reflect.ownKeys(holder)) Reflect.deleteProperty(holder, key);
    for (const [key, descriptor] of before) Reflect.defineProperty(holder, key, descriptor);
    return true;
  };
}

function rememberEntries(holder: object, native: Map<unknown, unknown>, parts: unknown[]): Restore {
  const read = (): unknown[] => {
    const items: unknown[] = [];
    native.forEach.call(holder, (value, key) => items.push(key, value));
    return items;
  };
  const before = read();
  for (const item of before) parts.push(item);
  return () => {
    if (isSameList(before, read())) return false;
    native.clear.call(holder);
    const insert = native.set ?? Set.prototype.add;
    for (let at = 0; at < before.length; at += 2) insert.call(holder, before[at], before[at + 1]);
    return true;
  };
}

function rememberTime(date: object, native: Date): Restore {
  const before = timeOf(date);
  return () => {
    if (Object.is(before, timeOf(date))) return false;
    native.setTime.call(date, before);
    return true;
  };
}

function rememberBytes(value: ArrayBuffer): Restore {
  const before = bytesOf(value).slice();
  return () => {
    const now = bytesOf(value);
    if (isSameBytes(before, now)) return false;
    if (now.length >= before.length) now.set(before);
    return true;
  };
}

function rememberUrl(url: URL | URLSearchParams): Restore {
  const before = `${url}`;
  return () => {
    if (`${url}` === before) return false;
    if ("href" in url) url.href = before;
    else {
      for (const key of Array.from(url.keys())) url.delete(key);
      new URLSearchParams(before).forEach((value, key) => void url.append(key, value));
    }
    return true;
  };
}
