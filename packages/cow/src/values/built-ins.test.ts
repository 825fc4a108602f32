import { createContext, runInContext, runInNewContext } from "node:vm";
import { afterEach, expect, test, vi } from "vitest";
import { reactive } from "vue";
import { produce } from "../immer.ts";
import * as cow from "../index.ts";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

function expectProtected(at, { clone, edit } = cow) {
  const base = { at };
  const change = (d) => void d.at.setTime(4);
  const copy = clone(base);
  change(copy);
  expect([copy, edit(base, change), produce(base, change), base].map((each) => +each.at)).toEqual([
    4, 4, 4, 1,
  ]);
  expect(edit({}, (d) => void Object.assign(d, { at, time: +at }).at.getTime()).at).toBe(at);
}

test("dates are copied where Date is wrapped, as on a Next.js server", () => {
  const wrapped = `
    const Native = Date;
    globalThis.Date = Object.defineProperties(
      function Date() { return Reflect.construct(Native, arguments, new.target); },
      Object.getOwnPropertyDescriptors(Native),
    );
    Object.defineProperty(Native.prototype, "constructor", { value: Date });
    [new Date(1), new (class extends Date {})(1)]`;
  for (const date of runInNewContext(wrapped)) expectProtected(date);
});

test("and where a spy stands in for Date, even when the package is loaded", async () => {
  class Later extends Date {}
  const dates = [new Date(1), new Later(1)];
  // Like Jest's spy, it has a prototype of its own.
  vi.stubGlobal(
    "Date",
    Object.assign(
      function spy() {
        return dates[0];
      },
      { now: Date.now },
    ),
  );
  vi.resetModules();
  for (const loaded of [cow, await import("../index.ts")]) {
    for (const date of dates) expectProtected(date, loaded);
  }
});

test("a date is one whatever its tag, and a tag or a name makes nothing a built-in", () => {
  const tagged = `new (class extends Date { get [Symbol.toStringTag]() { return "Moment" } })(1)`;
  expectProtected(runInNewContext(tagged));
  for (const name of ["Date", "Map", "Set", "RegExp", "ArrayBuffer", "URL", "Blob", "Promise"]) {
    const Imitation = {
      [name]: class {
        has() {}
      },
    }[name];
    Object.defineProperty(Imitation.prototype, Symbol.toStringTag, { value: name });
    expect(() => cow.clone(new Imitation())).toThrow(`got ${name}; add one`);
  }
});

test("a proxy of a map is a map, also as the first value from its realm", () => {
  const map = runInContext("new Map([[1, 1]])", createContext());
  for (const each of [reactive(map), map]) expect([...cow.clone(each)]).toEqual([[1, 1]]);
});

test.each([
  ["a writable tag, as in workerd", (name) => ({ value: name, writable: true })],
  ["no tag, as in workerd at an early date", () => ({ value: undefined })],
])("the host's URL is copied and its Blob shared with %s", (_, tagFor) => {
  const Native = URL;
  class HostUrl {
    #url;
    constructor(text) {
      this.#url = new Native(text);
    }
    set hash(hash) {
      this.#url.hash = hash;
    }
    toString() {
      return this.#url.href;
    }
  }
  class HostBlob {}
  for (const [name, Class] of [
    ["URL", HostUrl],
    ["Blob", HostBlob],
  ]) {
    Object.defineProperty(Class.prototype, Symbol.toStringTag, tagFor(name));
    vi.stubGlobal(name, Class);
  }
  const base = { url: new URL("https://a.test/"), blob: new Blob() };
  const next = cow.clone(cow.edit(base, (d) => void Object.assign(d.url, { hash: "b" })));
  expect([`${next.url}`, `${base.url}`]).toEqual(["https://a.test/#b", "https://a.test/"]);
  expect(next.blob).toBe(base.blob);
});

test("platform values that are not the global class's are known by a trial", () => {
  const base = runInNewContext(
    "[Promise.resolve(), new Intl.PluralRules(), new Intl.Locale('nb')]",
  );
  cow.clone(base).forEach((value, index) => void expect(value).toBe(base[index]));
});

test("a getter that fails on a copy is enough to refuse an error", () => {
  const codes = new WeakMap();
  const remember = (error) => codes.set(error, { code: 7 });
  class Keyed extends Error {
    constructor() {
      super();
      remember(this);
    }
    get code() {
      return codes.get(this).code;
    }
  }
  expect(() => cow.clone(new Keyed())).toThrow("got Keyed; add one, or share");
});
