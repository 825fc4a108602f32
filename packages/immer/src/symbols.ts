// Declared here, as well as in the engine, so that the types need nothing of cow's.

/** Set this key to `true` on a class, its prototype or its instances to have those drafted. */
export const immerable: unique symbol = /* @__PURE__ */ Symbol.for("immer-draftable");

/** Return this from a recipe to make the result `undefined`. */
export const nothing: unique symbol = /* @__PURE__ */ Symbol.for("immer-nothing");
