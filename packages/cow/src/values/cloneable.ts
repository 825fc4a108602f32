/** The key of the method by which a class lets its instances be copied. */
export const CLONE: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.clone");

/** An instance that `clone`, `edit` and the others can copy. */
export interface Cloneable {
  /**
   * Returns a new instance of the same class, with its own deep copy of any private state. Public
   * data may be passed on as it is, for the caller to copy. An arrow function or a bound method
   * may not: its `this` would still be the original.
   */
  [CLONE](): object;
}

/** What a `[CLONE]` method receives if it names a parameter: a function that makes deep copies. */
export type Copier = <T>(value: T) => T;

/** An instance whose `[CLONE]` method copies its private contents with the function it is given. */
export interface DeepCloneable {
  /** As for `Cloneable`. References that are shared in the original stay shared through `copy`. */
  [CLONE](copy: Copier): object;
}
