import { checkFunction, refuse } from "@borrowkit/common";
import { definitionOf, type Instance } from "./builder-class.ts";
import type { Builder, BuilderParts } from "./builder-types.ts";
import { define } from "./define.ts";
import type { Finish } from "./definition.ts";
import type { DerivedField } from "./field.ts";
import type { DistinctSetters, Values } from "./field-types.ts";
import { toSlots } from "./slots.ts";

/** The fields that may be added. This is where a `derived` callback gets its parameter's type. */
type Additions<Base> = Record<
  string,
  { readonly "~field": unknown } | DerivedField<Values<Base>, unknown, unknown>
>;

/** All the fields. Once it has a base, a derived field is like any other with a default. */
type Joined<Base, Added> = {
  [Key in keyof (Base & Added)]: Key extends keyof Added
    ? Added[Key] extends { readonly "~derived": { field: infer Field } }
      ? Field
      : Added[Key]
    : Base[Key & keyof Base];
} & unknown;

/** Gives a field whose name or setter is taken a type that reads as the compile error. */
type Fresh<Base, Added> = {
  [Key in keyof Added]: Key extends keyof Base
    ? `base already has the field ${Key & (string | number)}`
    : DistinctSetters<Base & Added>[Key];
};

/** Asks for a new `finish` if the result shows that the base has one. */
type Unfinished<Base, Result> = [Values<Base>, keyof Base] extends [Result, keyof Result]
  ? unknown
  : "extend: base has a finish, so pass a new one";

/**
 * Makes a builder with the fields of `base` followed by `fields`, and with what was set in `base`.
 *
 * @throws A `TypeError` if `base` has a `finish`, which would drop the new fields: pass a new one.
 * @throws A `RangeError` if `base` already has one of `fields`.
 *
 * @example
 * ```ts
 * import { builder, extend, required } from "@borrowkit/builder";
 *
 * const ann = builder({ name: required<string>() }).withName("Ann");
 * const admin = extend(ann, { level: required<number>() });
 * admin.withLevel(2).build(); // => { name: "Ann", level: 2 }
 * ```
 */
export function extend<Base, Known, Result, Added extends Additions<Base>>(
  base: BuilderParts<Base, Known, Result> & NoInfer<Unfinished<Base, Result>>,
  fields: Added extends Fresh<Base, Added> ? Added : Fresh<Base, Added>,
): Builder<Joined<Base, Added>, Known>;
/**
 * Adds `fields` to `base`, and makes the result with `finish`.
 *
 * @param finish - Receives all the validated values. The `finish` of `base` is not called.
 *
 * @example
 * ```ts
 * import { builder, extend, required } from "@borrowkit/builder";
 *
 * const host = builder({ host: required<string>() }, ({ host }) => host);
 * const address = extend(host, { port: required<number>() }, ({ host, port }) => [host, port]);
 * address.withHost("localhost").withPort(80).build(); // => ["localhost", 80]
 * ```
 */
export function extend<Base, Known, Added extends Additions<Base>, Result>(
  base: BuilderParts<Base, Known, unknown>,
  fields: Added extends Fresh<Base, Added> ? Added : Fresh<Base, Added>,
  finish: (values: Values<Joined<Base, Added>>) => Result,
): Builder<Joined<Base, Added>, Known, Result>;
export function extend(base: unknown, fields: unknown, finish?: unknown): unknown {
  const definition = definitionOf("extend: base", base);
  const slots = toSlots("extend", fields, definition.slots);
  if (finish !== undefined) checkFunction("extend: finish", finish);
  else if (definition.finish) refuse("extend: finish", "a function, since base has one", finish);
  const values = (base as Instance)["~entries"].slice(0, definition.slots.length);
  return define(slots, finish as Finish | undefined, values);
}
