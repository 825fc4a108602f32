import { CLONE, INSPECT, type InspectArguments, isThenable, STATE, show } from "@borrowkit/common";

/** A row or a record, as the tools that print, compare and copy need it. */
interface View {
  isLent(): boolean;
  contents(): object;
  /** The same fields in an object that is never taken back. */
  copy(): object;
}

const views: WeakMap<object, View> = /* @__PURE__ */ new WeakMap();

// One getter for all: with one each, the engine would keep every later row as a slow dictionary.
function state(this: object): unknown {
  const view = views.get(this);
  // A new symbol equals nothing, so two rows that were kept by mistake never pass as equal.
  return view?.isLent() ? view.contents() : Symbol("outside its callback");
}

/**
 * Lets `console.log`, deep comparisons and cow see a row or a record. These are not members of the
 * class, because computed keys would keep it in every bundle.
 */
export function expose(lent: { readonly [Symbol.toStringTag]: string }, view: View): void {
  const name = lent[Symbol.toStringTag];
  views.set(lent, view);
  Object.defineProperties(lent, {
    [STATE]: { get: state, enumerable: true },
    [CLONE]: { value: view.copy },
    [INSPECT]: {
      value: (...printer: InspectArguments) =>
        view.isLent()
          ? show(lent, name, view.contents(), printer)
          : `${name} <outside its callback>`,
    },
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
    if (isThenable(result)) return Promise.resolve(result).finally(takeBack);
  } catch (error) {
    takeBack();
    throw error;
  }
  takeBack();
  return result;
}
