import type { BuildError } from "./build-error.ts";
import type { Has, Info, InputOf, Name, SetterName, Source, Unset, Values } from "./field-types.ts";
import type { AfterFrom, AfterWith, AnyOf, Several } from "./merge-types.ts";
import type { AfterStep, AnyNested, ChildInfo, Inside, NestedKeys } from "./nested-types.ts";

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
  with<Given = AnyOf<Fields>>(
    values: Several<Fields, Given> & object,
  ): Builder<Fields, AfterWith<Fields, Known, Given>, Result>;
  /** Returns a builder with every field that `value` has set. Skips other keys and `undefined`. */
  from<Given extends Source<Fields>>(
    value: Given,
  ): Builder<Fields, AfterFrom<Fields, Known, Given>, Result>;
  /**
   * Returns a builder in which `key` is what `fn` makes of its present value, or else its default.
   * Earlier builders hold that value too, so `fn` should return a changed copy.
   */
  update<Key extends keyof Fields>(
    key: Key,
    fn: (
      present: Present<Fields[Key], Key, Known>,
    ) => [Fields[Key]] extends [AnyNested] ? never : InputOf<Fields[Key]>,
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

/** What the setter of the nested field `Key` takes. `Next` names what is set in the new child. */
type Step<Of, Key, Known, Next> = (
  child: Builder<ChildInfo<Of, "fields">, Inside<Of, Key, Known>, ChildInfo<Of, "result">>,
) => Builder<ChildInfo<Of, "fields">, Next, ChildInfo<Of, "result">>;

type Setters<in out Fields, in Known, out Result> = {
  readonly [Key in keyof Fields as SetterName<Key>]: [Fields[Key]] extends [AnyNested]
    ? <Next = never>(
        fn: Step<Fields[Key], Key, Known, Next>,
      ) => Builder<Fields, AfterStep<Fields[Key], Key, Known, Next>, Result>
    : (value: InputOf<Fields[Key]>) => Builder<Fields, Known | Key, Result>;
};

/** An overload of `update`, which a builder without nested fields is spared. */
type NestedUpdate<Fields, Known, Result> = [NestedKeys<Fields>] extends [never]
  ? unknown
  : {
      /** Returns a builder in which the child of the nested field `key` is what `fn` makes of it. */
      update<Key extends NestedKeys<Fields>, Next = never>(
        key: Key,
        fn: Step<Fields[Key], Key, Known, Next>,
      ): Builder<Fields, AfterStep<Fields[Key], Key, Known, Next>, Result>;
    };

type Members<Fields, Known, Result> = NestedUpdate<Fields, Known, Result> &
  Methods<Fields, Known, Result> &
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

/** A builder, as the parts that the compiler infers from it. */
export interface BuilderParts<Fields, Known, Result> extends AnyBuilder {
  readonly "~builder": { fields: Fields; has: Has<Known>; result: Result };
}

/** The type of the builder `Start` once the fields named by `Keys` are set as well. */
export type Filled<
  Start extends AnyBuilder,
  Keys extends keyof Start["~builder"]["fields"],
> = Start["~builder"] extends { fields: infer Fields; has: Has<infer Known>; result: infer Result }
  ? Builder<Fields, Known | Keys, Result>
  : never;
