// The `get` traps of objects and arrays, which every other speed depends on.

import { DRAFT } from "../values/draft-brand.ts";
import { getProperty } from "./access.ts";
import type { ArrayMethods } from "./array-methods.ts";
import { ensureCopy, latest } from "./copy.ts";
import { isOutsider } from "./create.ts";
import { readOwn } from "./own-properties.ts";
import { checkLive, type State } from "./state.ts";

/** The `get` trap of an object whose prototype is `Object.prototype`. */
export function getFromObject(state: State, key: PropertyKey): unknown {
  if (key === DRAFT) return state;
  const source = latest(checkLive(state));
  const value = source[key];
  // `Object.prototype` has no getter that matters, so a primitive can be returned unexamined.
  if (typeof value !== "object") return value;
  return Object.hasOwn(source, key) ? readOwn(state, key, value) : getProperty(state, key);
}

/** The `get` trap of an array. The overrides of a subclass take precedence over `methods`. */
export function arrayGetTrap(
  methods: ArrayMethods,
): (target: [State], key: PropertyKey) => unknown {
  return (target, key) => {
    const state = target[0];
    if (key === DRAFT) return state;
    const source = latest(checkLive(state));
    const value = source[key];
    if (typeof value !== "object" && typeof value !== "function") return value;
    if (!Object.hasOwn(source, key)) {
      // Every realm's `Array.prototype` is itself an array, and no subclass's is.
      const isOverride =
        value !== Array.prototype[key as "map"] && !Array.isArray(Object.getPrototypeOf(source));
      return (!isOverride && methods[key]) || getProperty(state, key);
    }
    // A second child is likely one of many, and the copy is the cheapest place to keep those.
    if (state.children && !isOutsider(state)) ensureCopy(state);
    return readOwn(state, key, latest(state)[key]);
  };
}
