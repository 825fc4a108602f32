import type { Field } from "./field.ts";

/** A definition: fields by name. It says nothing of their values, so as not to steer inference. */
export type AnyFields = Record<string, { readonly "~field": unknown }>;

/** One part of what the compiler knows about the field `Of`. */
export type Info<Of, Part extends keyof Field["~field"]> = Of extends Field
  ? Of["~field"][Part]
  : never;

/**
 * The names of the fields known to be set. A longer list can stand in for a shorter one. It is an
 * alias, since users' declarations can spell one out, but cannot name a private interface.
 */
export type Has<in Known> = { readonly known: (key: Known) => void };

/** The required fields that are not among `Known`. */
export type Unset<Fields, Known> = {
  [Key in keyof Fields]: Info<Fields[Key], "kind"> extends "required"
    ? Has<Known> extends Has<Key>
      ? never
      : Key
    : never;
}[keyof Fields];

/** A key as it is at run time. */
export type Name<Key> = `${Key & (string | number)}`;

/** Anything but `undefined`. */
export type Defined = NonNullable<unknown> | null;

/** What a field's setter takes. `undefined` unsets a field, so a required one refuses it. */
export type InputOf<Of> =
  Info<Of, "kind"> extends "required" ? Info<Of, "input"> & Defined : Info<Of, "input"> | undefined;

/** The argument of `from`. Any other key is allowed, and `undefined` sets nothing. */
export type Source<Fields> = {
  readonly [Key in keyof Fields]?: Info<Fields[Key], "input"> | undefined;
};

/** Shows an intersection as one object. */
type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] } & unknown;

/** The object that a definition describes. */
export type Values<Fields> = Flat<
  {
    -readonly [Key in keyof Fields as Info<Fields[Key], "kind"> extends "optional"
      ? never
      : Key]: Info<Fields[Key], "output">;
  } & {
    -readonly [Key in keyof Fields as Info<Fields[Key], "kind"> extends "optional"
      ? Key
      : never]?: Info<Fields[Key], "output">;
  }
> &
  unknown;

/** The name of a field's setter. */
export type SetterName<Key> = `with${Capitalize<Name<Key>>}`;

/** The field that each setter sets: a union where names collide. */
type KeysBySetter<Fields> = { [Key in keyof Fields as SetterName<Key>]: Key };

/** The other fields whose setter has the same name as that of `Key`. */
type Rivals<Fields, Key> = Exclude<
  KeysBySetter<Fields>[SetterName<Key> & keyof KeysBySetter<Fields>],
  Key
>;

/** Gives a field whose setter's name is taken a type that reads as the compile error. */
export type DistinctSetters<Fields> = {
  [Key in keyof Fields]: [Rivals<Fields, Key>] extends [never]
    ? Fields[Key]
    : `${SetterName<Key>} would set both ${Key & string} and ${Rivals<Fields, Key> & string}`;
};
