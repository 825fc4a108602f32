/** Set this key to `true` on a class, its prototype or its instances to have those drafted. */
export const immerable: unique symbol = /* @__PURE__ */ Symbol.for("immer-draftable");

/** Return this from a recipe to make the result `undefined`. */
export const nothing: unique symbol = /* @__PURE__ */ Symbol.for("immer-nothing");

/** The key that the drafts of Immer itself answer to. */
export const IMMER_STATE: unique symbol = /* @__PURE__ */ Symbol.for("immer-state");

/** Whether an instance or its class carries `immerable`. */
export function isMarked(instance: object): boolean {
  type Marked = { [immerable]?: unknown } | undefined;
  return Boolean(
    (instance as Marked)?.[immerable] || (instance.constructor as Marked)?.[immerable],
  );
}
