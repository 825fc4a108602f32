import {
  copyObject,
  type Dialect,
  getFromObject,
  getProperty,
  getTrap,
  type Handler,
  proxyStarter,
  replaceElements,
  replaceEntries,
  symbolsOf,
} from "../engine.ts";
import type { StrictMode } from "../types.ts";
import { startArray } from "./arrays.ts";
import { clearAssigned, replaceAt } from "./assigned.ts";
import { copyArray, copyProperties } from "./copies.ts";
import { containerOf } from "./draftable.ts";
import { plugIns, refuseDisabled } from "./plug-ins.ts";

/** Immer's rules, with the settings of one instance of `Immer`. */
export interface Settings extends Dialect {
  strictCopy: StrictMode;
  strictIteration: boolean;
}

type Start = Handler["start"];

const startObject: Start = /* @__PURE__ */ proxyStarter({ get: getFromObject });
const startInstance: Start = /* @__PURE__ */ proxyStarter({
  get: /* @__PURE__ */ getTrap(getProperty),
});

/** Immer's defaults. */
export function createSettings(): Settings {
  const copyStrictly = (source: object): object => copyProperties(source, settings.strictCopy);
  const replaceProperties: Handler["replaceParts"] = (holder, replace) => {
    const keys: PropertyKey[] = settings.strictCopy
      ? Reflect.ownKeys(holder)
      : (Object.keys(holder) as PropertyKey[]).concat(symbolsOf(holder));
    replaceAt(holder, keys, replace);
  };
  const plain = handler(
    "object",
    startObject,
    (source) => (settings.strictCopy === true ? copyStrictly(source) : copyObject(source)),
    replaceProperties,
  );
  const handlers = {
    object: handler("record", startInstance, copyStrictly, replaceProperties),
    array: handler("array", startArray, copyArray, (array, replace) =>
      replaceElements(array as unknown[], replace),
    ),
    map: collectionHandler("map", (source: Map<unknown, unknown>) => new Map(source)),
    set: collectionHandler("set", (source: Set<unknown>) => new Set(source)),
  };
  const settings: Settings = {
    rules: {
      call: "produce",
      handlerOf(value): Handler | undefined {
        if (Array.isArray(value)) return handlers.array;
        if (Object.getPrototypeOf(value) === Object.prototype) return plain;
        const kind = containerOf(value);
        return kind && handlers[kind];
      },
      draftsAll: false,
      trustsFrozen: true,
      clearAdded: (scope, added, resolve) =>
        clearAssigned(scope, added, resolve, settings.strictIteration),
    },
    containerOf,
    freezingKindOf: containerOf,
    followsImmer: true,
    patchMaker: (call) => plugIns.patches ?? refuseDisabled(call, "patches", "enablePatches"),
    autoFreeze: true,
    strictCopy: false,
    strictIteration: false,
  };
  return settings;
}

/** The settings of the functions that belong to no instance of `Immer`. */
export const defaults: Settings = /* @__PURE__ */ createSettings();

function handler<T extends object>(
  kind: Handler["kind"],
  start: Start,
  copy: (source: T) => object,
  replaceParts: Handler["replaceParts"],
): Handler {
  return {
    kind,
    start,
    copy: (_call, source) => copy(source as T),
    copyToRead: copy as Handler["copyToRead"],
    replaceParts,
    addNotes: undefined,
    afterRecipe: undefined,
    finish: undefined,
  };
}

/** Without the plug-in, a collection can still be assigned, frozen and copied by `current`. */
function collectionHandler<T extends object>(
  kind: "map" | "set",
  copy: (source: T) => object,
): Handler {
  const start: Start = (state) =>
    plugIns.collections?.start(state) ?? refuseDisabled("produce", "Map and Set", "enableMapSet");
  return {
    ...handler(kind, start, copy, replaceEntries),
    addNotes: (state, contents) => plugIns.collections?.addNotes?.(state, contents),
    finish: (state, resolve) => plugIns.collections?.finish?.(state, resolve),
  };
}
