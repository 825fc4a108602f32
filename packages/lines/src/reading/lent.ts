import { computedState, type Exposure, isThenable } from "@borrowkit/common";

/** How a row or a record shows itself. Outside its callback, `contents` gives `undefined`. */
export function lentExposure<T>(
  name: string,
  { contents, copy }: { contents(lent: T): object | undefined; copy(lent: T): T },
): Exposure<T> {
  return {
    name,
    contents: (lent) => contents(lent) ?? "<outside its callback>",
    // A new symbol equals nothing, so two rows that were kept by mistake never pass as equal.
    state: computedState((lent) => contents(lent) ?? Symbol("outside its callback")),
    clone: copy,
  };
}

/** Calls `fn` with what was just lent, and takes it back once `fn` or its promise is done. */
export function callWithLoan<T>(
  fn: (lent: T, index: number) => unknown,
  lent: T,
  index: number,
  takeBack: () => void,
): unknown {
  let result: unknown;
  try {
    result = fn(lent, index);
    if (result !== undefined && isThenable(result))
      return Promise.resolve(result).finally(takeBack);
  } catch (error) {
    takeBack();
    throw error;
  }
  takeBack();
  return result;
}
