// biome-ignore-all lint/suspicious/noExplicitAny: only `any` matches every parameter

// A type guard names one parameter, and no variadic type can stand for that, so each position is
// spelled out. A list of claims runs beside a list of parameters, and is sliced in the same way.

import type { AnyFunction, Demanded, IsAny, Signature, Tail } from "./signature.ts";

/** Marks the parameter that a type guard narrows to `Type`. Users' declarations can spell it. */
type Claim<Type> = [narrowsTo: Type];

/** The claim that `Fn` seems to make, after a 0 for each earlier parameter. */
type Apparent<Fn> = [Fn] extends [(a: any, ...rest: any[]) => a is infer Type]
  ? [Claim<Type>]
  : [Fn] extends [(a: any, b: any, ...rest: any[]) => b is infer Type]
    ? [0, Claim<Type>]
    : [Fn] extends [(a: any, b: any, c: any, ...rest: any[]) => c is infer Type]
      ? [0, 0, Claim<Type>]
      : [Fn] extends [(a: any, b: any, c: any, d: any, ...rest: any[]) => d is infer Type]
        ? [0, 0, 0, Claim<Type>]
        : [];

type IsMethod<Fn> = unknown extends ThisParameterType<Fn> ? false : true;

/**
 * The claims of `Fn`, if they say all that it does. Those of a generic or overloaded guard do not,
 * and would narrow to the wrong type. Those of a method would lose its `this`.
 */
export type ClaimsOf<Fn> =
  IsAny<Fn> extends true
    ? []
    : Apparent<Fn> extends []
      ? []
      : IsMethod<Fn> extends true
        ? []
        : Guard<Demanded<Parameters<Extract<Fn, AnyFunction>>>, Apparent<Fn>, unknown> extends Fn
          ? Apparent<Fn>
          : [];

/** A function of `Params` that makes `Claims`, or `Otherwise` if the claim is on none of them. */
type Guard<Params, Claims, Otherwise> = [Claims, Params] extends [
  [Claim<infer Type>],
  [infer A, ...infer Rest],
]
  ? (value: A, ...rest: Rest) => value is Extract<Type, A>
  : [Claims, Params] extends [[unknown, Claim<infer Type>], [infer A, infer B, ...infer Rest]]
    ? (first: A, value: B, ...rest: Rest) => value is Extract<Type, B>
    : [Claims, Params] extends [
          [unknown, unknown, Claim<infer Type>],
          [infer A, infer B, infer C, ...infer Rest],
        ]
      ? (first: A, second: B, value: C, ...rest: Rest) => value is Extract<Type, C>
      : [Claims, Params] extends [
            [unknown, unknown, unknown, Claim<infer Type>],
            [infer A, infer B, infer C, infer D, ...infer Rest],
          ]
        ? (first: A, second: B, third: C, value: D, ...rest: Rest) => value is Extract<Type, D>
        : Otherwise;

/** `Guard`, for a first parameter that is optional. */
type OptionalGuard<Params extends unknown[], Claims, Otherwise> = Params extends []
  ? Otherwise
  : Claims extends [Claim<infer Type>]
    ? (value?: Params[0], ...rest: Tail<Params>) => value is Extract<Type, Params[0] | undefined>
    : Otherwise;

/** Drops what follows the claim, such as the fillers that slicing leaves. */
type UpToClaim<Claims> = Claims extends [infer First, ...infer Later]
  ? First extends Claim<unknown>
    ? [First]
    : [0, ...UpToClaim<Later>]
  : [];

/** A function type, which is a type guard if `Claims` has a claim on one of `Params`. */
export type Claiming<This, Params extends unknown[], Result, Claims> = [Claims] extends [[]]
  ? Signature<This, Params, Result>
  : Guard<
      Params,
      UpToClaim<Claims>,
      OptionalGuard<Params, UpToClaim<Claims>, Signature<This, Params, Result>>
    >;

/** `Fn` with other parameters, and the claims that are left on them. */
export type WithParameters<Fn extends AnyFunction, Params extends unknown[], Claims> = Claiming<
  ThisParameterType<Fn>,
  Params,
  ReturnType<Fn>,
  Claims
>;
