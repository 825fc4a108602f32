/** Stands for "no item", so that stages pass bare items and allocate no result objects. */
export const END: unique symbol = /* @__PURE__ */ Symbol();

/** An item, or the news that there is none. */
export type Pulled<T> = T | typeof END;

/** Whether a pull found no item. */
export function isEnd(pulled: unknown): pulled is typeof END {
  // V8 compares values of unknown type with a slow generic call. `typeof` spares the items that.
  return typeof pulled === "symbol" && pulled === END;
}

/** Gives "no item" in the form that users see. */
export function orUndefined<T>(pulled: Pulled<T>): T | undefined {
  return isEnd(pulled) ? undefined : pulled;
}

/** Gives a pull in the form of the iterator protocol. */
export function toResult<T>(pulled: Pulled<T>): IteratorResult<T, undefined> {
  const done = isEnd(pulled);
  return { value: done ? undefined : pulled, done } as IteratorResult<T, undefined>;
}
