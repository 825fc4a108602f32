import { checkRecord, describe, refuse } from "@borrowkit/common";
import { type Rule, ruleKey } from "./field.ts";

/** A field, with its place in one builder. */
export interface Slot extends Rule {
  readonly key: string;
  readonly index: number;
  readonly setter: string;
  /** Whether plain objects inherit the key, as they do `__proto__`. */
  readonly isInherited: boolean;
  /** The fields that the builder had before this one was added by `extend`. */
  readonly baseKeys: ReadonlySet<string>;
}

/** Checks a definition, and lists its fields in order, after those of the `base` that it extends. */
export function toSlots(call: string, fields: unknown, base?: readonly Slot[]): Slot[] {
  checkRecord(`${call}: fields`, fields);
  const slots = [...(base ?? [])];
  const baseKeys = new Set(slots.map(({ key }) => key));
  const keysBySetter = new Map(slots.map(({ setter, key }) => [setter, key]));
  for (const key of Reflect.ownKeys(fields)) {
    if (typeof key !== "string" || !key) refuse(`${call}: field name`, "a non-empty string", key);
    const subject = `${call}: field ${describe(key)}`;
    const rule = (fields[key] as { [ruleKey]?: Rule } | undefined)?.[ruleKey];
    if (!rule) refuse(subject, "required(), optional(), defaulted() or nested()", fields[key]);
    const { isRequired, isDerived, makeDefault, schema, nesting } = rule;
    if (isDerived && !base) throw new TypeError(`${subject} is derived(), which needs extend()`);

    // The same steps as the compiler's `Capitalize`.
    const setter = `with${key.charAt(0).toUpperCase()}${key.slice(1)}`;
    const rival = keysBySetter.get(setter);
    if (baseKeys.has(key)) refuse(`${call}: field name`, "one that base lacks", key, RangeError);
    if (rival) {
      throw new RangeError(
        `${call}: fields must have distinct setters, got ${setter} for ${describe(rival)} and ${describe(key)}`,
      );
    }
    keysBySetter.set(setter, key);
    // Spelled out, since a spread would give the slots differing shapes and slow every build.
    slots.push({
      key,
      index: slots.length,
      setter,
      isInherited: key in {},
      baseKeys,
      isRequired,
      isDerived,
      makeDefault,
      schema,
      nesting,
    });
  }
  return slots;
}
