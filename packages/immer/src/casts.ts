import type { Draft, Immutable } from "./types.ts";

/** Does nothing but return `value`, typed so that it can be assigned into a draft. */
export function castDraft<T>(value: T): Draft<T> {
  return value as Draft<T>;
}

/** Does nothing but return `value`, typed as read-only throughout. */
export function castImmutable<T>(value: T): Immutable<T> {
  return value as Immutable<T>;
}
