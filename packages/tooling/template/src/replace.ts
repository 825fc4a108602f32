import { isObject, refuse } from "@borrowkit/common";

/**
 * Stores `value` under `key` and returns what was there.
 *
 * @throws A `RangeError` if `key` is not an own property of `owner`.
 * @example
 * ```ts
 * import { replace } from "@borrowkit/__name__";
 *
 * const queue = { pending: [1, 2] };
 * replace(queue, "pending", []); // => [1, 2]
 * ```
 */
export function replace<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
  value: Owner[Key],
): Owner[Key] {
  if (!isObject(owner)) refuse("replace: owner", "an object", owner);
  if (!Object.hasOwn(owner, key)) refuse("replace: key", "an own property", key, RangeError);
  const previous = owner[key];
  owner[key] = value;
  return previous;
}
