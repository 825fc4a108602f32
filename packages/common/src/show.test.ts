import { inspect } from "node:util";
import { expect, test } from "vitest";
import { INSPECT } from "./keys.ts";
import { show } from "./show.ts";

class Box {
  #contents;
  constructor(contents) {
    this.#contents = contents;
  }
  [INSPECT](...args) {
    return show(this, "Box", this.#contents, args);
  }
}

test("prints the name and contents, as deep as a Map would", () => {
  expect(inspect(new Box([1, { a: 2 }]))).toBe("Box [ 1, { a: 2 } ]");
  expect(inspect([[[new Box([1])]]])).toBe("[ [ [ [Box] ] ] ]");
});

test("ends on a cycle at any depth", () => {
  const contents = [];
  const box = new Box(contents);
  contents.push(box);
  expect(inspect(box, { depth: null })).toBe("Box [ [Circular Box] ]");
  expect(inspect(box, { depth: null })).toBe("Box [ [Circular Box] ]");
});

test("gives plain data to a printer that lends no inspect function", () => {
  expect(new Box([1])[INSPECT]()).toEqual({ Box: [1] });
});
