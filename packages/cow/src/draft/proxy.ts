import { INSPECT } from "@borrowkit/common";
import { DRAFT } from "../draft-brand.ts";
import type { Properties } from "../properties.ts";
import { setProperty } from "./access.ts";
import { contentsOf, latest } from "./copy.ts";
import { deleteOwn } from "./own-properties.ts";
import { checkLive, fail, type State, stateOf } from "./state.ts";

/** `Array.isArray` looks at a proxy's target, and no trap can answer for it. */
type Target = State | [State];

/** How the properties of one kind of draft are reached. */
export interface Access {
  get(state: State, key: PropertyKey): unknown;
  set?(state: State, key: PropertyKey, value: unknown): boolean;
  remove?(state: State, key: PropertyKey): boolean;
}

/** The `start` of a handler whose drafts are proxies. */
export function proxyStarter(access: Access): (state: State) => object {
  const traps = trapsFor(access);
  return (state) => {
    const target: Target = Array.isArray(state.base) ? [state] : state;
    // `console.log` goes round the traps, and asks the target.
    (target as unknown as Properties)[INSPECT] = print;
    return new Proxy(target, traps);
  };
}

function trapsFor({ get, set = setProperty, remove = deleteOwn }: Access): ProxyHandler<Target> {
  return {
    get: (target, key) => (key === DRAFT ? stateIn(target) : get(enter(target), key)),
    set: (target, key, value) => set(enter(target), key, value),
    deleteProperty: (target, key) => remove(enter(target), key),
    getOwnPropertyDescriptor(target, key): PropertyDescriptor | undefined {
      const state = enter(target);
      const descriptor = Reflect.getOwnPropertyDescriptor(latest(state), key);
      // Always data: the base's own value, getter and setter would each be a way into it.
      return (
        descriptor && {
          value: get(state, key),
          writable: true,
          enumerable: descriptor.enumerable === true,
          configurable: !(key === "length" && Array.isArray(target)),
        }
      );
    },
    has: (target, key) => key in latest(enter(target)),
    ownKeys: (target) => Reflect.ownKeys(latest(enter(target))),
    getPrototypeOf: (target) => Object.getPrototypeOf(enter(target).base),
    defineProperty: refuse,
    setPrototypeOf: refuse,
    preventExtensions: refuse,
  };
}

function stateIn(target: Target): State {
  return Array.isArray(target) ? target[0] : target;
}

/** One flag ends all of a recipe's drafts, which is cheaper than making each revocable. */
function enter(target: Target): State {
  return checkLive(stateIn(target));
}

function refuse(target: Target): never {
  fail(
    stateIn(target).scope,
    "a draft cannot be frozen, given a prototype or passed to defineProperty; assign to it instead",
  );
}

/** A draft prints as what it holds. Runtimes differ on whether `this` is the proxy or its target. */
function print(this: Target): unknown {
  const state = stateOf(this) ?? stateIn(this);
  return state.scope.isOver ? "[Draft of an ended recipe]" : contentsOf(state);
}
