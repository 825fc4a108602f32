import { expect, test } from "vitest";
import { clone, edit } from "../../index.ts";

test.each([
  ["an index", (bytes) => Reflect.set(bytes, 0, 9)],
  ["fill", (bytes) => bytes.fill(9, 0, 1)],
  ["subarray", (bytes) => bytes.subarray(0, 1).fill(9)],
  ["buffer", (bytes) => new DataView(bytes.buffer, bytes.byteOffset).setUint8(0, 9)],
  ["native code", (bytes) => new TextEncoder().encodeInto("\t", bytes)],
])("writing bytes through %s changes a copy", (_name, write) => {
  const shared = new Uint8Array(new SharedArrayBuffer(2));
  shared.set([1, 2]);
  for (const bytes of [new Uint8Array([0, 1, 2]).subarray(1), Buffer.from([1, 2]), shared]) {
    const next = edit({ bytes }, (d) => void write(d.bytes));
    expect([[...bytes], [...next.bytes]]).toEqual([
      [1, 2],
      [9, 2],
    ]);
    expect(next.bytes.constructor).toBe(bytes.constructor);
  }
});

test("dates, regular expressions, buffers and data views change as copies", () => {
  const make = () => ({
    when: new Date(2020, 0),
    pattern: /a/g,
    buffer: new ArrayBuffer(1, { maxByteLength: 4 }),
    view: new DataView(new ArrayBuffer(1)),
  });
  const base = make();
  const next = edit(base, (d) => {
    d.when.setFullYear(2030);
    d.pattern.test("ba");
    d.buffer.resize(3);
    d.view.setInt8(0, 4);
  });
  expect(base).toEqual(make());
  expect([base.pattern.lastIndex, base.buffer.byteLength, base.view.getInt8(0)]).toEqual([0, 1, 0]);
  expect([next.when.getFullYear(), next.pattern.lastIndex]).toEqual([2030, 2]);
  expect([next.buffer.byteLength, next.view.getInt8(0)]).toEqual([3, 4]);
});

test("reading one is no change", () => {
  const base = [new Date(Number.NaN), /a/, new Float64Array([Number.NaN]), new ArrayBuffer(0)];
  expect(edit(base, (d) => void d.map(String))).toBe(base);
});

test("putting the original back undoes a write", () => {
  const base = { when: new Date(0) };
  const next = edit(base, (d) => {
    d.when.setTime(1);
    d.when = base.when;
  });
  expect(next.when).toBe(base.when);
});

test("their own properties are drafts too", () => {
  const when = Object.assign(new Date(0), { meta: { n: 0 }, zone: "UTC" });
  expect(edit(when, (d) => void d.meta.n)).toBe(when);
  expect(edit(when, (d) => void d.meta.n++).meta).toEqual({ n: 1 });
  expect(edit(when, (d) => void Object.assign(d, { zone: "CET" })).meta).toBe(when.meta);
  expect({ ...when }).toEqual({ meta: { n: 0 }, zone: "UTC" });
});

test("one from a result is an ordinary value in the next edit", () => {
  const first = edit([new Date(0)], (d) => void d[0].setTime(1));
  const second = edit([], (d) => void [d.push(first[0]), d[0].setTime(2)]);
  expect([+first[0], +second[0]]).toEqual([1, 2]);
});

test("URLs and their parameters change as copies", () => {
  const base = { url: new URL("https://example.com/?a=1"), query: new URLSearchParams("a=1") };
  expect(edit(base, (d) => void [d.url.href, d.url.searchParams, d.query.get("a")])).toBe(base);
  const change = ({ url, query }) => void [url.searchParams.set("a", "2"), query.append("b", "3")];
  const copy = clone(base);
  change(copy);
  for (const { url, query } of [edit(base, change), copy]) {
    expect([url.search, `${query}`]).toEqual(["?a=2", "a=1&b=3"]);
  }
  expect([base.url.search, `${base.query}`]).toEqual(["?a=1", "a=1"]);
});

test("a subclass of Date changes as a copy, hidden fields too, unless it has private state", () => {
  class Zoned extends Date {}
  const when = Object.defineProperty(new Zoned(0), "zone", { value: { name: "UTC" } });
  const next = edit(when, (d) => void [d.setTime(1), Object.assign(d.zone, { name: "CET" })]);
  expect([next instanceof Zoned, +next, next.zone.name]).toEqual([true, 1, "CET"]);
  expect([+when, when.zone.name, Object.keys(next)]).toEqual([0, "UTC", []]);
  class Secret extends Date {
    #zone = "UTC";
    get zone() {
      return this.#zone;
    }
  }
  expect(() => clone(new Secret())).toThrow("got Secret");
});

test("an arrow function in a field of a date cannot write to the base", () => {
  class Deadline extends Date {
    postpone = () => this.setTime(9);
  }
  const base = { due: new Deadline(0) };
  expect(() => edit(base, (d) => void d.due.postpone())).toThrow("[CLONE] method, got Deadline");
  expect(+base.due).toBe(0);
});
