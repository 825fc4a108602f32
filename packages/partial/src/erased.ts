// Fitting a generic function to its leading arguments narrows the later parameters too: after a list
// of dogs, `concat` would refuse a list of animals. So `partial` first tries the erased signature,
// in which each type parameter is its constraint.

import type { AnyFunction, IsAny, Signature } from "./signature.ts";

/** Whether `Fn` is exactly its erased signature. Assignability would miss some generic functions. */
type IsPlain<Fn extends AnyFunction> =
  (<Probe>() => Probe extends Fn ? 1 : 0) extends <Probe>() => Probe extends Signature<
    ThisParameterType<Fn>,
    Parameters<Fn>,
    ReturnType<Fn>
  >
    ? 1
    : 0
    ? true
    : false;

/** Whether `Param` is a choice of literal keys, such as the names of events. */
type IsName<Param> = [Param] extends [PropertyKey]
  ? Record<never, never> extends Record<Param, true>
    ? false
    : true
  : false;

/** Whether one of the parameters that `Marks` covers is a name. */
type BindsName<Params, Marks> = true extends {
  [Index in keyof Marks]: IsName<Params[Index & keyof Params]>;
}[number & keyof Marks]
  ? true
  : false;

/** Whether `Fn` takes the arguments `Rest` after bound ones that say nothing about its type parameters. */
type Takes<Fn, Marks extends unknown[], Rest extends unknown[]> = Fn extends (
  ...args: [...Extract<{ [Index in keyof Marks]: never }, unknown[]>, ...Rest]
) => unknown
  ? true
  : false;

/** Whether a later parameter takes its type from the bound ones alone, as a payload does. */
type HasPayload<Fn, Marks extends unknown[], Rest extends unknown[]> =
  false extends Takes<Fn, Marks, Rest> ? true : false;

/** Whether a callback's result is ignored. A result of `unknown` may be a type parameter. */
type IsIgnored<Result> = unknown extends Result
  ? IsAny<Result>
  : undefined extends Result
    ? true
    : false;

/**
 * Whether a listener comes next, and nothing after it could widen the name. A listener that accepts
 * nothing would not fit if something could.
 */
type HasListener<Fn, Marks extends unknown[], Rest extends unknown[]> =
  Required<Rest> extends [(...args: never) => infer Result, ...infer Later]
    ? IsIgnored<Result> extends false
      ? false
      : Later extends []
        ? true
        : Takes<Fn, Marks, [(...args: never[]) => never, ...Later]>
    : false;

/** Whether no argument can come next, as when `keyof Item` is erased to `never`. */
type IsBlocked<Rest> = Rest extends [never, ...unknown[]] ? true : false;

/** Whether to bind `Fn` by its erased signature, which leaves the parameters `Rest`. */
export type StaysErased<
  Fn extends AnyFunction,
  Marks extends unknown[],
  Rest extends unknown[],
> = true extends IsPlain<Fn> | IsBlocked<Rest>
  ? false
  : BindsName<Parameters<Fn>, Marks> extends false
    ? true
    : true extends HasPayload<Fn, Marks, Rest> | HasListener<Fn, Marks, Rest>
      ? false
      : true;
