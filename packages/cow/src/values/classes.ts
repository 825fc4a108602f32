/** The name of the class that `value` is an instance of. */
export function className(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  // Bundlers put an underscore before the name of a class that refers to itself.
  return (typeof name === "string" && name.replace(/^_/, "")) || "an unnamed class";
}

/** How every refusal of an instance ends. */
export const waysOut = "give its class a [CLONE] method, or share the class if it never changes";

/** The error for an instance that would have to be copied, and cannot be. */
export function notCloneable(call: string, instance: object): TypeError {
  return new TypeError(
    `${call}: an instance to copy must have a [CLONE] method, got ${className(instance)}; add one, or share the class if it never changes`,
  );
}
