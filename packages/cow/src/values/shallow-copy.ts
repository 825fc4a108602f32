import { bytesOf } from "@borrowkit/common";
import { copyBuffer, viewLike } from "./bytes.ts";
import { notCloneable } from "./classes.ts";
import type { Kind } from "./kind.ts";
import {
  define,
  fieldsOf,
  hasHiddenFields,
  isEnumerable,
  type Properties,
  put,
} from "./properties.ts";

/**
 * A new object with the same prototype and children, of any kind that needs no `[CLONE]` method.
 * Getters are read, and become data. A caller that has listed the `fields` can pass them.
 */
export function shallowCopy(
  call: string,
  source: object,
  kind: Kind,
  fields?: PropertyKey[],
): object {
  if (kind === "object") return { ...source };
  if (kind === "record") return withPrototypeOf(source, { ...source });
  return withFieldsOf(source, copyBuiltIn(call, source, kind), kind, fields);
}

/** Copies an array that has every index and no other key. */
export function copyDense(array: unknown[]): object {
  // V8 slices a frozen array one element at a time, but `from` copies it in one go.
  const copy = Object.isExtensible(array) ? Array.prototype.slice.call(array) : Array.from(array);
  return withPrototypeOf(array, copy);
}

/** Gives `copy` the prototype and the properties of `source`. */
export function withFieldsOf(
  source: object,
  copy: object,
  kind: Kind,
  fields: PropertyKey[] = fieldsOf(source, kind),
): object {
  for (const key of fields) {
    const value = (source as Properties)[key];
    if (hasHiddenFields(kind)) define(copy, key, value, isEnumerable(source, key));
    else put(copy, key, value);
  }
  return withPrototypeOf(source, copy);
}

/** Gives `copy` the prototype of `source`, which may be null or from another realm. */
function withPrototypeOf(source: object, copy: object): object {
  const prototype: object | null = Object.getPrototypeOf(source);
  return prototype === Object.getPrototypeOf(copy) ? copy : Object.setPrototypeOf(copy, prototype);
}

function copyBuiltIn(call: string, source: object, kind: Kind): object {
  switch (kind) {
    case "array":
      return new Array((source as unknown[]).length);
    case "map":
      return new Map(source as Map<unknown, unknown>);
    case "set":
      return new Set(source as Set<unknown>);
    case "date":
    case "dateSubclass":
      return new (builtInClassOf(source))(source);
    case "url":
      return new (builtInClassOf(source))(`${source}`);
    case "regexp":
      return Object.assign(new RegExp(source as RegExp), {
        lastIndex: Number((source as RegExp).lastIndex),
      });
    case "view":
      return viewLike(source as Uint8Array, bytesOf(source as Uint8Array).slice().buffer, 0);
    case "buffer":
      return copyBuffer(source as ArrayBuffer);
    case "error": {
      // A real error, for the code that checks. In Firefox, `stack` is not an own property.
      const error = new Error();
      define(error, "stack", (source as Error).stack, false);
      return error;
    }
    default:
      throw notCloneable(call, source);
  }
}

/** The class just below `Object`. Fake timers and imitations of the DOM replace the global one. */
function builtInClassOf(source: object): new (from: unknown) => object {
  let prototype = Object.getPrototypeOf(source);
  while (Object.getPrototypeOf(Object.getPrototypeOf(prototype))) {
    prototype = Object.getPrototypeOf(prototype);
  }
  return prototype.constructor;
}
