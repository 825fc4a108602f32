import { getProperty } from "../access.ts";
import { latest } from "../copy.ts";
import { defineHandler, propertiesOf } from "../handler.ts";
import { readOwn } from "../own-properties.ts";
import { proxyStarter } from "../proxy.ts";
import type { Handler, State } from "../state.ts";

/** Plain data, whatever its prototype. */
export function objectHandlers(): Handler[] {
  return [
    defineHandler("object", {
      start: proxyStarter({ get }),
      copy: (_call, source) => ({ ...source }),
      partsOf: propertiesOf,
    }),
    defineHandler("record", { start: proxyStarter({ get: getProperty }) }),
  ];
}

function get(state: State, key: PropertyKey): unknown {
  const source = latest(state);
  const value = source[key];
  // `Object.prototype` has no getter that matters, so a primitive can be returned unexamined.
  if (typeof value !== "object") return value;
  return Object.hasOwn(source, key) ? readOwn(state, key, value) : getProperty(state, key);
}
