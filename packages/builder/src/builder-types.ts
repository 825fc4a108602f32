import type { BuildError } from "./build-error.ts";
import type { Field } from "./field.ts";

/** A definition: fields by name. It says nothing of their values, so as not to steer inference. */
export type AnyFields = Record<string, { readonly "~field": unknown }>;

type Info<Of, Part extends keyof Field["~field"]> = Of extends Field ? Of["~field"][Part] : never;

/** The names of the fields known to be set. A longer list can stand in for a shorter one. */
export interface Has<in Known> {
  readonly known: (key: Known) => void;
}

/** The required fields that are not among `Known`. */
type Unset<Fields, Known> = {
  [Key in keyof Fields]: Info<Fields[Key], "kind"> extends "required"
    ? Has<Known> extends Has<Key>
      ? never
      : Key
    : never;
}[keyof Fields];

/** A key as it is at run time. */
type Name<Key> = `${Key & (string | number)}`;

/** Anything but `undefined`. */
type Defined = NonNullable<unknown> | null;

/** What a field's setter takes. `undefined` unsets a field, so a required one refuses it. */
type InputOf<Of> =
  Info<Of, "kind"> extends "required" ? Info<Of, "input"> & Defined : Info<Of, "input"> | undefined;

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

type SetterName<Key> = `with${Capitalize<Name<Key>>}`;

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

/** The fields that `Key` names: `1` and `"1"` are the same at run time. */
type Named<Fields, Key> = keyof Fields &
  (Key | Name<Key> | (Key extends `${infer Index extends number}` ? Index : never));

/** The argument of `with`, whose keys are inferred as `Given`. Computed keys wait for run time. */
type Several<Fields, Given> = {
  [Key in keyof Given]: Key extends keyof Fields
    ? InputOf<Fields[Key]>
    : string extends Key
      ? InputOf<Fields[keyof Fields]>
      : [Named<Fields, Key>] extends [never]
        ? `unknown field: ${Name<Key>}`
        : InputOf<Fields[Named<Fields, Key>]>;
};

/** The fields that `Given` is sure to have. */
type SureKeys<Fields, Given> = Named<
  Fields,
  {
    [Key in keyof Given]-?: NonNullable<unknown> extends Pick<Given, Key> ? never : Key;
  }[keyof Given]
>;

/** The argument of `from`. Any other key is allowed, and `undefined` sets nothing. */
type Source<Fields> = { readonly [Key in keyof Fields]?: Info<Fields[Key], "input"> | undefined };

/** The fields for which `Given` is sure to have a value other than `undefined`. */
type DefinedKeys<Fields, Given, Key extends keyof Given = keyof Given> = Named<
  Fields,
  Key extends SureKeys<Given, Given> ? (Given[Key] extends Defined ? Key : never) : never
>;

/** What `update` finds in a field: `undefined` unless it has a default or is known to be set. */
type Present<Of, Key, Known> =
  Info<Of, "kind"> extends "defaulted"
    ? Info<Of, "input">
    : Has<Known> extends Has<Key>
      ? InputOf<Of>
      : InputOf<Of> | undefined;

/**
 * Stands in for `build` and `buildAsync` while required fields are unset, so that calling them is a
 * compile error that names the fields.
 */
// biome-ignore lint/suspicious/noEmptyInterface: messages show an interface by name, and the finished method must fit it
export interface MissingFields<_Names> {}

/** The template makes a message list the names, and not the type that computed them. */
type WhenComplete<Missing, Method> = [Missing] extends [never]
  ? Method
  : MissingFields<`${Missing & (string | number)}`>;

/** What `tryBuild()` returns. */
export type BuildResult<Result> =
  | { readonly ok: true; readonly value: Result }
  | { readonly ok: false; readonly error: BuildError };

/** What every builder has. Stating the variance spares the compiler from working it out. */
interface Methods<in out Fields, in Known, out Result> {
  /** For the compiler only: absent at run time. */
  readonly "~builder": { fields: Fields; has: Has<Known>; result: Result };
  /** Returns a builder with each of `values` set. */
  with<Given = { [Key in keyof Fields]?: unknown }>(
    values: Several<Fields, Given> & object,
  ): Builder<Fields, Known | SureKeys<Fields, Given>, Result>;
  /** Returns a builder with every field that `value` has set. Skips other keys and `undefined`. */
  from<Given extends Source<Fields>>(
    value: Given,
  ): Builder<Fields, Known | DefinedKeys<Fields, Given>, Result>;
  /**
   * Returns a builder in which `key` is what `fn` makes of its present value, or else its default.
   * Earlier builders hold that value too, so `fn` should return a changed copy.
   */
  update<Key extends keyof Fields>(
    key: Key,
    fn: (present: Present<Fields[Key], Key, Known>) => InputOf<Fields[Key]>,
  ): Builder<Fields, Known | Key, Result>;
  /** Makes the result, or throws a `BuildError`. Callable once every required field is set. */
  readonly build: WhenComplete<Unset<Fields, Known>, () => Result>;
  /** Like `build`, but awaits async validators and an async finishing function. */
  readonly buildAsync: WhenComplete<Unset<Fields, Known>, () => Promise<Awaited<Result>>>;
  /** Like `build`, but returns the `BuildError`, and may be called with fields missing. */
  tryBuild(): BuildResult<Result>;
  /** Lists the required fields that are not set. */
  missing(): Name<Unset<Fields, never>>[];
  /** Gives the values set so far, without defaults or validation. */
  toJSON(): { [Key in keyof Fields]?: Info<Fields[Key], "input"> };
}

type Setters<in out Fields, in Known, out Result> = {
  readonly [Key in keyof Fields as SetterName<Key>]: (
    value: InputOf<Fields[Key]>,
  ) => Builder<Fields, Known | Key, Result>;
};

type Members<Fields, Known, Result> = Methods<Fields, Known, Result> &
  Setters<Fields, Known, Result>;

// One mapped type, because the compiler compares two intersections member by member, through every
// setter's result in turn, and two of these by their type arguments alone.

/**
 * An immutable builder of `Fields` in which at least the fields named by `Known` are set. Each
 * field has a setter, such as `withId` for `id`, that returns a new builder.
 */
export type Builder<in out Fields, in Known = never, out Result = Values<Fields>> = {
  [Name in keyof Members<Fields, never, unknown>]: Members<Fields, Known, Result>[Name];
};

/** Any builder, as a constraint. */
export interface AnyBuilder {
  readonly "~builder": { fields: unknown; result: unknown };
}

/** The type of the builder `Start` once the fields named by `Keys` are set as well. */
export type Filled<
  Start extends AnyBuilder,
  Keys extends keyof Start["~builder"]["fields"],
> = Start["~builder"] extends { fields: infer Fields; has: Has<infer Known>; result: infer Result }
  ? Builder<Fields, Known | Keys, Result>
  : never;
