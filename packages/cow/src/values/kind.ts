import { isTiedFunction, nativeName, sourceOf, usesPrivateMembers } from "./classes.ts";
import { CLONE, type Cloneable } from "./cloneable.ts";
import { isDeclaredShared } from "./share.ts";

/** The built-ins that keep their contents where no property shows them. */
export type LeafKind = "date" | "dateSubclass" | "regexp" | "url" | "buffer" | "view";

/**
 * How an object is copied. An `object` is the common case, whose prototype is `Object.prototype`; a
 * `record` is plain data with another. An `opaque` instance cannot be copied, and a `shared` one
 * need not be.
 */
export type Kind =
  | LeafKind
  | "object"
  | "record"
  | "array"
  | "map"
  | "set"
  | "error"
  | "cloneable"
  | "opaque"
  | "shared";

const builtIns: Record<string, Kind> = {
  Map: "map",
  Set: "set",
  Date: "date",
  RegExp: "regexp",
  ArrayBuffer: "buffer",
  SharedArrayBuffer: "buffer",
};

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

  let kind = kindsByPrototype.get(prototype);
  if (!kind) {
    kind = kindOfInstance(value, prototype);
    kindsByPrototype.set(prototype, kind);
  }
  if (kind === "dateSubclass" && Object.values(value).some(isTiedFunction)) return "opaque";
  // Iterators have no class either, but they have a tag.
  return kind === "record" && Symbol.toStringTag in value ? "opaque" : kind;
}

/** A subclass of a built-in may hide state, so only those of `Error` and `Date` are copied. */
function kindOfInstance(value: object, prototype: object): Kind {
  let kind: Kind = "record";
  let hidesState = false;
  for (let at: object | null = prototype; at; at = Object.getPrototypeOf(at)) {
    const tag = platformTag(at);
    if (/^(Blob|File|Promise|DOMException)$|^(Temporal|Intl)\./.test(tag)) return "shared";
    const type = Object.hasOwn(at, "constructor") && at.constructor;
    if (typeof type !== "function") continue;
    const name = nativeName(type);
    if (at === prototype) {
      if (tag === "URL" || tag === "URLSearchParams") return "url";
      if (ArrayBuffer.isView(value) && (name || Object.hasOwn(type, "isBuffer"))) return "view";
      if (name && Object.hasOwn(builtIns, name)) return builtIns[name] as Kind;
    }
    if (name === "Error" && !hidesState) return "error";
    if (name === "Date" && !hidesState) return "dateSubclass";
    if (name !== "Object") kind = "opaque";
    // The second is state in a `WeakMap` that is keyed by the instance.
    hidesState ||= usesPrivateMembers(type) || sourceOf(type).includes(".set(this,");
  }
  return kind;
}

/**
 * Runtimes write some of their classes in JavaScript, so the source does not give those away. Their
 * tag does: it is a read-only value, where a user's class has a getter or a field.
 */
function platformTag(prototype: object): string {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return tag?.writable === false ? String(tag.value) : "";
}
