import { isObject } from "@borrowkit/common";
import { replaceChildren, replaceElements } from "../../values/children.ts";
import { forgetDensity, isKnownDense } from "../../values/dense-arrays.ts";
import { type Properties, symbolsOf } from "../../values/properties.ts";
import { setProperty } from "../access.ts";
import { arrayMethods, callNative, elementsOf } from "../array-methods.ts";
import { watchList } from "../change-check.ts";
import { contentsOf, ensureCopy, latest } from "../copy.ts";
import { defineHandler } from "../handler.ts";
import { deleteOwn } from "../own-properties.ts";
import { enter, proxyStarter } from "../proxy.ts";
import { type Handler, originalOf, type State, stateOf } from "../state.ts";
import { arrayGetTrap } from "../traps.ts";

/** Arrays, with their holes and named keys. */
export function arrayHandler(): Handler {
  return defineHandler("array", {
    start: proxyStarter({ get: arrayGetTrap(arrayMethods(search)), set, deleteProperty }),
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
