import { expose, isThenable, STATE, show } from "@borrowkit/common";

/** What the tools that print, compare and copy need from the class of rows, or of records. */
interface LentClass<T> {
  readonly prototype: T;
  /** Plain data, or `undefined` outside the callback. */
  contents(lent: T): object | undefined;
  /** The same fields in an object that is never taken back. */
  copy(lent: T): T;
}

type Lent = { readonly [Symbol.toStringTag]: string };

// One getter for all: with one each, the engine would keep every later row as a slow dictionary.
function state(this: Lent): unknown {
  const contents = (this.constructor as unknown as LentClass<Lent>).contents(this);
  // A new symbol equals nothing, so two rows that were kept by mistake never pass as equal.
  return contents ?? Symbol("outside its callback");
}

/** Lets `console.log`, deep comparisons and cow see a new row or record. */
export function exposeLent<T extends Lent>(lent: T, Class: LentClass<T>): void {
  Object.defineProperty(lent, STATE, { get: state, enumerable: true });
  const name = lent[Symbol.toStringTag];
  expose(Class, name, {
    print(instance, printer): unknown {
      const shown = Class.contents(instance);
      return shown ? show(instance, name, shown, printer) : `${name} <outside its callback>`;
    },
    clone: Class.copy,
  });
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
