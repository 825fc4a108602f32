import { refuse, refuseNumber } from "./refuse.ts";
import { hasMethod, isObject, isThenable, tagOf } from "./values.ts";

/** The tag holds across realms, and `instanceof` on Hermes, whose promises have no tag. */
function isPromise(value: unknown): boolean {
  return tagOf(value) === "Promise" || value instanceof Promise;
}

/** Refuses anything but a function. */
export function checkFunction(subject: string, value: unknown): void {
  if (typeof value !== "function") refuse(subject, "a function", value);
}

/** Refuses anything but a string. */
export function checkString(subject: string, value: unknown): asserts value is string {
  if (typeof value !== "string") refuse(subject, "a string", value);
}

/** Refuses anything but a boolean: a word such as `"no"` would pass for `true`. */
export function checkBoolean(subject: string, value: unknown): asserts value is boolean {
  if (typeof value !== "boolean") refuse(subject, "a boolean", value);
}

/** Refuses anything but an array. */
export function checkArray(subject: string, value: unknown): void {
  if (!Array.isArray(value)) refuse(subject, "an array", value);
}

/** Refuses what is no object, and an array, which is most likely a value without its name. */
export function checkObject(subject: string, value: unknown): void {
  if (!isObject(value) || Array.isArray(value)) refuse(subject, "an object", value);
}

/** Refuses all but an object of properties: a `Map` or a promise would pass for an empty one. */
export function checkRecord(
  subject: string,
  value: unknown,
): asserts value is Record<PropertyKey, unknown> {
  if (tagOf(value) !== "Object" || isPromise(value)) refuse(subject, "a plain object", value);
}

/** Refuses anything but an integer of at least `min`. */
export function checkInteger(subject: string, value: unknown, min: 0 | 1): asserts value is number {
  if (!(Number.isInteger(value) && (value as number) >= min)) {
    refuseNumber(subject, `a ${min ? "positive" : "non-negative"} integer`, value);
  }
}

/** Refuses anything but an integer of at least `min`, or `Infinity` for no limit. */
export function checkLimit(subject: string, value: unknown, min: 0 | 1): asserts value is number {
  if (!(Number.isInteger(value) && (value as number) >= min) && value !== Infinity) {
    refuseNumber(subject, `a ${min ? "positive" : "non-negative"} integer or Infinity`, value);
  }
}

/** Refuses a promise from the callback `name` of `call`: its work would outlast the call. */
export function checkSynchronous(call: string, name: string, result: unknown, advice = ""): void {
  if (!isThenable(result)) return;
  // Nobody else can reach a promise, and its rejection would end the process. Any other thenable
  // is left alone, since `then` may be what starts it, as with a query.
  if (isPromise(result)) result.then(undefined, () => {});
  throw new TypeError(`${call}: ${name} must be synchronous, got a promise${advice}`);
}

/** Checks the options of a call that can be aborted, and returns their signal. */
export function signalOf(
  call: string,
  options: { signal?: AbortSignal | undefined },
): AbortSignal | undefined {
  checkObject(`${call}: options`, options);
  // Given in place of the options, a signal would be ignored without a word.
  if ("aborted" in options) refuse(`${call}: options`, "an object such as { signal }", options);
  const { signal } = options;
  const isSignal = typeof signal?.aborted === "boolean" && hasMethod(signal, "addEventListener");
  if (signal !== undefined && !isSignal) refuse(`${call}: signal`, "an AbortSignal", signal);
  return signal;
}
