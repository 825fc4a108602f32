// What is known to be set in a child is kept among its parent's `Known`, as pairs such as
// `["home", "city"]`. The name `"home"` itself joins them once the child can be built.

import type { Field } from "./field.ts";
import type { Has, Source, Unset } from "./field-types.ts";

/** A field that is built by a builder of `Fields`, in which those named by `Known` are set. */
export interface NestedField<Fields, Known, Result>
  extends Field<
    Source<Fields>,
    Awaited<Result>,
    [Unset<Fields, Known>] extends [never] ? "defaulted" : "required"
  > {
  /** For the compiler only: absent at run time. */
  readonly "~child": { fields: Fields; has: Has<Known>; result: Result };
}

/** Any nested field. */
export type AnyNested = { readonly "~child": { fields: unknown; result: unknown } };

/** The fields or the result of the child of the nested field `Of`. */
export type ChildInfo<Of, Part extends "fields" | "result"> = Of extends AnyNested
  ? Of["~child"][Part]
  : never;

/** The names of the nested fields. */
export type NestedKeys<Fields> = {
  [Key in keyof Fields]: Fields[Key] extends AnyNested ? Key : never;
}[keyof Fields];

/** What was set in the child of `Of` from the start. */
type Initial<Of> = Of extends { "~child": { has: Has<infer Known> } } ? Known : never;

/** What a parent's `Known` says is set in the child of its field `Of`, whose name is `Key`. */
export type Inside<Of, Key, Known> =
  | Initial<Of>
  | (Known extends [Key, infer Inner]
      ? Inner
      : Known extends Key
        ? Unset<ChildInfo<Of, "fields">, never>
        : never);

/** The reverse of `Inside`: what a parent knows once `Inner` is set in the child. */
export type Outside<Of, Key, Inner> =
  | (Inner extends unknown ? [Key, Inner] : never)
  | ([Unset<ChildInfo<Of, "fields">, Inner>] extends [never] ? Key : never);

/**
 * What a parent knows once its child is replaced by one in which `Next` is set. Comparing objects
 * keeps the compiler from putting off the answer when `Known` is a type parameter.
 */
export type AfterStep<Of, Key, Known, Next> =
  | ({ known: Inside<Of, Key, Known> } extends { known: Next }
      ? Known
      : Exclude<Known, Key | [Key, unknown]>)
  | Outside<Of, Key, Next>;
