import { copyForWrite } from "../clone/copy-for-write.ts";
import { collectionPrototype, replaceChildren } from "../values/children.ts";
import type { Kind } from "../values/kind.ts";
import { watchList } from "./change-check.ts";
import type { Handler } from "./state.ts";

/** A handler that treats a value as its properties and entries, except where `own` says otherwise. */
export function defineHandler(kind: Kind, own: Pick<Handler, "start"> & Partial<Handler>): Handler {
  return {
    // Every member is listed, so that all handlers have one layout and calling them stays fast.
    kind,
    addNotes: undefined,
    afterRecipe: undefined,
    finish: undefined,
    copy: (call, source) => copyForWrite(call, source, kind),
    copyToRead: (source) => copyForWrite("current", source, kind),
    partsOf: propertiesAndEntries,
    replaceParts: (holder, replace) => replaceChildren(holder, kind, replace),
    watch: (value) => watchList(() => [...allKeysOf(value), ...propertiesAndEntries(value)]),
    ...own,
  };
}

/** The values of the own properties. Hidden ones count, and getters are not run. */
export function propertiesOf(holder: object): unknown[] {
  const parts: unknown[] = allKeysOf(holder);
  for (let index = 0; index < parts.length; index++) {
    parts[index] = Object.getOwnPropertyDescriptor(holder, parts[index] as PropertyKey)?.value;
  }
  return parts;
}

function propertiesAndEntries(holder: object): unknown[] {
  const parts = propertiesOf(holder);
  collectionPrototype(holder)?.forEach.call(holder, (value, key) => parts.push(key, value));
  return parts;
}

/** In V8 these two together are faster than `Reflect.ownKeys`. */
function allKeysOf(holder: object): PropertyKey[] {
  const names: PropertyKey[] = Object.getOwnPropertyNames(holder);
  const symbols = Object.getOwnPropertySymbols(holder);
  return symbols.length > 0 ? names.concat(symbols) : names;
}
