export { BuildError, type BuildIssue } from "./build-error.ts";
export { builder } from "./builder.ts";
export { builderFor } from "./builder-for.ts";
export type { Builder, BuildResult, Filled, MissingFields } from "./builder-types.ts";
export { extend } from "./extend.ts";
export { type DerivedField, defaulted, derived, type Field, optional, required } from "./field.ts";
export { nested } from "./nested.ts";
export type { NestedField } from "./nested-types.ts";
