import { define, type Properties, symbolsOf } from "./properties.ts";

/** With more keys than this an object is a table, which V8 spreads several times slower. */
const fewKeys = 128;

/** What `{ ...source }` gives. */
export function copyObject(source: object): object {
  const keys: PropertyKey[] = Object.keys(source);
  if (keys.length <= fewKeys) return { ...source };
  // Without a prototype an object starts as a hash table, and no layout is made for each new key.
  // Numbers, which are listed first, are stored apart and need no layout.
  const copy: Properties = Number(keys[0]) >= 0 ? {} : Object.create(null);
  for (const key of keys.concat(symbolsOf(source))) {
    const value = (source as Properties)[key];
    if (key === "__proto__") define(copy, key, value, true);
    else copy[key] = value;
  }
  return Object.setPrototypeOf(copy, Object.prototype);
}
