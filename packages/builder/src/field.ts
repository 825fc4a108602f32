import { checkFunction, refuse } from "@borrowkit/common";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Nesting } from "./nesting.ts";

/** What happens when a field is not set: an error, nothing, or its default. */
export type FieldKind = "required" | "optional" | "defaulted";

/** One field of a builder: its setter takes `Input`, and the result holds `Output`. */
export interface Field<Input = unknown, Output = Input, Kind extends FieldKind = FieldKind> {
  /** For the compiler only: absent at run time. */
  readonly "~field": { input: Input; output: Output; kind: Kind };
}

/** A field for `extend`, whose default is made from `Base`: the extended builder's values. */
export interface DerivedField<Base, Input = unknown, Output = Input> {
  /** For the compiler only: absent at run time. */
  readonly "~derived": { from: (base: Base) => void; field: Field<Input, Output, "defaulted"> };
}

/**
 * The compiler reads a default before it knows the schema's type, and would widen `"dark"` to
 * `string`. Mentioning this type, even in a branch that is never taken, keeps literals as written.
 */
type Literal = "" | 0 | 0n | true | [Literal?] | Literal[] | { [key: string]: Literal };

/** What a field is at run time. */
export interface Rule {
  readonly isRequired: boolean;
  /** Whether `makeDefault` takes the validated values of the builder that was extended. */
  readonly isDerived: boolean;
  readonly makeDefault: ((base?: object) => unknown) | undefined;
  readonly schema: StandardSchemaV1 | undefined;
  readonly nesting?: Nesting | undefined;
}

/** The key under which a field keeps its rule. */
export const ruleKey: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.builder.field");

/** `given` is a list so that an `undefined` schema, as from a wrong import, is not taken for none. */
function field(
  kind: FieldKind | "derived",
  given: StandardSchemaV1[],
  makeDefault?: Rule["makeDefault"],
): unknown {
  const [schema] = given;
  const isSchema = typeof schema?.["~standard"]?.validate === "function";
  if (!isSchema && given.length > 0) refuse(`${kind}: schema`, "a Standard Schema", schema);
  const rule: Rule = {
    isRequired: kind === "required",
    isDerived: kind === "derived",
    makeDefault,
    schema,
  };
  return { [ruleKey]: rule };
}

/**
 * A field that must be set before `build()`.
 *
 * @example
 * ```ts
 * import { builder, required } from "@borrowkit/builder";
 *
 * builder({ id: required<number>() }).withId(1).build(); // => { id: 1 }
 * ```
 */
export function required<Value>(): Field<Value, Value, "required">;
/**
 * A field that must be set before `build()`, which validates it.
 *
 * @example
 * ```ts
 * import { builder, required } from "@borrowkit/builder";
 * import { z } from "zod";
 *
 * const user = builder({ email: required(z.email()) });
 * user.withEmail("ann").build(); // throws BuildError: build: email: Invalid email
 * ```
 */
export function required<Input, Output>(
  schema: StandardSchemaV1<Input, Output>,
): Field<Input, Output, "required">;
export function required(...schema: StandardSchemaV1[]): unknown {
  return field("required", schema);
}

/**
 * A field that is absent from the result unless it is set.
 *
 * @example
 * ```ts
 * import { builder, optional } from "@borrowkit/builder";
 *
 * builder({ nick: optional<string>() }).build(); // => {}
 * ```
 */
export function optional<Value>(): Field<Value, Value, "optional">;
/**
 * A field that is validated if it is set, and absent from the result if not.
 *
 * @example
 * ```ts
 * import { builder, optional } from "@borrowkit/builder";
 * import { z } from "zod";
 *
 * builder({ nick: optional(z.string().trim()) }).withNick(" ann ").build(); // => { nick: "ann" }
 * ```
 */
export function optional<Input, Output>(
  schema: StandardSchemaV1<Input, Output>,
): Field<Input, Output, "optional">;
export function optional(...schema: StandardSchemaV1[]): unknown {
  return field("optional", schema);
}

/**
 * A field that, unless it is set, gets a fresh value from `fn` at each `build()`.
 *
 * @example
 * ```ts
 * import { builder, defaulted } from "@borrowkit/builder";
 *
 * builder({ tags: defaulted((): string[] => []) }).build(); // => { tags: [] }
 * ```
 */
export function defaulted<Value>(fn: () => Value): Field<Value, Value, "defaulted">;
/**
 * A field with a fresh default from `fn`. The default is validated like a value that was set.
 *
 * @example
 * ```ts
 * import { builder, defaulted } from "@borrowkit/builder";
 * import { z } from "zod";
 *
 * const port = defaulted(() => "80", z.string().transform(Number));
 * builder({ port }).build(); // => { port: 80 }
 * ```
 */
export function defaulted<Input, Output>(
  fn: () => NoInfer<Input> | ([Output] extends [never] ? Literal : never),
  schema: StandardSchemaV1<Input, Output>,
): Field<Input, Output, "defaulted">;
export function defaulted(fn: () => unknown, ...schema: StandardSchemaV1[]): unknown {
  checkFunction("defaulted: fn", fn);
  return field("defaulted", schema, fn);
}

/**
 * A field for `extend`. Unless it is set, each `build()` makes its value by calling `fn` with the
 * validated values of the builder that was extended.
 *
 * @example
 * ```ts
 * import { builder, derived, extend, required } from "@borrowkit/builder";
 *
 * const person = builder({ name: required<string>() });
 * const user = extend(person, { email: derived(({ name }) => name + "@example.com") });
 * user.withName("ann").build().email; // => "ann@example.com"
 * ```
 */
export function derived<Base, Value>(fn: (base: Base) => Value): DerivedField<Base, Value>;
/**
 * A field for `extend` with a default from `fn`, which is validated like a value that was set.
 *
 * @example
 * ```ts
 * import { builder, derived, extend, required } from "@borrowkit/builder";
 * import { z } from "zod";
 *
 * const person = builder({ name: required<string>() });
 * const user = extend(person, { email: derived(({ name }) => name + "@example.com", z.email()) });
 * user.withName("a b").build(); // throws BuildError: build: email: Invalid email
 * ```
 */
export function derived<Base, Input, Output>(
  fn: (base: Base) => NoInfer<Input> | ([Output] extends [never] ? Literal : never),
  schema: StandardSchemaV1<Input, Output>,
): DerivedField<Base, Input, Output>;
export function derived(fn: (base: never) => unknown, ...schema: StandardSchemaV1[]): unknown {
  checkFunction("derived: fn", fn);
  return field("derived", schema, fn as Rule["makeDefault"]);
}
