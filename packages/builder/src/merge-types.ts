// What `with` and `from` take, and which fields they are sure to set. Each type that looks
// into a child maps over the fields, so that a user's declarations can spell it out to its end.

import type { Defined, Info, InputOf, Name } from "./field-types.ts";
import type { AnyNested, ChildInfo, Inside, NestedKeys, Outside } from "./nested-types.ts";

/** The fields that `Key` names: `1` and `"1"` are the same at run time. */
type Named<Fields, Key> = keyof Fields &
  (Key | Name<Key> | (Key extends `${infer Index extends number}` ? Index : never));

/**
 * The argument of `with`. `Given` is inferred from the branch for `never`, which is not taken.
 * Computed keys wait for run time.
 */
export type Several<Fields, Given> = {
  [Key in keyof Given]: Key extends keyof Fields
    ? [Key] extends [never]
      ? Given[Key]
      : Inputs<Fields, Given[Key]>[Key]
    : string extends Key
      ? InputOf<Fields[keyof Fields]>
      : [Named<Fields, Key>] extends [never]
        ? `unknown field: ${Name<Key>}`
        : InputOf<Fields[Named<Fields, Key>]>;
};

/** What `with` takes for each field, if it is given `Value` for it. */
type Inputs<Fields, Value> = {
  [Key in keyof Fields]: Fields[Key] extends AnyNested
    ? SeveralInside<ChildInfo<Fields[Key], "fields">, Value> | Reset<Fields[Key]>
    : InputOf<Fields[Key]>;
};

/** `Inner` renames `Given`, without which TypeScript 6 finds no end to this in a declaration. */
type SeveralInside<Fields, Given> = unknown extends Given
  ? Several<Fields, AnyOf<Fields>> & object
  : [Given] extends [(...args: never) => unknown]
    ? "a function belongs to the field's setter"
    : [Given] extends [infer Inner]
      ? Several<Fields, Inner> & object
      : never;

/** `undefined` resets a child, unless that would leave the field missing. */
type Reset<Of> = Info<Of, "kind"> extends "required" ? never : undefined;

/** Stands for the argument of `with` while all its values are callbacks with untyped parameters. */
export type AnyOf<Fields> = { [Key in keyof Fields]?: unknown };

/** The fields that `Given` is sure to have. */
type SureKeys<Fields, Given> = Named<
  Fields,
  {
    [Key in keyof Given]-?: NonNullable<unknown> extends Pick<Given, Key> ? never : Key;
  }[keyof Given]
>;

/** What is known to be set after `with(given)`, which also counts a key that is `undefined`. */
export type AfterWith<Fields, Known, Given> =
  | AfterFrom<Fields, Known, Given>
  | Exclude<SureKeys<Fields, Given>, NestedKeys<Fields>>;

/**
 * What is known to be set after `from(given)`. Only the constraint of an `infer` takes account of
 * that of a caller's type parameter. `Readonly` keeps `any` from passing for every field.
 */
export type AfterFrom<Fields, Known, Given> =
  | Known
  | {
      [Key in keyof Fields]: { given: Readonly<Given> } extends {
        given: infer Sure extends Record<Key, Defined>;
      }
        ? Fields[Key] extends AnyNested
          ? Outside<
              Fields[Key],
              Key,
              AfterFrom<
                ChildInfo<Fields[Key], "fields">,
                Inside<Fields[Key], Key, Known>,
                Sure[Key]
              >
            >
          : Key
        : never;
    }[keyof Fields];
