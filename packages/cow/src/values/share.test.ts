import { PassThrough, Writable } from "node:stream";
import Decimal from "decimal.js";
import { Node, Window } from "happy-dom";
import { DateTime } from "luxon";
import { expect, test, vi } from "vitest";
import { CLONE, Cow, clone, current, edit, isDraft, original, setIn, share } from "../index.ts";

const SHARE = Symbol.for("borrowkit.share");

function expectShared(value) {
  const base = { value, list: [value], map: new Map([[value, value]]), n: 0 };
  const next = edit(base, (d) => {
    const seen = [d.value, ...d.list, ...[...d.map][0], original(d.value), current(d.value)];
    expect([...seen, current(d).value].every((each) => each === value)).toBe(true);
    expect(isDraft(d.value)).toBe(false);
    d.added = value;
  });
  const passed = [
    next.added,
    clone(base).value,
    Cow.borrowed(value).toMut(),
    edit(value, () => {}),
  ];
  expect([...passed, setIn(base, ["n"], 1).value].every((each) => each === value)).toBe(true);
}

test("a shared class and its subclasses are passed on, even if met before or cloneable", () => {
  class Color {
    [CLONE]() {
      return new this.constructor();
    }
  }
  class Shade extends Color {}
  const shade = new Shade();
  expect(clone(shade)).not.toBe(shade);
  share(Color);
  expectShared(new Color());
  expectShared(shade);
});

test("a class can carry the key, on its prototype or as a static", () => {
  class OnPrototype {
    get [SHARE]() {
      return true;
    }
  }
  class AsStatic extends Array {
    static [SHARE] = true;
  }
  for (const Class of [OnPrototype, AsStatic, class extends AsStatic {}]) expectShared(new Class());
});

test.each(
  [
    new Blob(["a"]),
    new File(["a"], "a.txt"),
    Promise.resolve(),
    new DOMException("stop", "AbortError"),
    new Intl.NumberFormat(),
    new Intl.Locale("nb"),
  ].map((value) => [value.constructor.name, value]),
)("%s is shared already", (_, value) => {
  expectShared(value);
});

test("a platform class with [CLONE] is copied, and a user's class with its tag is not shared", () => {
  class Upload extends Blob {
    sent = 0;
    [CLONE]() {
      return Object.assign(new Upload([this]), { sent: this.sent });
    }
  }
  const upload = new Upload([]);
  expect([edit(upload, (d) => void d.sent++).sent, upload.sent]).toEqual([1, 0]);
  class File {
    get [Symbol.toStringTag]() {
      return "File";
    }
  }
  expect(() => clone(new File())).toThrow("got File; add one, or share");
});

test("files can be read, and removed by identity", () => {
  const [file, other] = [new File([], "a.txt"), new File([], "b.txt")];
  const next = edit({ files: [file, other] }, (d) => {
    expect(d.files[0].name).toBe("a.txt");
    d.files = d.files.filter((each) => each !== file);
  });
  expect(next.files.map(({ name }) => name)).toEqual(["b.txt"]);
});

test("Luxon, Decimal, AbortController and DOM nodes work once shared", () => {
  share(DateTime, Decimal, AbortController, Node);
  const node = new Window().document.createElement("p");
  const base = {
    due: DateTime.utc(2024, 1, 1),
    sum: new Decimal("0.1"),
    job: new AbortController(),
  };
  const next = edit(base, (d) => {
    d.due = d.due.plus({ weeks: d.due.weekNumber });
    d.sum = d.sum.plus("0.2");
    d.job.abort();
    d.node = node;
  });
  expect([next.due.day, `${next.sum}`, base.job.signal.aborted]).toEqual([8, "0.3", true]);
  expectShared(node);
});

test("a shared instance is not searched", () => {
  class Hub {}
  share(Hub);
  const ownKeys = vi.fn(Reflect.ownKeys);
  edit([], (d) => void d.push(new Proxy(new Hub(), { ownKeys })));
  expect(ownKeys).not.toHaveBeenCalled();
});

test("a class with its own instanceof shares what that accepts, and nothing else", () => {
  const stream = new PassThrough();
  expect(Object.prototype.isPrototypeOf.call(Writable.prototype, stream)).toBe(false);
  expect(() => clone(stream)).toThrow("got PassThrough");
  share(Writable, Writable);
  expectShared(stream);
  expect(() => clone(new WeakMap())).toThrow("got WeakMap");
});

test("another copy of the package agrees", async () => {
  class Unit {}
  vi.resetModules();
  const other = await import("../index.ts");
  expect(other.share).not.toBe(share);
  other.share(Unit);
  expectShared(new Unit());
});

test("setIn does not go into a shared instance", () => {
  expect(() => setIn([new Blob([])], [0, "note"], 1)).toThrow("got the shared Blob");
});

test("refuses the containers and what is no class, and then shares nothing", () => {
  class Kept {}
  for (const Class of [Object, Array, Map, Set]) {
    expect(() => share(Kept, Class)).toThrow(
      new TypeError(
        `share: a class must be other than Object, Array, Map and Set, got ${Class.name}`,
      ),
    );
  }
  for (const value of [new Kept(), () => {}, undefined]) {
    expect(() => share(Kept, value)).toThrow("share: each argument must be a class, got");
  }
  expect(() => clone(new Kept())).toThrow("got Kept");
});
