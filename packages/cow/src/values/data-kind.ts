import { type BuiltInKind, builtInKindOf } from "./built-ins.ts";
import { CLONE, type Cloneable } from "./cloneable.ts";
import { isDeclaredShared } from "./share.ts";

/** The kinds that can be told without looking into a class. */
export type DataKind = BuiltInKind | "object" | "array" | "cloneable" | "shared";

const kindsByPrototype: WeakMap<object, BuiltInKind> = /* @__PURE__ */ new WeakMap();

/**
 * Sorts an object of any realm, for code that copies no instance. Only `kindOf` knows the host's
 * classes, and whether an error or a subclass of `Date` can be copied.
 */
export function dataKindOf(value: object): DataKind {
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
    kind = builtInKindOf(value, prototype);
    kindsByPrototype.set(prototype, kind);
  }
  // Iterators have no class either, but they have a tag.
  return kind === "record" && Symbol.toStringTag in value ? "opaque" : kind;
}
