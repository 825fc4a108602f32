import { type DataKind, dataKindOf } from "./data-kind.ts";
import { hostKindOf } from "./host-classes.ts";
import { hidesState, holdsTiedFunction } from "./private-state.ts";

/** The built-ins that keep their contents where no property shows them. */
export type LeafKind = "date" | "dateSubclass" | "regexp" | "url" | "buffer" | "view";

/**
 * How an object is copied. An `object` is the common case, whose prototype is `Object.prototype`; a
 * `record` is plain data with another. An `opaque` instance cannot be copied, and a `shared` one
 * need not be.
 */
export type Kind = DataKind | "url";

const kindsByPrototype: WeakMap<object, Kind> = /* @__PURE__ */ new WeakMap();

/** Sorts an object of any realm. */
export function kindOf(value: object): Kind {
  const kind = dataKindOf(value);
  if (kind !== "opaque" && kind !== "error" && kind !== "dateSubclass") return kind;
  const byClass = kindByClass(value, Object.getPrototypeOf(value));
  return byClass === "dateSubclass" && holdsTiedFunction(value) ? "opaque" : byClass;
}

/** What its class makes of an instance that is not plain data. The first instance decides. */
export function kindByClass(value: object, prototype: object): Kind {
  let kind = kindsByPrototype.get(prototype);
  if (!kind) {
    kind = hostKindOf(prototype) ?? dataKindOf(value);
    if ((kind === "error" || kind === "dateSubclass") && hidesState(value, kind)) kind = "opaque";
    kindsByPrototype.set(prototype, kind);
  }
  return kind;
}
