import { checkArray, checkFunction, describe, isObject } from "@borrowkit/common";
import { copyForWrite } from "../clone/copy-for-write.ts";
import { className } from "../values/classes.ts";
import { type Kind, kindOf } from "../values/kind.ts";
import { type Properties, put } from "../values/properties.ts";
import type { PathIn, ValueAt } from "./path.ts";

/** A container on the path, and the key that leads out of it. */
interface Segment {
  readonly holder: object;
  readonly kind: Kind;
  readonly key: unknown;
}

/**
 * Returns `base` with `value` at `path`, copying only the containers on the way, or `base` itself
 * if the value is there already. Only the last key may be missing.
 *
 * @throws `TypeError` or `RangeError` if the path does not fit `base`.
 * @example
 * ```ts
 * import { setIn } from "@borrowkit/cow";
 *
 * setIn({ cart: [{ count: 1 }] }, ["cart", 0, "count"], 2); // => { cart: [{ count: 2 }] }
 * ```
 */
export function setIn<T, const Path extends readonly unknown[]>(
  base: T,
  path: PathIn<T, Path>,
  value: NoInfer<ValueAt<T, Path>>,
): T {
  return replaceAt("setIn", base, path, () => value, true) as T;
}

/**
 * Like `setIn`, with the value that `fn` returns for the old one. `fn` must not write to that.
 *
 * @example
 * ```ts
 * import { updateIn } from "@borrowkit/cow";
 *
 * updateIn({ counts: [1] }, ["counts", 0], (count) => count + 1); // => { counts: [2] }
 * ```
 */
export function updateIn<T, const Path extends readonly unknown[]>(
  base: T,
  path: PathIn<T, Path>,
  fn: NoInfer<(value: ValueAt<T, Path>) => ValueAt<T, Path>>,
): T {
  checkFunction("updateIn: fn", fn);
  return replaceAt("updateIn", base, path, fn as (value: unknown) => unknown, false) as T;
}

function replaceAt(
  call: string,
  base: unknown,
  path: readonly unknown[],
  fn: (value: unknown) => unknown,
  addsUndefined: boolean,
): unknown {
  if (!Array.isArray(path)) checkArray(`${call}: path`, path);
  const steps: Segment[] = [];
  let old = base;
  let exists = true;
  for (const key of path) {
    const step = checkSegment(call, old, key, steps.length);
    steps.push(step);
    if (step.kind === "map") {
      const map = step.holder as Map<unknown, unknown>;
      exists = map.has(key);
      old = map.get(key);
    } else {
      exists = Object.hasOwn(step.holder, key as PropertyKey);
      old = exists ? (step.holder as Properties)[key as PropertyKey] : undefined;
    }
  }
  let value = fn(old);
  if (Object.is(value, old) && (exists || !addsUndefined)) return base;
  for (const { holder, kind, key } of steps.reverse()) {
    const copy = copyForWrite(call, holder, kind);
    if (kind === "map") (copy as Map<unknown, unknown>).set(key, value);
    else put(copy, key as PropertyKey, value);
    value = copy;
  }
  return value;
}

function checkSegment(call: string, holder: unknown, key: unknown, depth: number): Segment {
  const refuse = (
    expected: string,
    actual: string,
    Failure: new (message: string) => Error = TypeError,
  ): Error => new Failure(`${call}: path[${depth}] must ${expected}, got ${actual}`);
  const container = "be applied to an object, an array or a map";
  if (!isObject(holder)) throw refuse(container, describe(holder));
  const kind = kindOf(holder);
  const isPlain = kind === "object" || kind === "record";
  if (kind === "array" || (kind === "view" && "length" in holder)) {
    // An array may grow by one; anything further would leave holes.
    const last = (holder as unknown[]).length - (kind === "array" ? 0 : 1);
    if (typeof key !== "number") throw refuse("be an index", describe(key));
    if (!Number.isInteger(key) || key < 0 || key > last) {
      throw refuse(`be an index from 0 to ${last}`, describe(key), RangeError);
    }
  } else if (isPlain || kind === "error" || kind === "cloneable" || kind === "opaque") {
    if (!["string", "number", "symbol"].includes(typeof key)) {
      throw refuse("be a property key", describe(key));
    }
    // An own property of that name would hide an accessor, and leave the state behind it as it was.
    if (!isPlain && !Object.hasOwn(holder, key as PropertyKey)) {
      const isMember =
        (key as PropertyKey) in holder && !((key as PropertyKey) in Object.prototype);
      // An error inherits `name` and `message` as data, which an own property may hide.
      const isData = kind === "error" && (key === "name" || key === "message");
      if ((isMember && !isData) || Symbol.toStringTag in holder) {
        throw refuse(`be a public field of ${className(holder)}`, describe(key));
      }
    }
  } else if (kind !== "map") {
    throw refuse(container, `${kind === "shared" ? "the shared " : ""}${className(holder)}`);
  }
  return { holder, kind, key };
}
