import { DRAFT } from "../../values/draft-brand.ts";
import { getProperty } from "../access.ts";
import { latest } from "../copy.ts";
import { defineHandler, propertiesOf } from "../handler.ts";
import { readOwn } from "../own-properties.ts";
import { getTrap, proxyStarter } from "../proxy.ts";
import { checkLive, type Handler, type State } from "../state.ts";

/** Plain data, whatever its prototype. */
export function objectHandlers(): Handler[] {
  return [
    defineHandler("object", {
      start: proxyStarter({ get }),
      copy: (_call, source) => ({ ...source }),
      partsOf: propertiesOf,
    }),
    defineHandler("record", { start: proxyStarter({ get: getTrap(getProperty) }) }),
  ];
}

function get(state: State, key: PropertyKey): unknown {
  if (key === DRAFT) return state;
  const source = latest(checkLive(state));
  const value = source[key];
  // `Object.prototype` has no getter that matters, so a primitive can be returned unexamined.
  if (typeof value !== "object") return value;
  return Object.hasOwn(source, key) ? readOwn(state, key, value) : getProperty(state, key);
}
