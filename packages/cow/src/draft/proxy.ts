import { INSPECT } from "@borrowkit/common";
import { DRAFT } from "../values/draft-brand.ts";
import type { Properties } from "../values/properties.ts";
import { setProperty } from "./access.ts";
import { contentsOf, latest } from "./copy.ts";
import { deleteOwn } from "./own-properties.ts";
import { checkLive, fail, State, stateOf } from "./state.ts";

/** `Array.isArray` looks at a proxy's target, and no trap can answer for it. */
type Target = State | [State];

/** The traps that differ from kind to kind. `get` must answer `DRAFT` with the draft's state. */
type OwnTraps = ProxyHandler<Target> & { get(target: Target, key: PropertyKey): unknown };

/** The `start` of a handler whose drafts are proxies. */
export function proxyStarter(own: OwnTraps): (state: State) => object {
  const traps: ProxyHandler<Target> = {
    set: (target, key, value) => setProperty(enter(target), key, value),
    deleteProperty: (target, key) => deleteOwn(enter(target), key),
    getOwnPropertyDescriptor(target, key): PropertyDescriptor | undefined {
      const descriptor = Reflect.getOwnPropertyDescriptor(latest(enter(target)), key);
      // Always data: the base's own value, getter and setter would each be a way into it.
      return (
        descriptor && {
          value: own.get(target, key),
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
    ...own,
  };
  printable(State.prototype);
  return (state) => new Proxy(Array.isArray(state.base) ? printable([state]) : state, traps);
}

/** The `get` trap that calls `get`. Objects and arrays spell theirs out, which is faster. */
export function getTrap(get: (state: State, key: PropertyKey) => unknown): OwnTraps["get"] {
  return (target, key) => (key === DRAFT ? stateIn(target) : get(enter(target), key));
}

/** `console.log` goes round the traps, and asks the target. */
function printable(target: Target): Target {
  (target as unknown as Properties)[INSPECT] = print;
  return target;
}

function stateIn(target: Target): State {
  return Array.isArray(target) ? target[0] : target;
}

/** One flag ends all of a recipe's drafts, which is cheaper than making each revocable. */
export function enter(target: Target): State {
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
