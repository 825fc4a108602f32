import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { exposureLaws } from "@borrowkit/common/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { builder, defaulted, derived, extend, optional, required } from "./index.ts";

const point = builder({ x: required(), y: optional() });

function defineUser() {
  const base = builder({ id: required(z.number()), tags: defaulted(() => []) });
  return extend(base, { email: derived(({ id }) => `${id}@example.com`) }, (user) => user);
}

test("prints its name and what was set, without making a default", () => {
  const make = vi.fn();
  expect(inspect(builder({ a: defaulted(make), b: optional() }).withB([1]))).toBe(
    "Builder { b: [ 1 ] }",
  );
  expect(make).not.toHaveBeenCalled();
  expect(point.constructor.name).toBe("Builder");
});

test("prints a value that holds its builder", () => {
  const x = {};
  x.owner = point.withX(x);
  expect(inspect(x.owner, { depth: null })).toBe("Builder { x: { owner: [Circular Builder] } }");
});

test.each([
  [point.withX(1).withY(2), point.withY(2).withX(1)],
  [point.withX(1).withY(2), point.from({ y: 2, x: 0 }).update("x", () => 1)],
  [point.withY(1).withY(undefined), point],
  [point.withX(1), builder({ x: required(), y: optional() }).withX(1)],
  [defineUser().withId(1), defineUser().withId(1)],
])("equal values compare equal, however they were set: case %#", (a, b) => {
  expect(a).toEqual(b);
  expect(a).toStrictEqual(b);
  deepStrictEqual(a, b);
});

test.each([
  [point.withX(1), point.withX(2)],
  [point.withX(1), point.withY(1)],
  [point.withX(null), point],
  [point.withX(1), builder({ a: required(), b: optional() }).withA(1)],
  [defineUser().withId(1), defineUser().withId(2)],
])("different values never do: case %#", (a, b) => {
  expect(a).not.toEqual(b);
  expect(a).not.toStrictEqual(b);
  notDeepStrictEqual(a, b);
});

test("definitions with the same names keep their own rules", () => {
  const one = builder({ n: defaulted(() => 1) });
  const two = builder({ n: defaulted(() => 2) }, ({ n }) => [n]);
  const none = builder({ n: required() });
  expect([one.build(), two.build(), none.missing()]).toEqual([{ n: 1 }, [2], ["n"]]);
  expect(two.update("n", (n) => n + 1).build()).toEqual([3]);
  expect(builder({ "a,b": optional() }).withA).toBeUndefined();
  expect(builder({ a: optional(), b: optional() }).withA(1).build()).toEqual({ a: 1 });
});

test("nothing is kept of a definition that is no longer used", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const unused = new WeakRef(builder({ unused: optional() }).constructor);
  await expect
    .poll(
      () => {
        collect();
        return unused.deref() === undefined;
      },
      { timeout: 20_000 },
    )
    .toBe(true);
  expect(builder({ unused: optional() }).withUnused(1).build()).toEqual({ unused: 1 });
}, 30_000);

test.each([["FinalizationRegistry"], ["WeakRef"], ["FinalizationRegistry", "WeakRef"]])(
  "loads and builds on a host that lacks a global: case %#",
  async (...names) => {
    onTestFinished(() => vi.unstubAllGlobals());
    for (const name of names) vi.stubGlobal(name, undefined);
    vi.resetModules();
    const fresh = await import("./index.ts");
    const make = () => fresh.builder({ id: fresh.required() }).withId(1);
    expect(make().build()).toEqual({ id: 1 });
    expect(make()).toEqual(make());
  },
);

exposureLaws("a builder", {
  make: (seed) => point.withX(seed),
  use: (step) => step.withY(2).build(),
  printed: "Builder { x: 1 }",
  shared: true,
  hasPublicData: true,
});
