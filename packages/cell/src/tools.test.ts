import { inspect } from "node:util";
import { CLONE, SHARE } from "@borrowkit/common";
import { expectSame, exposureLaws } from "@borrowkit/common/testing";
import { describe, expect, test, vi } from "vitest";
import { BorrowError, own, RefCell } from "./index.ts";

function moved(value: unknown) {
  const owner = own(value);
  owner.take();
  return owner;
}

function released(value: unknown) {
  const guard = new RefCell(value).borrow();
  guard.release();
  return guard;
}

describe("printing", () => {
  test("a cell and its guards show the value, and borrow nothing", () => {
    const afterWrite = vi.fn();
    const cell = new RefCell([1], { afterWrite });
    expect(inspect(cell)).toBe("RefCell { value: [ 1 ] }");
    const reader = cell.borrow();
    expect(inspect(reader)).toBe("ReadGuard { value: [ 1 ] }");
    expect(inspect(cell)).toBe("RefCell { value: [ 1 ], borrowed: 'reading' }");
    reader.release();
    expect(inspect(reader)).toBe("ReadGuard { released: true }");
    expect(inspect(cell.borrowMut())).toBe("WriteGuard { value: [ 1 ] }");
    expect(inspect(cell)).toBe("RefCell { value: [ 1 ], borrowed: 'writing' }");
    expect(afterWrite).not.toHaveBeenCalled();
  });

  test("an owner shows the value, and moves nothing", () => {
    const owner = own("text");
    expect([inspect(owner), owner.take(), inspect(owner)]).toEqual([
      "Owned { value: 'text' }",
      "text",
      "Owned { moved: true }",
    ]);
  });

  test("a cell may hold itself", () => {
    const cell = new RefCell<unknown>(0);
    cell.replace(cell);
    expect(inspect(cell)).toBe("RefCell { value: [Circular RefCell] }");
  });
});

describe("equality", () => {
  test("follows writes, moves and releases", () => {
    const cell = new RefCell(1);
    cell.replace(2);
    expectSame(cell, new RefCell(2), true);
    expectSame(moved(1), moved(2), true);
    expectSame(moved(undefined), own(undefined), false);
    expectSame(released(1), released(2), true);
    expectSame(released(1), new RefCell(1).borrow(), false);
    expectSame(new RefCell(1).borrowMut(), new RefCell(1).borrow(), false);
  });
});

test("a guard's release can be spied on", () => {
  const cell = new RefCell(1);
  const guard = cell.borrowMut();
  const spy = vi.fn(guard.release);
  guard.release = spy;
  guard.release();
  expect([spy.mock.calls.length, cell.replace(2)]).toEqual([1, 1]);
});

describe("cow's keys", () => {
  test("a cell is copied with its options and without its readers", () => {
    const cell = new RefCell([2], { afterWrite: (list) => void list.sort(), debug: true });
    using _reader = cell.borrow();
    const twin = cell[CLONE](structuredClone);
    twin.write((list) => list.push(1));
    expect([cell, twin]).toEqual([new RefCell([2]), new RefCell([1, 2])]);
    expect(() => twin.read(() => twin.replace([]))).toThrow("that borrow began");
    expect(cell[CLONE].length).toBe(1);
  });

  test("a cell is not copied halfway through a write", () => {
    const cell = new RefCell(1);
    expect(() => cell.write(() => cell[CLONE](structuredClone))).toThrow(BorrowError);
    expect(() => cell[CLONE]()).toThrow("RefCell[CLONE]: copy must be a function, got undefined");
  });

  test("a subclass keeps its class and public fields", () => {
    class Counter extends RefCell<number> {
      constructor(public label: string) {
        super(label.length);
      }
    }
    expectSame(new Counter("abc")[CLONE](structuredClone), new Counter("abc"), true);
  });

  test("an owner is copied, moved or not, and a guard is shared", () => {
    const copy = (value) => (Array.isArray(value) ? [...value] : value);
    const owner = own([1]);
    owner[CLONE](copy).take().push(2);
    expect(owner.value).toEqual([1]);
    expect(() => moved(1)[CLONE](copy).value).toThrow("value was moved");
    expect(new RefCell(1).borrow()[SHARE]).toBe(true);
  });
});

exposureLaws("RefCell", {
  make: (seed) => new RefCell([seed], { afterWrite() {} }),
  use: (cell) => [cell.write((list) => list.push(0)), cell.replace([])],
  printed: "RefCell { value: [ 1 ] }",
});

exposureLaws("a guard", {
  make: (seed) => new RefCell([seed]).borrowMut(),
  use: (guard) => [guard.value.push(0), guard.release()],
  printed: "WriteGuard { value: [ 1 ] }",
  shared: true,
});

exposureLaws("Owned", {
  make: (seed) => own([seed]),
  use: (owner) => owner.take().push(0),
  printed: "Owned { value: [ 1 ] }",
});

test("an async afterWrite is refused, and its rejection does not end the process", async () => {
  const cell = new RefCell(1, { afterWrite: () => Promise.reject(new Error("late")) });
  expect(() => cell.replace(2)).toThrow("RefCell: afterWrite must be synchronous, got a promise");
  // Vitest fails the run on an unhandled rejection.
  await new Promise(setImmediate);
});
