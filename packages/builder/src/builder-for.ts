import { refuse } from "@borrowkit/common";
import { builder } from "./builder.ts";
import type { Builder, DistinctSetters } from "./builder-types.ts";
import type { Field, FieldKind } from "./field.ts";

/** A field that yields `Value`. Its input is left open, since a validator may convert it. */
type FieldOf<Value, Kind> = { readonly "~field": { output: Value; kind: Kind } };

/** A field for every property of `Target`. Only an optional property may have an optional one. */
type FieldsFor<Target> = {
  [Key in keyof Required<Target>]: NonNullable<unknown> extends Pick<Target, Key>
    ? FieldOf<Required<Target>[Key], FieldKind>
    : FieldOf<Target[Key], "required" | "defaulted">;
};

/** Gives a field that `Target` lacks a type that reads as the compile error. */
type Checked<Target, Fields> = {
  [Key in keyof Fields]: Key extends keyof Target
    ? DistinctSetters<Fields>[Key]
    : `unknown field: ${Key & (string | number)}`;
};

/** Lets a defaulted field take any value of its property, not only the type of its default. */
type Widened<Target, Fields> = {
  [Key in keyof Fields]: Fields[Key] extends Field<infer Input, infer Output, "defaulted">
    ? [Input, Output] extends [Output, Input]
      ? Field<Target[Key & keyof Target], Target[Key & keyof Target], "defaulted">
      : Fields[Key]
    : Fields[Key];
} & unknown;

/**
 * Returns `builder`, tied to `Target`: the fields must match its properties, so one that is added
 * later is a compile error. Call it as `builderFor<Target>()(fields)`.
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
  <Fields extends FieldsFor<Target>, Result>(
    fields: Fields extends Checked<Target, Fields> ? Fields : Checked<Target, Fields>,
    finish: (values: Target) => Result,
  ): Builder<Widened<Target, Fields>, never, Result>;
};
export function builderFor(misplaced?: unknown): unknown {
  if (misplaced !== undefined) refuse("builderFor: fields", "in a second call", misplaced);
  return builder;
}
