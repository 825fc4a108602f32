import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { BuildError, builder, builderFor, defaulted, optional, required } from "./index.ts";

const user = builder({
  id: required<number>(),
  email: required<string>(),
  nick: optional<string>(),
  tags: defaulted((): string[] => []),
});
const ann = user.withId(1).withEmail("ann@example.com");

describe("setting", () => {
  test("the result has the definition's order, and no unset optional field", () => {
    const built = user.withEmail("a").withId(1).build();
    expect(Object.entries(built)).toEqual([
      ["id", 1],
      ["email", "a"],
      ["tags", []],
    ]);
    expect(Object.getPrototypeOf(built)).toBe(Object.prototype);
  });

  test.each([false, 0, "", null, Number.NaN])("%j is a value", (value) => {
    const empty = builder({ a: required(), b: optional(), c: defaulted((): unknown => "default") });
    const expected = { a: value, b: value, c: value };
    expect(empty.withA(value).withB(value).withC(value).build()).toStrictEqual(expected);
    expect(empty.with(expected).build()).toStrictEqual(expected);
  });

  test("a default is made afresh for each build, and only when needed", () => {
    const make = vi.fn(() => []);
    const list = builder({ items: defaulted(make) });
    list.withItems([]).build();
    expect(make).not.toHaveBeenCalled();
    expect(list.build().items).not.toBe(list.build().items);
    expect(make.mock.calls).toEqual([[], []]);
  });

  test("a default of undefined is present", () => {
    expect(builder({ a: defaulted(() => undefined) }).build()).toStrictEqual({ a: undefined });
  });

  test("later changes to the definition, the argument or the result do not reach a builder", () => {
    const fields = { a: required<number>() };
    const values = { a: 1 };
    const filled = builder(fields).with(values);
    fields.a = optional();
    values.a = 2;
    filled.build().a = 3;
    expect(filled.build()).toEqual({ a: 1 });
  });

  test("an overwritten value can be collected", async () => {
    let step = builder({ a: optional(), b: optional() }).withA({}).withB(1);
    const old = new WeakRef(step.build().a);
    step = step.withA(2);
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    expect(old.deref()).toBeUndefined();
    expect(step.build()).toEqual({ a: 2, b: 1 });
  });

  test("any forks and writes agree with plain objects", () => {
    const keys = Array.from({ length: 70 }, (_, index) => `F${index}`);
    const kinds = [required, optional, () => defaulted(() => "default")];
    const wide = builder(Object.fromEntries(keys.map((key, i) => [key, kinds[i % 3]()])));
    const write = fc.tuple(
      fc.constantFrom("F0", "F1", "F2", "F31", "F32", "F33", "F63", "F64", "F69"),
      fc.option(fc.integer(), { nil: undefined }),
    );
    const step = fc.tuple(fc.nat(), fc.boolean(), fc.array(write, { maxLength: 4 }));
    const needed = keys.filter((_, i) => i % 3 === 0);
    const zeros = Object.fromEntries(needed.map((key) => [key, 0]));
    const defaults = Object.fromEntries(
      keys.filter((_, i) => i % 3 === 2).map((key) => [key, "default"]),
    );
    fc.assert(
      fc.property(fc.array(step), (steps) => {
        const history = [[wide, {}]];
        for (const [from, atOnce, writes] of steps) {
          const [start, model] = history[from % history.length];
          const values = Object.fromEntries(writes);
          const next = atOnce
            ? start.with(values)
            : writes.reduce((each, [key, value]) => each[`with${key}`](value), start);
          history.push([next, JSON.parse(JSON.stringify({ ...model, ...values }))]);
        }
        for (const [each, model] of history) {
          expect(each.toJSON()).toStrictEqual(model);
          expect(each.missing()).toEqual(needed.filter((key) => !(key in model)));
          const rest = Object.fromEntries(each.missing().map((key) => [key, 0]));
          expect(each.with(rest).build()).toStrictEqual({ ...zeros, ...defaults, ...model });
        }
      }),
    );
  });
});

test("a result is a plain object, however many fields and builds", () => {
  const entries = Array.from({ length: 300 }, (_, index) => [`f${index}`, index]);
  const plain = Object.fromEntries(entries);
  const wide = builder(Object.fromEntries(entries.map(([key]) => [key, optional()])));
  for (let round = 0; round < 20; round++) deepStrictEqual(wide.with(plain).build(), plain);
  expect(inspect(wide.withF1(1).build())).toBe("{ f1: 1 }");
});

describe("from", () => {
  test("takes the fields of a row, and reads no other key", () => {
    const row = {
      id: 2,
      email: "b",
      get secret() {
        throw new Error("read");
      },
    };
    expect(user.from(row).build()).toStrictEqual({ id: 2, email: "b", tags: [] });
  });

  test("takes a field that a class supplies by a getter", () => {
    class Row {
      #id = 2;
      get id() {
        return this.#id;
      }
    }
    expect(user.from(new Row()).toJSON()).toStrictEqual({ id: 2 });
  });

  test("lays each source over the last, where only undefined sets nothing", () => {
    const value = fc.constantFrom(undefined, null, 0, "", false, "x");
    const layer = fc.dictionary(fc.constantFrom("id", "nick", "tags", "other"), value);
    fc.assert(
      fc.property(fc.array(layer), (layers) => {
        const { other: _, ...model } = Object.assign({}, ...JSON.parse(JSON.stringify(layers)));
        expect(layers.reduce((each, next) => each.from(next), user).toJSON()).toStrictEqual(model);
      }),
    );
  });
});

describe("update", () => {
  const add = (tag) => (tags) => [...tags, tag];

  test("starts from the present value, or else the default, and leaves its builder alone", () => {
    const one = ann.update("tags", add("a"));
    expect(one.update("tags", add("b")).build().tags).toEqual(["a", "b"]);
    expect([one.build().tags, ann.build().tags]).toEqual([["a"], []]);
    expect(ann.withTags(null).update("tags", String).build().tags).toBe("null");
  });

  test("passes undefined if there is neither, and unsets by undefined", () => {
    const fn = vi.fn(() => 1);
    expect(user.update("id", fn).update("nick", fn).toJSON()).toEqual({ id: 1, nick: 1 });
    expect(fn.mock.calls).toEqual([[undefined], [undefined]]);
    expect(ann.update("id", () => undefined).missing()).toEqual(["id"]);
  });

  test("takes a name that is a number", () => {
    const pages = builder({ 404: defaulted(() => "gone") });
    expect(pages.update(404, (text) => `${text}!`).build()).toEqual({ 404: "gone!" });
  });
});

describe("names are data", () => {
  test.each([
    "__proto__",
    "constructor",
    "toString",
    "build",
    "with",
    "from",
    "update",
    "then",
    "~entries",
    "0",
    "a b",
    "ß",
    "😀",
  ])("%s", (key) => {
    const value = { polluted: true };
    const empty = builder({ before: defaulted(() => 1), [key]: required() });
    const setter = `with${key[0].toUpperCase()}${key.slice(1)}`;
    expect(empty.missing()).toEqual([key]);
    expect(
      empty
        .from({})
        .from(new (class {})())
        .missing(),
    ).toEqual([key]);
    for (const filled of [
      empty[setter](value),
      empty.with({ [key]: value }),
      empty.from({ [key]: value }),
      empty.update(key, () => value),
    ]) {
      const built = filled.build();
      expect(Object.getOwnPropertyDescriptor(built, key)?.value).toBe(value);
      expect(Object.getPrototypeOf(built)).toBe(Object.prototype);
      expect(built.before).toBe(1);
    }
  });
});

test("from reads a module and a built-in object", async () => {
  const server = builder({ host: required(), protocol: optional() });
  const module = await import("data:text/javascript,export const host = 'a', other = 1");
  expect(server.from(module).build()).toStrictEqual({ host: "a" });
  expect(server.from(new URL("ws://b")).build()).toStrictEqual({ host: "b", protocol: "ws:" });
});

describe("failing", () => {
  test("build lists every missing field", () => {
    expect(() => user.build()).toThrow(BuildError);
    expect(() => user.build()).toThrow("build: id: missing; email: missing");
  });

  test("tryBuild returns either outcome", () => {
    expect(ann.tryBuild()).toEqual({ ok: true, value: ann.build() });
    const { ok, error } = user.withId(1).tryBuild();
    expect([ok, error.name, error.issues]).toEqual([
      false,
      "BuildError",
      [{ path: ["email"], message: "missing" }],
    ]);
  });

  test("buildAsync rejects", async () => {
    await expect(user.buildAsync()).rejects.toThrow(BuildError);
  });
});

describe("finishing", () => {
  const fields = { from: required<number>(), to: defaulted(() => 10) };
  const backwards = [{ path: [], message: "runs backwards" }];

  test("receives complete values only, and gives the result", async () => {
    const finish = vi.fn(({ from, to }) => new Set([from, to]));
    const range = builder(fields, finish);
    expect(range.tryBuild().ok).toBe(false);
    expect(finish).not.toHaveBeenCalled();
    expect(range.withFrom(1).build()).toEqual(new Set([1, 10]));
    expect(
      await builder(fields, async ({ to }) => to)
        .withFrom(1)
        .buildAsync(),
    ).toBe(10);
  });

  test("its BuildError is a failure, even from another copy of the package", async () => {
    vi.resetModules();
    const copy = await import("./index.ts");
    expect(copy.BuildError).not.toBe(BuildError);
    expect(new copy.BuildError([])).toBeInstanceOf(BuildError);
    expect(new BuildError([])).not.toBeInstanceOf(class extends BuildError {});
    const range = builder({ from: copy.optional() }, () => {
      throw new copy.BuildError(backwards);
    });
    expect(range.tryBuild().error).toMatchObject({
      message: "build: runs backwards",
      issues: backwards,
    });
  });

  test.each([new SyntaxError("a bug"), "text"])(
    "anything else it throws passes through",
    (thrown) => {
      const range = builder({}, () => {
        throw thrown;
      });
      expect(() => range.tryBuild()).toThrow(thrown);
    },
  );
});

test("a builder gives its values as JSON, and is no promise", async () => {
  expect(JSON.stringify(ann)).toBe('{"id":1,"email":"ann@example.com"}');
  expect(await ann).toBe(ann);
  expect(ann.withNothing).toBeUndefined();
});

test("with takes objects of other realms and without a prototype", () => {
  const bare = Object.assign(Object.create(null), { email: "a" });
  expect(user.with(runInNewContext("({ id: 1 })")).with(bare).missing()).toEqual([]);
});

test("builderFor builds like builder", () => {
  expect(builderFor()({ a: required() }, Object.keys).withA(1).build()).toEqual(["a"]);
});

test.each([
  [
    () => user.with({ id: 1, emial: "", toString: 1 }),
    RangeError,
    'with: keys must be field names, got "emial", "toString"',
  ],
  [() => user.from(undefined), TypeError, "from: value must be a plain object, got undefined"],
  [() => user.from([{ id: 1 }]), TypeError, "from: value must be a plain object, got array"],
  [
    () => user.from(Promise.resolve({})),
    TypeError,
    "from: value must be a plain object, got promise",
  ],
  [() => user.from(ann), TypeError, "from: value must be a plain object, got builder"],
  [
    () => user.from(new URL("https://example.com")),
    TypeError,
    "from: value must be a plain object, got url",
  ],
  [
    () => builder({ size: optional() }).from(new Map()),
    TypeError,
    "from: value must be a plain object, got map",
  ],
  [
    () => builder({ from: optional() }).from(ann),
    TypeError,
    "from: value must be a plain object, got builder",
  ],
  [() => Array.from([1], ann.build), TypeError, "build: this must be a builder, got undefined"],
  [() => [{}].map(ann.from), TypeError, "from: this must be a builder, got undefined"],
  [() => user.update("tag", String), RangeError, 'update: key must be a field name, got "tag"'],
  [() => user.update(["id"], String), TypeError, "update: key must be a field name, got array"],
  [() => user.update("id", 2), TypeError, "update: fn must be a function, got 2"],
  [() => user.with(null), TypeError, "with: values must be a plain object, got null"],
  [() => user.with(new Map()), TypeError, "with: values must be a plain object, got map"],
  [() => builder([]), TypeError, "builder: fields must be a plain object, got array"],
  [
    () => builder({ id: required(), Id: optional() }),
    RangeError,
    'builder: fields must have distinct setters, got withId for "id" and "Id"',
  ],
  [
    () => builder({ "": required() }),
    TypeError,
    'builder: field name must be a non-empty string, got ""',
  ],
  [
    () => builder({ [Symbol("s")]: required() }),
    TypeError,
    "builder: field name must be a non-empty string, got Symbol(s)",
  ],
  [
    () => builder({ id: required }),
    TypeError,
    'builder: field "id" must be required(), optional(), defaulted() or nested(), got function',
  ],
  [
    () => builder({ id: null }),
    TypeError,
    'builder: field "id" must be required(), optional(), defaulted() or nested(), got null',
  ],
  [() => builder({}, 1n), TypeError, "builder: finish must be a function, got 1n"],
  [() => builderFor({}), TypeError, "builderFor: fields must be in a second call, got object"],
  [
    () => required(undefined),
    TypeError,
    "required: schema must be a Standard Schema, got undefined",
  ],
  [
    () => optional(Object.create(null)),
    TypeError,
    "optional: schema must be a Standard Schema, got object",
  ],
  [() => defaulted([]), TypeError, "defaulted: fn must be a function, got array"],
  [
    () => new BuildError("no"),
    TypeError,
    'BuildError: issues must be an array of { path, message }, got "no"',
  ],
  [
    () => new BuildError([null]),
    TypeError,
    "BuildError: issues must be an array of { path, message }, got array",
  ],
])("bad input is refused: case %#", (call, type, message) => {
  expect(call).toThrow(new type(message));
});
