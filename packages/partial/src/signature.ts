// Parameter lists are only ever sliced and mapped, since a tuple that is put together from its
// element types loses the parameters' names.

/** Any function, as a constraint. */
// biome-ignore lint/suspicious/noExplicitAny: `Parameters` and `ReturnType` demand it
export type AnyFunction = (...args: any[]) => unknown;

/** Any function, as the implementations see it. */
export type Callable = (this: unknown, ...args: unknown[]) => unknown;

/** A function type, which mentions `this` only where it matters. */
export type Signature<This, Params extends unknown[], Result> = unknown extends This
  ? (...args: Params) => Result
  : (this: This, ...args: Params) => Result;

/** Whether `Value` is `any`, which would take both branches of a conditional type. */
export type IsAny<Value> = 0 extends 1 & Value ? true : false;

/** The type of the rest parameter's items, or a sentence that reads as the compile error. */
export type RestItem<Params extends unknown[]> = number extends Params["length"]
  ? "0" extends keyof Params
    ? RestItem<Tail<Params>>
    : Params extends [...infer Init, unknown]
      ? RestItem<Init>
      : Params[number]
  : "fn has no parameter left for this argument";

/** The type of the argument at the position `Index`. */
export type At<Params extends unknown[], Index> = Index extends keyof Params & `${number}`
  ? Params[Index]
  : RestItem<Params>;

/** A list of the first parameter alone. A rest parameter yields one item. */
export type Head<Params extends unknown[]> = "0" extends keyof Params
  ? Params extends [...infer First extends [unknown?], ...unknown[]]
    ? First
    : never
  : [RestItem<Params>];

/** The parameters after the first. A rest parameter is never used up. */
export type Tail<Params extends unknown[]> = "0" extends keyof Params
  ? Params extends [unknown?, ...infer Rest]
    ? Rest
    : never
  : Params;

/** Makes optional parameters required. Unlike `Required`, it lets them still be `undefined`. */
export type Demanded<Params extends unknown[], Shape extends unknown[] = Required<Params>> = {
  [Index in keyof Shape]: Index extends `${number}` ? At<Params, Index> : Shape[Index];
};

/**
 * Stands for the arguments while they are all callbacks with untyped parameters. The compiler
 * cannot count those until it has given each the type of the parameter in its position.
 */
export type Uncounted<Params extends unknown[]> = Extract<
  { [Index in keyof Params]?: unknown },
  unknown[]
>;

/** What an array of unknown length may hold, when it is spread after the arguments of `Given`. */
export type SpreadItem<Params extends unknown[], Given> = keyof Params extends keyof Given
  ? RestItem<Params>
  : "an array of unknown length can only fill a rest parameter";
