import { refuse } from "@borrowkit/common";
import { builder } from "./builder.ts";
import type { Builder } from "./builder-types.ts";
import type { Field, FieldKind } from "./field.ts";
import type { DistinctSetters, Name } from "./field-types.ts";
import type { AnyNested } from "./nested-types.ts";

/** A field that yields `Value`. Its input is left open, since a validator may convert it. */
type FieldOf<Value, Kind> = { readonly "~field": { output: Value; kind: Kind } };

/** The field for a property. Only an optional property may have an optional one. */
type FieldFor<Target, Key extends keyof Target> =
  NonNullable<unknown> extends Pick<Target, Key>
    ? FieldOf<Required<Target>[Key], FieldKind>
    : FieldOf<Target[Key], "required" | "defaulted">;

/**
 * A field for every property of `Target`. `Checked` judges that of an optional property: a schema
 * may yield `undefined` there, but to allow it here would put it into every inferred field.
 */
type FieldsFor<Target> = {
  [Key in keyof Required<Target>]: NonNullable<unknown> extends Pick<Target, Key>
    ? { readonly "~field": unknown }
    : FieldFor<Target, Key>;
};

type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;

/** Gives a field that does not fit `Target` a type that reads as the compile error. */
type Checked<Target, Fields> = {
  [Key in keyof Fields]: Key extends keyof Target
    ? Fields[Key] extends FieldOf<Target[Key], FieldKind>
      ? DistinctSetters<Fields>[Key]
      : FieldFor<Target, Key>
    : Key extends KeysOfAny<Target>
      ? `${Name<Key>} is not in every member of the union: pick one member with Extract`
      : `unknown field: ${Name<Key>}`;
};

/** The properties of `Target` that have no field. */
type LeftOut<Target, Fields> = Exclude<keyof Target, keyof Fields>;

/** Those of `Keys` under which `Target` may have something other than a function. */
type DataKeys<Target, Keys extends keyof Target> = Keys extends unknown
  ? Target[Keys] extends ((...args: never) => unknown) | undefined
    ? unknown extends Target[Keys]
      ? Keys
      : never
    : Keys
  : never;

/** `Checked`, for a builder whose `finish` can supply the methods. */
type CheckedData<Target, Fields> = Checked<Target, Fields> & {
  [Key in DataKeys<Target, LeftOut<Target, Fields>>]: FieldFor<Target, Key>;
};

/** What `finish` receives. */
type Supplied<Target, Fields> = [LeftOut<Target, Fields>] extends [never]
  ? Target
  : Omit<Target, LeftOut<Target, Fields>>;

/** Lets a defaulted field take any value of its property, not only the type of its default. */
type Widened<Target, Fields> = {
  [Key in keyof Fields]: Fields[Key] extends AnyNested
    ? Fields[Key]
    : Fields[Key] extends Field<infer Input, infer Output, "defaulted">
      ? [Input, Output] extends [Output, Input]
        ? Field<Target[Key & keyof Target], Target[Key & keyof Target], "defaulted">
        : Fields[Key]
      : Fields[Key];
} & unknown;

/**
 * Returns `builder`, tied to `Target`: the fields must match its properties, so one that is added
 * later is a compile error. Call it as `builderFor<Target>()(fields)`. With a `finish`, as for a
 * class, a property that is a function needs no field.
 *
 * @example
 * ```ts
 * import { builderFor, defaulted, required } from "@borrowkit/builder";
 *
 * interface Job {
 *   command: string;
 *   retries: number;
 * }
 *
 * const job = builderFor<Job>()({ command: required(), retries: defaulted(() => 3) });
 * job.withCommand("make").build(); // => { command: "make", retries: 3 }
 * ```
 */
export function builderFor<Target extends object>(): {
  <Fields extends FieldsFor<Target>>(
    fields: Fields extends Checked<Target, Fields> ? Fields : Checked<Target, Fields>,
  ): Builder<Widened<Target, Fields>, never, Target>;
  <Fields extends Partial<FieldsFor<Target>>, Result>(
    fields: Fields extends CheckedData<Target, Fields> ? Fields : CheckedData<Target, Fields>,
    finish: (values: Supplied<Target, Fields>) => Result,
  ): Builder<Widened<Target, Fields>, never, Result>;
};
export function builderFor(misplaced?: unknown): unknown {
  if (misplaced !== undefined) refuse("builderFor: fields", "in a second call", misplaced);
  return builder;
}
