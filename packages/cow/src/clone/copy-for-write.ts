import { isObject } from "@borrowkit/common";
import { copyArray } from "../values/dense-arrays.ts";
import type { Kind } from "../values/kind.ts";
import { fieldsOf, type Properties } from "../values/properties.ts";
import { shallowCopy } from "../values/shallow-copy.ts";
import { copyInstance } from "./clone.ts";

/** A copy that is about to be written to, and shares all its public children with `source`. */
export function copyForWrite(call: string, source: object, kind: Kind): object {
  if (kind === "array") return copyArray(call, source as unknown[]);
  if (kind !== "cloneable") return shallowCopy(call, source, kind);
  const copy = copyInstance(call, source);
  // Undoes the copying of public fields by a deep `[CLONE]` method.
  for (const key of fieldsOf(source, kind)) {
    const value = (source as Properties)[key];
    if (isObject(value) && Object.hasOwn(copy, key)) Reflect.defineProperty(copy, key, { value });
  }
  return copy;
}
