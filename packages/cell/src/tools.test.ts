import { inspect, isDeepStrictEqual } from "node:util";
import { CLONE, SHARE } from "@borrowkit/common";
import { describe, expect, test, vi } from "vitest";
import { reactive, ref } from "vue";
import { BorrowError, own, RefCell } from "./index.ts";

function expectSame(a: unknown, b: unknown, same: boolean) {
  expect(isDeepStrictEqual(a, b)).toBe(same);
  (same ? expect(a) : expect(a).not).toEqual(b);
  (same ? expect(a) : expect(a).not).toStrictEqual(b);
}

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
  test.each([
    ["cells", (value) => new RefCell(value, { afterWrite() {} })],
    ["read guards", (value) => new RefCell(value).borrow()],
    ["write guards", (value) => new RefCell(value).borrowMut()],
    ["owners", own],
  ])("%s compare by value", (_, make) => {
    expectSame(make([1]), make([1]), true);
    expectSame(make([1]), make([2]), false);
    expect(() => expect(make([1])).toEqual(make([2]))).toThrow("to deeply equal");
    expect([JSON.stringify(make(1)), structuredClone(make(1))]).toEqual(["{}", {}]);
  });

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

test("they work in Vue's ref and reactive", () => {
  const cell = ref(new RefCell(1));
  const state = reactive({ guard: cell.value.borrowMut(), owner: own(5) });
  state.guard.value += state.owner.take();
  state.guard.release();
  expect(cell.value.read((value) => value)).toBe(6);
});

test("they work when frozen", () => {
  const guard = Object.freeze(Object.freeze(new RefCell(1)).borrowMut());
  Object.assign(guard, { value: Object.freeze(own(2)).take() });
  expect(guard.value).toBe(2);
  guard.release();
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
