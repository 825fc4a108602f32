import { checkFunction, checkRecord } from "@borrowkit/common";
import type { ClaimsOf, WithParameters } from "./guard.ts";
import { label, nameOf } from "./label.ts";
import type { AnyFunction, Callable, Tail } from "./signature.ts";

type OptionsOf<Fn extends AnyFunction> = Exclude<Parameters<Fn>[0], undefined>;

type KeysOf<Options> = Options extends unknown ? keyof Options : never;

/** The keys that `Preset` is sure to have. */
type Supplied<Preset> = {
  [Key in keyof Preset]-?: NonNullable<unknown> extends Pick<Preset, Key> ? never : Key;
}[keyof Preset];

/** What `Options` allows under `Key`. A key that it lacks gets a type that reads as the error. */
type ValueOf<Options, Key> =
  Key extends KeysOf<Options>
    ? Options extends unknown
      ? Options[Key & keyof Options]
      : never
    : unknown extends Options
      ? unknown
      : `unknown option: ${Key & (string | number)}`;

/** Gives each key its option's type. The first branch is never taken: `Preset` is inferred from it. */
type Checked<Options, Preset> = {
  [Key in keyof Preset]: [Options] extends [never] ? Preset[Key] : ValueOf<Options, Key>;
};

/** The keys under which `Preset` has a primitive that `Options` does not allow. */
type Clashes<Options, Preset> = {
  [Key in Supplied<Preset> & keyof Options]: Preset[Key] extends Options[Key] | object
    ? never
    : unknown extends Preset[Key]
      ? never
      : Key;
}[Supplied<Preset> & keyof Options];

/** Those members of a union of options that the preset does not rule out. */
type Matching<Options, Preset, Whole = Options> = Options extends unknown
  ? [Whole] extends [Options]
    ? Options
    : [Clashes<Options, Preset>] extends [never]
      ? Options
      : never
  : never;

/** Shows an intersection as one object. */
type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] } & unknown;

/** `Options` with `Keys` made optional. */
type Relaxed<Options, Keys> = Options extends unknown
  ? Flat<
      { [Key in keyof Options as Exclude<Key, Keys>]: Options[Key] } & {
        [Key in keyof Options as Extract<Key, Keys>]?: Options[Key];
      }
    >
  : never;

/** The options may be left out once nothing in them, or after them, is required. */
type NamedParameters<Options, Later extends unknown[]> = [NonNullable<unknown>, []] extends [
  Options,
  Later,
]
  ? [options?: Options, ...Later]
  : [options: Options, ...Later];

/**
 * Supplies part of the options object that `fn` takes first. What was supplied becomes optional,
 * and the caller's value wins.
 *
 * @throws A `TypeError` if `preset` is not a plain object.
 * @example
 * ```ts
 * import { partialNamed } from "@borrowkit/partial";
 *
 * const area = (size: { width: number; height: number }): number => size.width * size.height;
 * partialNamed(area, { width: 2 })({ height: 3 }); // => 6
 * ```
 */
export function partialNamed<Fn extends AnyFunction, const Preset = Partial<OptionsOf<Fn>>>(
  fn: [OptionsOf<Fn>] extends [object] ? Fn : "partialNamed: fn must take an options object first",
  preset: Checked<OptionsOf<Fn>, Preset> & object,
): WithParameters<
  Fn,
  NamedParameters<Relaxed<Matching<OptionsOf<Fn>, Preset>, Supplied<Preset>>, Tail<Parameters<Fn>>>,
  // A claim on the merged options says nothing of those that the caller passed.
  ClaimsOf<Fn> extends [0, ...unknown[]] ? ClaimsOf<Fn> : []
>;
export function partialNamed(given: unknown, preset: unknown): Callable {
  checkFunction("partialNamed: fn", given);
  const fn = given as Callable;
  checkRecord("partialNamed: preset", preset);
  const supplied = { ...preset };
  const wrapper: Callable = function (options = {}, ...rest) {
    checkRecord("partialNamed: options", options);
    return fn.call(this, { ...supplied, ...options }, ...rest);
  };
  return label(wrapper, `partialNamed(${nameOf(fn)})`, fn.length);
}
