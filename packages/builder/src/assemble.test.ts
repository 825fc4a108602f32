import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { builder, defaulted, optional, required } from "./index.ts";

const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
const isFree = async (name) => name !== "taken";

describe.each([
  {
    library: "Zod",
    port: z.string().transform(Number),
    email: z.email(),
    team: z.object({ members: z.array(z.string()) }),
    name: z.string().refine(isFree, "is taken"),
  },
  {
    library: "Valibot",
    port: v.pipe(v.string(), v.transform(Number)),
    email: v.pipe(v.string(), v.email()),
    team: v.object({ members: v.array(v.string()) }),
    name: v.pipeAsync(v.string(), v.checkAsync(isFree, "is taken")),
  },
])("$library", ({ port, email, team, name }) => {
  test("the result holds outputs, also for a default", () => {
    const server = builder({
      a: required(port),
      b: defaulted(() => "80", port),
      c: optional(port),
    }).withA("1");
    expect(server.build()).toStrictEqual({ a: 1, b: 80 });
    expect(server.withC("3").build()).toStrictEqual({ a: 1, b: 80, c: 3 });
  });

  test("every missing or invalid field is listed with its path", () => {
    const form = builder({
      email: required(email),
      id: required(),
      team: optional(team),
      port: defaulted(() => 1, port),
    });
    const { error } = form
      .withTeam({ members: ["a", 1, 2] })
      .withEmail("x")
      .tryBuild();
    expect(error.issues.map(({ path }) => path)).toEqual([
      ["email"],
      ["id"],
      ["team", "members", 1],
      ["team", "members", 2],
      ["port"],
    ]);
    expect(error.message).toMatch(
      /^build: email: Invalid email.*; id: missing; team\.members\.1: /,
    );
  });

  test("an async validator needs buildAsync", async () => {
    const account = builder({
      name: required(name),
      port: defaulted(() => "80", port),
      email: optional(email),
    });
    const refusal = new TypeError(
      'build: field "name" has an async validator, or a transform that threw; use buildAsync()',
    );
    expect(() => account.withName("ann").build()).toThrow(refusal);
    expect(() => account.withName("ann").tryBuild()).toThrow(refusal);
    expect(await account.withName("ann").buildAsync()).toStrictEqual({ name: "ann", port: 80 });
    await expect(account.withName("taken").buildAsync()).rejects.toThrow("build: name: is taken");
  });
});

test("async validators run at once, and issues keep the definition's order", async () => {
  const pending = [];
  const slow = schemaOf(
    (message) => new Promise((resolve) => pending.push(() => resolve({ issues: [{ message }] }))),
  );
  const outcome = builder({ a: required(slow), b: required(slow) })
    .withA("1")
    .withB("2")
    .buildAsync();
  expect(pending).toHaveLength(2);
  for (const settle of pending.reverse()) settle();
  await expect(outcome).rejects.toThrow("build: a: 1; b: 2");
});

test("a validator's rejection is never left unhandled", async () => {
  const rejects = required(schemaOf(() => Promise.reject(new Error("late"))));
  const throws = required(
    schemaOf(() => {
      throw new Error("early");
    }),
  );
  const filled = builder({ rejects, throws }).withRejects(1).withThrows(1);
  expect(() => filled.build()).toThrow("use buildAsync()");
  await expect(filled.buildAsync()).rejects.toThrow("early");
  // Vitest fails the run on an unhandled rejection.
  await new Promise((resolve) => setTimeout(resolve));
});

test("a value that is a promise stays one", async () => {
  const promise = Promise.resolve(1);
  const empty = builder({ a: required(), b: required(schemaOf((value) => ({ value }))) });
  const { a, b } = await empty.withA(promise).withB(promise).buildAsync();
  expect(a).toBe(promise);
  expect(b).toBe(promise);
});

test("buildAsync makes each default once, before it waits", async () => {
  let count = 0;
  const next = () => ++count;
  const built = builder({ a: defaulted(next), b: defaulted(next, z.number()) }).buildAsync();
  expect(count).toBe(2);
  expect(await built).toStrictEqual({ a: 1, b: 2 });
});

test("a schema may be a function, give symbols in paths, or give no reason", () => {
  const callable = Object.assign(
    () => {},
    schemaOf((issues) => ({ issues })),
  );
  const empty = builder({ a: required(callable) });
  expect(() => empty.withA([{ path: [Symbol("s"), { key: 0 }], message: "no" }]).build()).toThrow(
    "build: a.Symbol(s).0: no",
  );
  expect(() => empty.withA([]).build()).toThrow("build: a: invalid");
});

test("a Zod transform that throws is covered by the message, and buildAsync shows it", async () => {
  const config = builder({ json: required(z.string().transform((text) => JSON.parse(text))) });
  expect(() => config.withJson("{").build()).toThrow("or a transform that threw; use buildAsync()");
  await expect(config.withJson("{").buildAsync()).rejects.toThrow(SyntaxError);
});

test("Yup always needs buildAsync", async () => {
  const port = builder({ port: required(yup.number()) }).withPort("80");
  expect(() => port.build()).toThrow("use buildAsync()");
  expect(await port.buildAsync()).toEqual({ port: 80 });
});
