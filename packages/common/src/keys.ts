// Registered symbols, so that they hold across packages and across the ESM and CommonJS copies.

/** The method that `console.log` calls in Node, Bun and Deno. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** An own, enumerable property that deep comparisons see, and JSON and `structuredClone` do not. */
export const STATE: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.state");

/** The method by which cow copies an instance. If it names a parameter, it gets a deep copier. */
export const CLONE: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.clone");

/** Marks a class whose instances cow passes on as they are. */
export const SHARE: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.share");
