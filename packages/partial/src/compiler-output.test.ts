import { expect, test } from "vitest";
import { inspectTypes } from "./testing/inspect-types.ts";

const many = Array.from({ length: 100 }, (_, index) => index);

const prelude = `
  import { _, curry, partial, partialNamed, partialRight } from "./src/index.ts";
  declare function add(a: number, b: number): number;
  declare function send(to: string, body: string, retries?: number, ...flags: boolean[]): void;
  declare function three(id: number, name: string, admin: boolean): void;
  declare function greet(options: { first: string; last: string }): string;
  declare function wide(${many.map((i) => `p${i}: ${i}`)}): void;
  declare function isLonger(min: number, word: unknown): word is string;
  declare const numbers: number[]`;

// Type tests cannot see a parameter's name, so these compare what an editor shows.
const signatures = [
  [
    "partial(send, 'a')",
    "(body: string, retries?: number | undefined, ...flags: boolean[]) => void",
  ],
  [
    "partial(send, _, 'b')",
    "(to: string, retries?: number | undefined, ...flags: boolean[]) => void",
  ],
  ["partialRight(three, true)", "(id: number, name: string) => void"],
  ["curry(three)(1)", "Curried<[name: string, admin: boolean], void, unknown>"],
  // An exported interface, since declarations cannot spell out a type that mentions itself.
  [
    "curry(isLonger)",
    "CurriedGuard<[min: number, word: unknown], [0, Claim<string>]> & Curried<[min: number, word: unknown], boolean, unknown>",
  ],
  ["curry(three)(1, '')", "(admin: boolean) => void"],
  [
    "partialNamed(greet, { first: '' })",
    "(options: { last: string; first?: string | undefined; }) => string",
  ],
  [`partial(wide, _, ${many.slice(1, 99)})`, "(p0: 0, p99: 99) => void"],
  [`partialRight(wide, ${many.slice(1)})`, "(p0: 0) => void"],
  [`curry(wide)(${many.slice(0, 99)})`, "(p99: 99) => void"],
];

const wrongType = "Argument of type 'string' is not assignable to parameter of type 'number'.";
const surplus = "fn has no parameter left for this argument";
const misuses = [
  ["partial(add, 'x')", wrongType],
  ["partial(add, _, 'x')", wrongType],
  ["partialRight(add, 'x')", wrongType],
  ["curry(add)('x')", wrongType],
  [
    "partial(add, undefined)",
    "Argument of type 'undefined' is not assignable to parameter of type 'number'.",
  ],
  ["partial(add, 1, 2, 3)", surplus],
  ["partial(greet, { first: '', last: '', lsat: '' })", "'lsat' does not exist"],
  ["partialRight(add, 1, 2, 3)", surplus],
  ["curry(add)(1, 2, 3)", surplus],
  ["partial(add, ...numbers)", "an array of unknown length can only fill a rest parameter"],
  ["partialNamed(greet, { frist: '' })", "unknown option: frist"],
  ["partialNamed(greet, { first: '' })({})", "Property 'last' is missing"],
  ["partialNamed(add, {})", "partialNamed: fn must take an options object first"],
  ["curry(parseInt)", "curry: pass an arity, because fn has optional parameters"],
  ["curry(Math.max)", "curry: pass an arity, because fn has a rest parameter"],
  ["curry(add, 1)", "curry: arity must cover every required parameter of fn"],
  ["curry(add, 3)", "curry: arity must not exceed the number of parameters of fn"],
  ["curry(Math.max, -1)", "curry: arity must be a non-negative integer"],
  ["curry(Math.max, numbers.length)", "curry: arity must be a literal number"],
  ["curry(1)", "curry: fn must be a function"],
];

const expressions = [...signatures, ...misuses].map(([code]) => code);
const verdicts = inspectTypes(prelude, expressions);
const verdictOn = (code) => verdicts[expressions.indexOf(code)];

test.each(signatures)("keeps the names: case %#", (code, type) => {
  expect(verdictOn(code)).toEqual({ type, errors: [] });
});

test.each(["partial(add, _, 'x')", "partial(add, 1, 2, 3)", "partial(add, ...numbers)"])(
  "%s does not list the overloads",
  (code) => expect(verdictOn(code).errors[0]).toMatch(/^Argument of type/),
);

test.each(misuses)("%s is one readable error", (code, message) => {
  expect(verdictOn(code).errors).toEqual([expect.stringContaining(message)]);
});
