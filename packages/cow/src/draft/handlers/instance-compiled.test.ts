import { afterEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import * as cow from "../../index.ts";
import { compilers, load } from "../../testing/compilers.ts";

const application = new URL("../../testing/application.ts", import.meta.url);
const waysOut = /\[CLONE\].*share/;
const hasSource = (name) => !name.includes("no source");

const builds = [
  ...Object.entries(compilers).map(([name, compile]) => [name, compile, () => cow]),
  [
    "React Native's preset, with no source, as on Hermes",
    compilers["React Native's preset"],
    () => cow,
  ],
  ...["esbuild for es2020, minified", "Babel for ES5", "React Native's preset"].map((name) => [
    `${name}, and cow too`,
    compilers[name],
    () => load(new URL("../../index.ts", import.meta.url), compilers[name]),
  ]),
];

describe.each(builds)("classes built by %s", (name, compile, loadCow) => {
  let app = null;
  let clone = null;
  let edit = null;
  let Cow = null;
  beforeAll(() => {
    app = load(application, compile);
    ({ clone, edit, Cow } = loadCow());
  });
  beforeEach(() => {
    if (hasSource(name)) return;
    vi.spyOn(Function.prototype, "toString").mockReturnValue("function () { [bytecode] }");
  });
  afterEach(() => void vi.restoreAllMocks());

  test.each(["GetterError", "MethodError", "PatternError", "HelperError", "PrivateDate"])(
    "%s is copied whole or refused",
    (type) => {
      const base = new app[type](0);
      for (const copy of [
        () => clone(base),
        () => edit(base, (d) => void Object.assign(d, { n: 1 })),
      ]) {
        // Only loose mode keeps private members where they can be copied.
        if (name.includes("React Native")) expect(copy().read()).toBe(7);
        else expect(copy).toThrow(waysOut);
      }
      expect([base.read(), base.n]).toEqual([7, undefined]);
      if (name.includes("React Native")) expect(edit([base], (d) => void d[0])[0]).toBe(base);
    },
  );

  test("an error that only seems to have private state is copied, and its getters change nothing", () => {
    const base = new app.PublicError("gone");
    expect([clone(base).read(), edit(base, (d) => void d.nextTry).details]).toEqual([
      "#gone",
      { tries: 1 },
    ]);
    expect(base.details).toEqual({ tries: 0 });
  });

  test.each(["Counter", "SecretCounter", "CarelessCounter"])(
    "an arrow function of %s cannot change the base",
    (type) => {
      const base = { counter: new app[type]() };
      expect(() => edit(base, (d) => d.counter.bump())).toThrow(waysOut);
      expect(base.counter.n).toBe(0);
    },
  );

  test("nor can one of a date", () => {
    const base = { due: new app.Deadline(0) };
    expect(() => edit(base, (d) => void d.due.postpone())).toThrow(waysOut);
    expect(+base.due).toBe(0);
    if (hasSource(name)) expect(() => clone(base)).toThrow(waysOut);
  });

  test("an arrow function that [CLONE] makes afresh runs on the copy", () => {
    const base = new app.CopyableCounter();
    expect([edit(base, (d) => void [d.bump(), d.bump()]).n, base.n]).toEqual([2, 0]);
  });

  test("a private helper works, once, also in a callback and through super", () => {
    const base = [new app.Cart(), new app.LoudCart(), new app.Cart()];
    const next = edit(base, (d) => {
      d[0].add(" tea ");
      d[1].add(" tea ");
      d[2].addAll([" rye "]);
    });
    expect(next.map(({ items }) => items)).toEqual([["first", "tea"], ["first", "TEA"], ["rye"]]);
    expect(base.map(({ items }) => items)).toEqual([[], [], []]);
    expect(edit(base, (d) => void d[0].count())).toBe(base);
  });

  test("private state is copied by [CLONE]", () => {
    const base = { stack: new app.Stack(), ledger: new app.Ledger(), list: Cow.borrowed([1]) };
    const change = ({ stack, ledger, list }) => {
      stack.push({});
      ledger.add(2);
      list.toMut().push(2);
    };
    const read = ({ stack, ledger, list }) => [stack.size, ledger.total, list.value];
    const copy = clone(base);
    change(copy);
    expect([copy, edit(base, change), base].map(read)).toEqual([
      [1, 2, [1, 2]],
      [1, 2, [1, 2]],
      [0, 0, [1]],
    ]);
  });
});
