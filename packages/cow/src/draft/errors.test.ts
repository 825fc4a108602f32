import { types } from "node:util";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { CLONE, clone, current, edit, setIn } from "../index.ts";
import { Vault } from "../testing/classes.ts";

class HttpError extends Error {
  status = 404;
  retry() {
    this.status = 0;
  }
}

test.each([
  new HttpError("gone", { cause: { tries: 1 } }),
  new AggregateError([new Error("inner")], "gone", { cause: { tries: 1 } }),
  runInNewContext("new RangeError('gone', { cause: { tries: 1 } })"),
])("an error is copied with its class, stack and cause: %#", (error) => {
  const copies = [
    clone(error),
    edit(error, (d) => void d.cause.tries++),
    edit({ error }, (d) => current(d)).error,
    setIn(error, ["cause", "tries"], 2),
  ];
  for (const copy of copies) {
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(error));
    expect([types.isNativeError(copy), copy.stack, copy.message]).toEqual([
      true,
      error.stack,
      "gone",
    ]);
    expect([Object.keys(copy), copy.errors]).toEqual([Object.keys(error), error.errors]);
    expect(copy.cause).not.toBe(error.cause);
  }
  expect([error, ...copies].map(({ cause }) => cause.tries)).toEqual([1, 1, 2, 1, 2]);
});

test("reading one is no change, and its methods write to the copy", () => {
  const error = new HttpError("gone");
  expect(edit(error, (d) => void expect(`${d}`).toBe("Error: gone"))).toBe(error);
  expect([edit(error, (d) => d.retry()).status, error.status]).toEqual([0, 404]);
  expect([setIn(error, ["name"], "Gone").name, error.name]).toEqual(["Gone", "Error"]);
});

test("a new one may have a draft as its cause", () => {
  const base = { request: {} };
  expect(edit(base, (d) => new Error("failed", { cause: d.request })).cause).toBe(base.request);
});

test("an instance inside one is passed on, unless it is also outside", () => {
  const vault = new Vault();
  const error = new Error("failed", { cause: { vault } });
  expect(clone(error).cause.vault).toBe(vault);
  expect(() => clone([error, error.cause])).toThrow("got Vault");
});

test("a subclass with private state needs [CLONE]", () => {
  const codes = new WeakMap();
  class Private extends Error {
    #code = 7;
    get code() {
      return this.#code;
    }
  }
  class Keyed extends Error {
    constructor() {
      super();
      codes.set(this, 7);
    }
  }
  class Copyable extends Private {
    [CLONE]() {
      return new Copyable();
    }
  }
  for (const Class of [Private, class extends Private {}, Keyed]) {
    expect(() => clone(new Class())).toThrow("must have a [CLONE] method");
  }
  expect(edit(new Copyable(), (d) => d.code)).toBe(7);
});

test("what a recipe throws holds no draft", () => {
  const base = { error: new RangeError("full"), user: { name: "Ada" }, at: new Date(0) };
  const thrownBy = (make) => {
    try {
      edit(base, (d) => {
        throw make(d);
      });
    } catch (thrown) {
      return thrown;
    }
  };
  expect(thrownBy((d) => d.error)).toBe(base.error);
  expect(thrownBy((d) => new Error("failed", { cause: d.error })).cause).toBe(base.error);
  const changed = thrownBy((d) => {
    d.user.name = "Bo";
    d.at.setTime(5);
    return { user: d.user, at: d.at };
  });
  expect(changed).toEqual({ user: { name: "Bo" }, at: new Date(5) });
  expect([base.user.name, +base.at]).toEqual(["Ada", 0]);

  const plain = new Error("no draft");
  expect([thrownBy(() => plain) === plain, thrownBy(() => "text")]).toEqual([true, "text"]);
  const frozen = thrownBy((d) => Object.freeze(Object.assign(new WeakMap(), { user: d.user })));
  expect(frozen).toBeInstanceOf(WeakMap);
});
