import { handlers } from "../draft/handlers/index.ts";
import type { DraftRules, Handler } from "../draft/state.ts";
import { keysOf, type Properties, put } from "../values/properties.ts";
import { immerKindOf } from "./draftable.ts";

/** Immer's rules, for the engine behind `edit`. */
export const rules: DraftRules = /* @__PURE__ */ createRules();

function createRules(): DraftRules {
  const object: Handler = { ...(handlers.object as Handler), copy: copyObject };
  return {
    call: "produce",
    handlerOf(value): Handler | undefined {
      const kind = immerKindOf(value);
      return kind === "object" ? object : handlers[kind];
    },
    trustsFrozen: true,
  };
}

/** Here most objects are frozen, and V8 spreads those several times slower than a loop copies them. */
function copyObject(_call: string, source: object): object {
  if (Object.isExtensible(source)) return { ...source };
  const copy: Properties = {};
  for (const key of keysOf(source)) {
    const value = (source as Properties)[key];
    if (key === "__proto__") put(copy, key, value);
    else copy[key] = value;
  }
  return copy;
}
