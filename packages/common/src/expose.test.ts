import { inspect } from "node:util";
import { expect, test } from "vitest";
import {
  brandedError,
  CLONE,
  computedState,
  createLike,
  expose,
  liveState,
  SHARE,
} from "./index.ts";
import { expectSame, exposureLaws } from "./testing/index.ts";

function boxClass(exposure) {
  return class Renamed {
    #items;
    constructor(items) {
      this.#items = items;
      const describe = () => ({ name: "Box", contents: (box) => box.#items, ...exposure });
      expose(Renamed.prototype, describe, this);
    }
    get items() {
      return this.#items;
    }
  };
}

function deepClone(box, copy) {
  const Own = box.constructor;
  return createLike(box, Own.name === "Box" ? Own : Object.getPrototypeOf(Own), copy(box.items));
}

for (const state of [computedState, liveState]) {
  const Box = boxClass({ state: state((box) => box.items), deepClone });
  exposureLaws(`a class with ${state.name}`, {
    make: (seed) => new Box([seed]),
    use: (box) => box.items.push(0),
    printed: "Box [ 1 ]",
  });
}

test("names a class, and marks it as shared", () => {
  const box = new (boxClass({ shared: true }))([]);
  expect([String(box), box.constructor.name]).toEqual(["[object Box]", "Box"]);
  expect([box[SHARE], box[CLONE]]).toEqual([true, undefined]);
});

test("a lone object prints under the name, and keeps its tag and its class", () => {
  const generator = (function* () {})();
  expose(generator, () => ({ name: "numbers", contents: () => "<none>" }));
  expect([inspect(generator), String(generator)]).toEqual(["numbers <none>", "[object Generator]"]);
});

test("cow's copier is needed only for a deep copy", () => {
  expect(() => new (boxClass({ deepClone }))([])[CLONE]()).toThrow(
    "Box[CLONE]: copy must be a function, got undefined",
  );
  const flat = new (boxClass({ clone: (box) => new box.constructor([...box.items]) }))([1]);
  expect(flat[CLONE]().items).toEqual([1]);
});

test("a copy keeps a subclass and its public fields, and does not run its constructor", () => {
  class Labelled extends boxClass({ state: liveState((box) => box.items), deepClone }) {
    constructor(public label: string) {
      super([label.length]);
    }
  }
  expectSame(new Labelled("abc")[CLONE](structuredClone), new Labelled("abc"), true);
});

test("two copies of an error class know each other's errors, and a subclass only its own", () => {
  const [One, Two] = [0, 1].map(() => class extends brandedError(RangeError, "TestError") {});
  class Special extends One {}
  const errors = [new Two(), new Special(), new RangeError(), undefined];
  expect(errors.map((error) => error instanceof One)).toEqual([true, true, false, false]);
  expect(errors.map((error) => error instanceof Special)).toEqual([false, true, false, false]);
});
