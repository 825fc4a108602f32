import { isObject, tagOf } from "./values.ts";

/** Shows a value in an error message, and an object by its kind: `object`, `array`, `map`. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    // It may be a whole file.
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "function";
  return isObject(value) ? tagOf(value).toLowerCase() : String(value);
}

/** Throws an argument error. `subject` is the call and its argument, such as `chunks: size`. */
export function refuse(
  subject: string,
  expected: string,
  actual: unknown,
  Failure: new (message: string) => Error = TypeError,
): never {
  throw new Failure(`${subject} must be ${expected}, got ${describe(actual)}`);
}

/** Refuses a bad number with a `RangeError`, and what is no number with a `TypeError`. */
export function refuseNumber(subject: string, expected: string, actual: unknown): never {
  refuse(subject, expected, actual, typeof actual === "number" ? RangeError : TypeError);
}
