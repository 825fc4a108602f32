import { expect, test } from "vitest";
import { compile } from "./testing/compile.ts";
import { wideProgram } from "./testing/wide.ts";

const prelude = `
  import { builder, builderFor, defaulted, derived, extend, nested, optional, required } from "./src/index.ts";
  const user = builder({ id: required<number>(), email: required<string>(), nick: optional<string>() });
  const team = builder({ lead: nested(user) });
  interface Point { x: number; y: number }`.replaceAll("\n", " ");

const notCallable = (names) =>
  `This expression is not callable.\n  Type 'MissingFields<${names}>' has no call signatures.`;

const cases = [
  ["user.withId(1).build()", notCallable('"email"')],
  ["user.withEmail('').buildAsync()", notCallable('"id"')],
  ["user.withNick('').build()", notCallable('"id" | "email"')],
  ["user.with({ id: 1 }).build()", notCallable('"email"')],
  [
    "user.withId('1')",
    "Argument of type 'string' is not assignable to parameter of type 'number'.",
  ],
  ["user.withEmial('')", "Did you mean 'withEmail'?"],
  ["user.with({ id: 1, emial: '' })", `is not assignable to type '"unknown field: emial"'.`],
  ["builder({ id: required(), Id: required() })", `'"withId would set both id and Id"'`],
  ["user.from({ id: 1, other: 2 }).build()", notCallable('"email"')],
  ["extend(user, { id: required() })", `'"base already has the field id"'`],
  ["extend(user, { Id: required() })", `'"withId would set both Id and id"'`],
  [
    "extend(builder({ a: required() }, String), {})",
    "extend: base has a finish, so pass a new one",
  ],
  ["extend(user, { a: derived((base) => base.emial) })", "Did you mean 'email'?"],
  ["team.withLead((lead) => lead.withId(1)).build()", notCallable('"lead"')],
  ["team.with({ lead: { emial: '' } })", "unknown field: emial"],
  [
    "builderFor<{ k: 1; a: 1 } | { k: 2 }>()({ k: required<1>(), a: required<1>() })",
    "a is not in every member of the union: pick one member with Extract",
  ],
  [
    "builderFor<{ k: 1; a: 1 } | { k: 2 }>()({ k: required(), a: required() }, String)",
    "pick one member with Extract",
  ],
  [
    "builderFor<{ k: 1; a: 1 } | { k: 2 }>()({ k: required(), a: required() })",
    "pick one member with Extract",
  ],
  ["builderFor<Point>()({ x: required() }, String)", "Property 'y' is missing"],
  ["builderFor<Point>()({ x: required() })", "Property 'y' is missing"],
  ["builderFor<Point>()({ x: required(), y: required(), z: required() })", `'"unknown field: z"'`],
  [
    "builderFor<Point>()({ x: required(), y: optional() })",
    `Type '"optional"' is not assignable to type '"required" | "defaulted"'.`,
  ],
];

const errors = compile([prelude, ...cases.map(([code]) => `${code};`)].join("\n"));

test("only the misuses fail", () => {
  expect(errors.filter(({ line }) => line < 1)).toEqual([]);
});

test.each(cases.map((each, index) => [...each, index + 1]))("%s", (_code, expected, line) => {
  const texts = errors.filter((error) => error.line === line).map(({ text }) => text);
  expect(texts).toContainEqual(expect.stringContaining(expected));
});

test("a builder's methods can be exported with declarations", () => {
  const source = `
    import { builder, nested, optional, required } from "@borrowkit/builder";
    const user = builder({ id: required<number>(), nick: optional<string>() });
    export const fields = { lead: nested(user) };
    const team = builder(fields);
    export const plain = [user.update, user.with, user.from, user.withId] as const;
    export const deep = [team.update, team.with, team.from, team.withLead] as const;`;
  expect(compile(source, { declaration: true })).toEqual([]);
}, 60_000);

test("a builder of 60 fields compiles, and names the one that was forgotten", () => {
  const source = wideProgram(60, "./src/index.ts").replace(".withField41(41)", "");
  expect(compile(source).map(({ text }) => text)).toEqual([notCallable('"field41"')]);
});

test("builderFor takes an optional schema without exactOptionalPropertyTypes", () => {
  const source = `
    import type { StandardSchemaV1 } from "@standard-schema/spec";
    import { builderFor, optional } from "./src/index.ts";
    declare const nick: StandardSchemaV1<string | undefined>;
    builderFor<{ nick?: string | undefined }>()({ nick: optional(nick) }).build();`;
  expect(compile(source)).toEqual([]);
}, 60_000);
