import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Slot } from "./slots.ts";
import type { Update } from "./updates.ts";

/** A field's final value, or what is wrong with it. */
export type Verdict = StandardSchemaV1.Result<unknown>;

/** The verdict on a field that is left out of the result. It is recognised by identity. */
export const absent: Verdict = { value: undefined };

/** Applies a field's validator, if it has one. */
function validate({ schema }: Slot, value: unknown): Verdict | Promise<Verdict> {
  return schema ? schema["~standard"].validate(value) : { value };
}

/** Applies a field's default and validator to `given`, where `undefined` means "not set". */
export function judge(slot: Slot, given: unknown): Verdict | Promise<Verdict> {
  if (given !== undefined) return validate(slot, given);
  const { isRequired, makeDefault } = slot;
  if (makeDefault) return validate(slot, makeDefault());
  return isRequired ? { issues: [{ message: "missing" }] } : absent;
}

/** Judges a derived field that is not set. `validated` holds at least the values of its base. */
export function derive(
  slot: Slot,
  validated: object,
  updates: Update[],
): Verdict | Promise<Verdict> {
  const { baseKeys, makeDefault } = slot;
  const base = Object.entries(validated).filter(([key]) => baseKeys.has(key));
  const made = makeDefault?.(Object.fromEntries(base));
  let value = made;
  for (const update of updates) {
    value = update(value);
    // As on any other field, `undefined` brings the default back.
    if (value === undefined) value = made;
  }
  return validate(slot, value);
}
