import { inspect } from "node:util";
import { expect, test } from "vitest";
import { CLONE, expose, SHARE, show } from "./index.ts";

const print = (box, printer) => show(box, "Box", [box.item], printer);

test("names and prints a class, and marks it as shared, once", () => {
  class Renamed {
    item = 1;
  }
  expose(Renamed, "Box", { print });
  expose(Renamed, "Other", { print: () => "other" });
  const box = new Renamed();
  expect([inspect(box), String(box), Renamed.name]).toEqual(["Box [ 1 ]", "[object Box]", "Box"]);
  expect([box[SHARE], box[CLONE]]).toEqual([true, undefined]);
});

test("copies with cow's copier, which it asks for only if it needs one", () => {
  class Deep {
    item = 1;
    get [Symbol.toStringTag]() {
      return "Own";
    }
  }
  class Flat {}
  expose(Deep, "Deep", { print, clone: (box, copy) => ({ item: copy(box.item) }) });
  expose(Flat, "Flat", { print, clone: (_) => new Flat() });
  expect(new Deep()[CLONE]((item) => item + 1)).toEqual({ item: 2 });
  expect(() => new Deep()[CLONE]()).toThrow("Deep[CLONE]: copy must be a function");
  expect(new Flat()[CLONE]()).toBeInstanceOf(Flat);
  expect(String(new Deep())).toBe("[object Own]");
});
