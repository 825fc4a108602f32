/** Whether `value` is an object other than a function. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Whether `value` can be asked for `key`. Unlike `instanceof`, this holds across realms. */
export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | undefined)?.[key] === "function";
}

/** Whether `await` would wait for `value`. */
export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  // Asking for the type first spares a primitive the search of its prototype.
  return (
    (typeof value === "object" || typeof value === "function") &&
    typeof (value as PromiseLike<T> | null)?.then === "function"
  );
}

/** The built-in class of a value, such as `Map`, in whichever realm it was made. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}
