import { type BuiltInKind, builtInKindOf } from "./built-ins.ts";
import { CLONE, type Cloneable } from "./cloneable.ts";
import { hostKindOf } from "./host-classes.ts";
import { hidesState, holdsTiedFunction } from "./private-state.ts";
import { isDeclaredShared } from "./share.ts";

/** The built-ins that keep their contents where no property shows them. */
export type LeafKind = "date" | "dateSubclass" | "regexp" | "url" | "buffer" | "view";

/**
 * How an object is copied. An `object` is the common case, whose prototype is `Object.prototype`; a
 * `record` is plain data with another. An `opaque` instance cannot be copied, and a `shared` one
 * need not be.
 */
export type Kind = BuiltInKind | "object" | "array" | "url" | "cloneable" | "shared";

const kindsByPrototype: WeakMap<object, Kind> = /* @__PURE__ */ new WeakMap();

/** Sorts an object of any realm. */
export function kindOf(value: object): Kind {
  const prototype: object | null = Object.getPrototypeOf(value);
  const isArray = Array.isArray(value);
  // Every realm's `Array.prototype` is itself an array, and no subclass's is.
  const isPlain =
    !prototype || (isArray ? Array.isArray(prototype) : prototype === Object.prototype);
  if (!isPlain && isDeclaredShared(value, prototype)) return "shared";
  if (typeof (value as Partial<Cloneable>)[CLONE] === "function") return "cloneable";
  if (isArray) return isPlain ? "array" : "opaque";
  if (isPlain) return prototype ? "object" : "record";

  const kind = kindByClass(value, prototype);
  if (kind === "dateSubclass" && holdsTiedFunction(value)) return "opaque";
  // Iterators have no class either, but they have a tag.
  return kind === "record" && Symbol.toStringTag in value ? "opaque" : kind;
}

/** What the class of an instance makes it, whatever its fields hold. The first instance decides. */
export function kindByClass(value: object, prototype: object): Kind {
  let kind = kindsByPrototype.get(prototype);
  if (!kind) {
    kind = hostKindOf(prototype) ?? builtInKindOf(value, prototype);
    if ((kind === "error" || kind === "dateSubclass") && hidesState(value, kind)) kind = "opaque";
    kindsByPrototype.set(prototype, kind);
  }
  return kind;
}
