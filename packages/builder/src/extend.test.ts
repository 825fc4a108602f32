import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { builder, defaulted, derived, extend, optional, required } from "./index.ts";

const person = builder({ name: required(z.string().trim()), nick: optional() });
const emailOf = ({ name }) => `${name}@example.com`;

test("adds fields after the base's, keeps what was set, and leaves the base alone", () => {
  const ann = person.withName("ann");
  const admin = extend(ann, { level: required(), badge: optional() });
  expect(admin.missing()).toEqual(["level"]);
  expect(JSON.stringify(admin.withLevel(1).withNick("a").build())).toBe(
    '{"name":"ann","nick":"a","level":1}',
  );
  expect([ann.withLevel, ann.build()]).toEqual([undefined, { name: "ann" }]);
});

test("a new finish gets every value, in place of the old one", () => {
  const old = vi.fn();
  const base = builder({ a: defaulted(() => 1) }, old);
  expect(extend(base, { b: derived(({ a }) => a + 1) }, Object.values).build()).toEqual([1, 2]);
  expect(old).not.toHaveBeenCalled();
});

test("takes a builder from another copy of the package", async () => {
  vi.resetModules();
  const copy = await import("./index.ts");
  const loud = copy
    .extend(person.withName("ann"), { email: derived(emailOf) })
    .update("email", (email) => email.toUpperCase());
  expect(extend(loud, {}).build().email).toBe("ANN@EXAMPLE.COM");
});

describe.each(["build", "buildAsync"])("derived, under %s", (method) => {
  const build = async (draft) => draft[method]();
  const user = extend(person, { email: derived(emailOf, z.email()) });

  test("is made from the base's validated values alone, at each build", async () => {
    let count = 0;
    const fn = vi.fn((base) => base.id);
    const base = extend(person, { id: defaulted(() => ++count) }).withName(" ann ");
    const draft = extend(base, { other: defaulted(() => 0), copy: derived(fn) });
    expect(await build(draft)).toEqual({ name: "ann", id: 1, other: 0, copy: 1 });
    expect((await build(draft)).copy).toBe(2);
    expect(fn.mock.calls[0]).toStrictEqual([{ name: "ann", id: 1 }]);
  });

  test("cannot change the result through its argument", async () => {
    const draft = extend(person.withName("ann"), { gone: derived((base) => delete base.name) });
    expect(await build(draft)).toEqual({ name: "ann", gone: true });
  });

  test("gives way to a value that was set, null included", async () => {
    const fn = vi.fn(() => "made");
    const draft = extend(person.withName("ann"), { email: derived(fn) }).withEmail(null);
    expect((await build(draft)).email).toBe(null);
    expect(fn).not.toHaveBeenCalled();
    expect((await build(draft.withEmail(undefined))).email).toBe("made");
  });

  test("can rest on another, from an earlier extend", async () => {
    const draft = extend(user, { link: derived(({ email }) => `mailto:${email}`) });
    expect((await build(draft.withName("ann"))).link).toBe("mailto:ann@example.com");
  });

  test("is not made from an invalid base, and every other issue is still listed", async () => {
    const draft = extend(person, { id: required(), email: derived(emailOf, z.email()) });
    await expect(build(draft)).rejects.toThrow(/^build: name: missing; id: missing$/);
    await expect(build(draft.withName("a b"))).rejects.toThrow(/^build: id: missing; email: Inv/);
  });

  test("is updated once it is made", async () => {
    const prefix = (text) => (email) => text + email;
    const draft = user.update("email", prefix("b.")).update("email", prefix("a."));
    expect(draft.toJSON()).toStrictEqual({});
    const ann = draft.withName("ann");
    expect((await build(ann)).email).toBe("a.b.ann@example.com");
    expect((await build(ann.update("email", () => undefined))).email).toBe("ann@example.com");
    const set = ann.withEmail("x@example.com").update("email", prefix("c."));
    expect((await build(set)).email).toBe("c.x@example.com");
  });
});

test("a derived default waits for an async validator of its base", async () => {
  const base = builder({ name: required(z.string().transform(async (name) => name.trim())) });
  const user = extend(base, { email: derived(emailOf) }).withName(" ann ");
  expect(await user.buildAsync()).toEqual({ name: "ann", email: "ann@example.com" });
});

test.each([
  [() => extend(undefined, {}), TypeError, "extend: base must be a builder, got undefined"],
  [() => extend({ a: required() }, {}), TypeError, "extend: base must be a builder, got object"],
  [() => extend(person, person), TypeError, "extend: fields must be a plain object, got builder"],
  [() => extend(person, {}, 1), TypeError, "extend: finish must be a function, got 1"],
  [
    () => extend(builder({}, String), {}),
    TypeError,
    "extend: finish must be a function, since base has one, got undefined",
  ],
  [
    () => extend(person, { name: optional() }),
    RangeError,
    'extend: field name must be one that base lacks, got "name"',
  ],
  [
    () => extend(person, { Name: optional() }),
    RangeError,
    'extend: fields must have distinct setters, got withName for "name" and "Name"',
  ],
  [
    () => builder({ email: derived(emailOf) }),
    TypeError,
    'builder: field "email" is derived(), which needs extend()',
  ],
  [() => derived("a"), TypeError, 'derived: fn must be a function, got "a"'],
  [() => derived(emailOf, {}), TypeError, "derived: schema must be a Standard Schema, got object"],
])("bad input is refused: case %#", (call, type, message) => {
  expect(call).toThrow(new type(message));
});
