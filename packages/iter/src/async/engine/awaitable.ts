import { isThenable } from "@borrowkit/common";
/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;

/** Calls `fn` with `value` as soon as there is one: at once, if it is no promise. */
export function after<T, U>(value: Awaitable<T>, fn: (value: T) => Awaitable<U>): Awaitable<U> {
  return isThenable(value) ? Promise.resolve(value).then(fn) : fn(value);
}
