import { type Failure, INTERRUPT } from "./channel.ts";

/** The method that `await using` calls. It is left out if the user's `lib` lacks the symbol. */
export type AsyncDisposal = SymbolConstructor extends { asyncDispose: infer Key extends symbol }
  ? Record<Key, () => Promise<void>>
  : unknown;

/** `Symbol.asyncDispose`, or else the key that compilers use when they lower `await using`. */
export function asyncDisposeKey(): symbol {
  return (Symbol as { asyncDispose?: symbol }).asyncDispose ?? Symbol.for("Symbol.asyncDispose");
}

/** Lets `await using` and the other packages `stop` an iterator, which must not wait for a read. */
export function disposable<T extends object>(
  iterator: T,
  stop: (cause?: Failure) => Promise<void>,
): T & AsyncDisposal {
  const methods: object = { [asyncDisposeKey()]: () => stop(), [INTERRUPT]: stop };
  return Object.assign(iterator, methods as AsyncDisposal);
}
