import { checkFunction } from "@borrowkit/common";
import type { Builder } from "./builder-types.ts";
import { define } from "./define.ts";
import type { Finish } from "./definition.ts";
import type { AnyFields, DistinctSetters, Values } from "./field-types.ts";
import { toSlots } from "./slots.ts";

/**
 * Makes an immutable builder with a setter for each of `fields`, such as `withId` for `id`.
 *
 * @throws A `RangeError` if two fields would share a setter, as `id` and `Id` do.
 *
 * @example
 * ```ts
 * import { builder, optional, required } from "@borrowkit/builder";
 *
 * const user = builder({ id: required<number>(), nick: optional<string>() });
 * user.withId(1).withNick("ann").build(); // => { id: 1, nick: "ann" }
 * ```
 */
export function builder<Fields extends AnyFields>(
  fields: Fields extends DistinctSetters<Fields> ? Fields : DistinctSetters<Fields>,
): Builder<Fields>;
/**
 * Makes an immutable builder whose result is what `finish` makes of the validated values.
 *
 * @param finish - May throw a `BuildError` to fail the build.
 *
 * @example
 * ```ts
 * import { builder, required } from "@borrowkit/builder";
 *
 * const site = builder({ host: required<string>() }, ({ host }) => new URL("https://" + host));
 * site.withHost("example.com").build().origin; // => "https://example.com"
 * ```
 */
export function builder<Fields extends AnyFields, Result>(
  fields: Fields extends DistinctSetters<Fields> ? Fields : DistinctSetters<Fields>,
  finish: (values: Values<Fields>) => Result,
): Builder<Fields, never, Result>;
export function builder(fields: unknown, finish?: unknown): unknown {
  const slots = toSlots("builder", fields);
  if (finish !== undefined) checkFunction("builder: finish", finish);
  return define(slots, finish as Finish | undefined, []);
}
