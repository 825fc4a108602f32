/** The name of the class that `value` is an instance of. */
export function className(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  // Bundlers put an underscore before the name of a class that refers to itself.
  return (typeof name === "string" && name.replace(/^_/, "")) || "an unnamed class";
}

/** The name of a built-in class. Unlike `instanceof`, this sees other realms. */
export function nativeName(type: { name: string }): string | undefined {
  return sourceOf(type).slice(-20).includes("[native code]") ? type.name : undefined;
}

/**
 * Whether a class or a method uses a `#private` member, as written or as a compiler rewrites it.
 * Only its source can tell: reflection does not list such members.
 */
export function usesPrivateMembers(code: object): boolean {
  return /this\.#|[Pp]rivate(?:Field|Method|Get|Set|Add)\w*\(this|ClassBrand\(/.test(
    sourceOf(code),
  );
}

/** Whether `value` may be an arrow function or a bound method, whose `this` no copy can change. */
export function isTiedFunction(value: unknown): boolean {
  return typeof value === "function" && !value.prototype;
}

/** The text of a function, whatever `toString` it has been given. */
export function sourceOf(code: object): string {
  return Function.prototype.toString.call(code);
}

/** How every refusal of an instance ends. */
export const waysOut = "give its class a [CLONE] method, or share the class if it never changes";

/** The error for an instance that would have to be copied, and cannot be. */
export function notCloneable(call: string, instance: object): TypeError {
  return new TypeError(
    `${call}: an instance to copy must have a [CLONE] method, got ${className(instance)}; add one, or share the class if it never changes`,
  );
}
