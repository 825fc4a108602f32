import type { Draft } from "../values/mutability.ts";
import type { Patch } from "./core/dialect.ts";
import type { nothing } from "./core/symbols.ts";

/** `T` with every property, array, map and set in it read-only. */
export type Immutable<T> = unknown extends T
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Immutable<Key>, Immutable<Value>>
    : T extends ReadonlySet<infer Member>
      ? ReadonlySet<Immutable<Member>>
      : T extends Whole
        ? T
        : T extends object
          ? { readonly [Key in keyof T]: Immutable<T[Key]> }
          : T;

/** The objects whose types a mapping over their keys would spoil. */
type Whole =
  | ((...args: never) => unknown)
  | (abstract new (
      ...args: never
    ) => unknown)
  | Date
  | RegExp
  | Promise<unknown>
  | ArrayBufferLike
  | ArrayBufferView
  | WeakMap<object, unknown>
  | WeakSet<object>;

/** An object type with everything in it writable. */
export type WritableDraft<T> = { -readonly [Key in keyof T]: Draft<T[Key]> };

/** An object, an array, a map or a set. */
export type Objectish = object;

/** What `setUseStrictShallowCopy` takes. */
export type StrictMode = boolean | "class_only";

/** What a recipe may return: no value, or a replacement. */
export type Returned<T> =
  | T
  | Draft<T>
  | undefined
  // biome-ignore lint/suspicious/noConfusingVoidType: `undefined` alone would refuse a `void` function.
  | void
  | (undefined extends T ? typeof nothing : never);

/** A recipe for a value of type `T`. */
export type Producer<T> = (draft: Draft<T>) => Returned<T>;

/** A recipe that also takes the further arguments of a curried call. */
export type CurriedRecipe<T, Args extends unknown[]> = (
  draft: Draft<T>,
  ...args: Args
) => NoInfer<Returned<T>>;

/** A result with the patches that make it, and those that undo it. */
export type WithPatches<T> = readonly [T, Patch[], Patch[]];
