// Programs are checked against these in place of Immer's own, so they are as loose as those.
// biome-ignore-all lint/suspicious/noExplicitAny: programs written for Immer rely on `any` here.

/** The values that are never drafted, and whose types stay as they are. */
type Atom =
  | string
  | number
  | boolean
  // biome-ignore lint/complexity/noBannedTypes: classes are meant as well as functions.
  | Function
  | Promise<any>
  | Date
  | RegExp;

type Weak = WeakMap<any, any> | WeakSet<any>;

/** `T` with everything in it writable: what a recipe receives. */
export type Draft<T> = T extends Atom
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<Draft<Key>, Draft<Value>>
    : T extends ReadonlySet<infer Member>
      ? Set<Draft<Member>>
      : T extends Weak
        ? T
        : T extends object
          ? WritableDraft<T>
          : T;

/** An object or array type with everything in it writable. */
export type WritableDraft<T> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? Draft<Item>[]
    : WritableNonArrayDraft<T>
  : WritableNonArrayDraft<T>;

/** An object or tuple type with every property writable. */
export type WritableNonArrayDraft<T> = { -readonly [Key in keyof T]: Draft<T[Key]> };

/** `T` with every property, array, map and set in it read-only. */
export type Immutable<T> = T extends Atom
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Immutable<Key>, Immutable<Value>>
    : T extends ReadonlySet<infer Member>
      ? ReadonlySet<Immutable<Member>>
      : T extends Weak
        ? T
        : T extends object
          ? { readonly [Key in keyof T]: Immutable<T[Key]> }
          : T;

/** An object, an array, a map or a set. */
export type Objectish = { [key: string]: any } | any[] | Map<any, any> | Set<any>;

/** What `setUseStrictShallowCopy` takes. */
export type StrictMode = boolean | "class_only";

/** One change, as `produceWithPatches` returns it and `applyPatches` takes it. */
export interface Patch {
  op: "replace" | "remove" | "add";
  path: (string | number)[];
  value?: any;
}

/** Receives the patches that make a change, and those that undo it. */
export type PatchListener = (patches: Patch[], inversePatches: Patch[]) => void;

/** The type that a draft was made from. */
export type Finished<D> = D extends Draft<infer T> ? T : never;
