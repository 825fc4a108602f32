import { copyObject } from "../../values/copy-object.ts";
import { getProperty } from "../access.ts";
import { defineHandler, propertiesOf } from "../handler.ts";
import { getTrap, proxyStarter } from "../proxy.ts";
import type { Handler } from "../state.ts";
import { getFromObject } from "../traps.ts";

/** Plain data, whatever its prototype. */
export function objectHandlers(): Handler[] {
  return [
    defineHandler("object", {
      start: proxyStarter({ get: getFromObject }),
      copy: (_call, source) => copyObject(source),
      partsOf: propertiesOf,
    }),
    defineHandler("record", { start: proxyStarter({ get: getTrap(getProperty) }) }),
  ];
}
