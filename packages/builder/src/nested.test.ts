import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import {
  BuildError,
  builder,
  defaulted,
  derived,
  extend,
  nested,
  optional,
  required,
} from "./index.ts";

const address = builder({ city: defaulted(() => "Oslo"), zip: required(z.string().length(4)) });
const user = builder({ name: required(), home: nested(address) });
const ann = user.withName("Ann").withHome((home) => home.withZip("0150"));
const pathsOf = ({ issues }) => issues.map(({ path }) => path);

test("calls add up, and earlier builders stay as they were", () => {
  const moved = ann.withHome((home) => home.withCity("Bergen"));
  expect(moved.build().home).toEqual({ city: "Bergen", zip: "0150" });
  expect(ann.update("home", (home) => home.withCity("Bergen"))).toStrictEqual(moved);
  expect(ann.build().home).toEqual({ city: "Oslo", zip: "0150" });
});

test("each build builds the child afresh, once", async () => {
  let lastId = 0;
  const base = builder({ home: nested(builder({ id: defaulted(() => ++lastId), a: optional() })) });
  const draft = extend(base, { homeId: derived(({ home }) => home.id) }).with({ home: { a: 1 } });
  expect([draft.build(), await draft.buildAsync()]).toEqual([
    { home: { id: 1, a: 1 }, homeId: 1 },
    { home: { id: 2, a: 1 }, homeId: 2 },
  ]);
});

test("a child's issues join its parent's, in order and under their paths", async () => {
  const team = builder({ lead: nested(user), size: required() }).with({
    lead: { home: { zip: "1" } },
  });
  const paths = [["lead", "name"], ["lead", "home", "zip"], ["size"]];
  expect(pathsOf(team.tryBuild().error)).toEqual(paths);
  expect(await team.buildAsync().catch(pathsOf)).toEqual(paths);
  expect(() => user.withName("").build()).toThrow("build: home.zip: missing");
});

test("a derived default is not made from an invalid child", async () => {
  const make = vi.fn();
  const draft = extend(user.withName(""), { label: derived(make) });
  expect(pathsOf(draft.tryBuild().error)).toEqual([["home", "zip"]]);
  expect(await draft.buildAsync().catch(pathsOf)).toEqual([["home", "zip"]]);
  expect(make).not.toHaveBeenCalled();
});

test("the child's finish makes the value, and may fail the build", async () => {
  const finishing = (finish) => builder({ at: nested(builder({}, finish)) });
  const throwing = (error) =>
    finishing(() => {
      throw error;
    });
  expect(finishing(() => new Date(0)).build()).toEqual({ at: new Date(0) });
  const refused = throwing(new BuildError([{ path: [], message: "too early" }]));
  expect(() => refused.build()).toThrow("build: at: too early");
  const bug = new RangeError("bug");
  expect(() => throwing(bug).tryBuild()).toThrow(bug);
  await expect(throwing(bug).buildAsync()).rejects.toBe(bug);
});

test("an async validator or finish in a child needs buildAsync", async () => {
  const isFree = z.string().refine(async (name) => name !== "root");
  const checked = builder({ login: nested(builder({ name: defaulted(() => "root", isFree) })) });
  expect(await checked.buildAsync().catch(pathsOf)).toEqual([["login", "name"]]);
  expect(() => checked.build()).toThrow("has an async validator");
  const later = builder({ n: nested(builder({}, async () => 1)) });
  expect(await later.buildAsync()).toEqual({ n: 1 });
  expect(() => later.build()).toThrow(
    new TypeError('build: field "n" must be synchronous, got a promise; use buildAsync()'),
  );
});

test("children are validated concurrently", async () => {
  const started = [];
  const waiting = (name) =>
    nested(builder({}, () => new Promise((done) => started.push(() => done(name)))));
  const built = builder({ a: waiting("a"), b: waiting("b") }).buildAsync();
  await expect.poll(() => started.length).toBe(2);
  for (const finish of started) finish();
  expect(await built).toEqual({ a: "a", b: "b" });
});

test("flags can be laid over a nested file", () => {
  const file = { name: "Ann", home: { city: "Bergen", zip: "5003", note: "" } };
  const flags = { home: { city: undefined, zip: "5004" } };
  expect(user.from(file).from(flags).from({ home: undefined }).build()).toEqual({
    name: "Ann",
    home: { city: "Bergen", zip: "5004" },
  });
});

test("undefined in with resets the child to how it started", () => {
  const start = builder({ home: nested(address.withZip("0150")) });
  const reset = start.with({ home: { zip: "5003" } }).with({ home: undefined });
  expect(reset).toStrictEqual(start);
  expect(reset.build().home.zip).toBe("0150");
});

test("missing, toJSON and printing look into the child", () => {
  expect([user.missing(), ann.missing()]).toEqual([["name", "home"], []]);
  expect(user.toJSON()).toStrictEqual({});
  expect(ann.toJSON()).toStrictEqual({ name: "Ann", home: { zip: "0150" } });
  expect(inspect(ann)).toBe("Builder { name: 'Ann', home: { zip: '0150' } }");
});

test("any steps agree with a plain model, and toJSON can be read back", () => {
  const start = builder({ in: nested(builder({ a: optional(), b: optional() })) });
  const step = fc.tuple(
    fc.constantFrom("setter", "update", "with", "from", "reset"),
    fc.constantFrom("a", "b"),
    fc.constantFrom(undefined, null, 0, "x"),
  );
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      let draft = start;
      let model = {};
      for (const [how, key, value] of steps) {
        const values = { [key]: value };
        if (how === "setter") draft = draft.withIn((child) => child.with(values));
        else if (how === "update") draft = draft.update("in", (child) => child.with(values));
        else if (how === "reset") draft = draft.with({ in: undefined });
        else draft = draft[how]({ in: values });
        if (how === "reset") model = {};
        else if (how !== "from" || value !== undefined) model[key] = value;
      }
      expect(draft.build()).toEqual({ in: model });
      expect(start.with(draft.toJSON())).toStrictEqual(draft);
    }),
  );
});

test("a plain field of the same name keeps its own setter", () => {
  const plain = builder({ name: required(), home: required() });
  expect(plain.withName("").withHome(String).build().home).toBe(String);
});

test("__proto__ is a name like any other", () => {
  const odd = builder({ ["__proto__"]: nested(address) });
  const built = odd.from(JSON.parse('{ "__proto__": { "zip": "0150" } }')).build();
  expect(Object.entries(built)).toEqual([["__proto__", { city: "Oslo", zip: "0150" }]]);
});

test.each([
  [() => nested({ zip: required() }), "nested: child must be a builder, got object"],
  [() => user.withHome({}), "withHome: fn must be a function, got object"],
  [() => user.withHome(() => {}), "withHome: the result of fn must be a builder, got undefined"],
  [() => user.update("home", () => ({})), "update: the result of fn must be a builder, got object"],
  [() => user.with({ home: address }), 'with: field "home" must be a plain object, got builder'],
  [() => user.from({ home: null }), 'from: field "home" must be a plain object, got null'],
  [() => user.with({ home: { zpi: 1 } }), 'with: keys must be field names, got "home.zpi"'],
  [() => user.from({ home: new Date(0) }), 'from: field "home" must be a plain object'],
  [() => builder({ lead: nested(user) }).from({ lead: { home: [] } }), 'from: field "lead.home"'],
  [() => builder({ lead: nested(user) }).with({ lead: { home: 1 } }), 'with: field "lead.home"'],
])("bad input is refused: case %#", (call, message) => {
  expect(call).toThrow(message);
});
