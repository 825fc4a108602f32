import { expect, test, vi } from "vitest";
import { RefCell } from "../index.ts";

test("using releases at the end of the block, also on an error", () => {
  const cell = new RefCell(1);
  expect(() => {
    using guard = cell.borrowMut();
    guard.value++;
    cell.borrow();
  }).toThrow(expect.objectContaining({ name: "BorrowError" }));
  using guard = cell.borrow();
  expect(guard.value).toBe(2);
});

test.each(["borrow", "borrowMut"] as const)("a released guard of %s is unusable", (method) => {
  const cell = new RefCell(1);
  const guard = cell[method]();
  guard.release();
  const type = method === "borrow" ? "ReadGuard" : "WriteGuard";
  expect(() => guard.value).toThrow(new TypeError(`${type}.value: guard was released`));
  expect(() => Object.assign(guard, { value: 2 })).toThrow("value: guard was released");
  expect(cell.replace(0)).toBe(1);
});

test.each(["borrow", "borrowMut"] as const)("releasing %s twice ends no other borrow", (method) => {
  const cell = new RefCell(1);
  const first = cell[method]();
  first.release();
  using _second = cell[method]();
  first.release();
  first[Symbol.dispose]();
  expect(cell.tryBorrowMut()).toBeUndefined();
});

test("releasing again from inside afterWrite does nothing", () => {
  const afterWrite = vi.fn(() => guard.release());
  const cell = new RefCell(1, { afterWrite });
  const guard = cell.borrowMut();
  guard.release();
  expect(afterWrite).toHaveBeenCalledOnce();
  expect(cell.tryBorrowMut()).toBeDefined();
});

test("a read guard cannot assign", () => {
  using guard = new RefCell(1).borrow();
  expect(() => Object.assign(guard, { value: 2 })).toThrow("value: guard is read-only");
  expect(guard.value).toBe(1);
});

test("without Symbol.dispose, a guard uses the key of compiled code", () => {
  const cell = new RefCell(1);
  vi.stubGlobal("Symbol", { for: Symbol.for });
  const guard = cell.borrowMut();
  vi.unstubAllGlobals();
  guard[Symbol.for("Symbol.dispose")]();
  expect(cell.tryBorrow()?.value).toBe(1);
});

test("a released guard keeps nothing alive", async () => {
  const guard = new RefCell({}).borrow();
  const ref = new WeakRef(guard.value);
  guard.release();
  await new Promise((resolve) => setTimeout(resolve));
  gc?.();
  expect(ref.deref()).toBeUndefined();
  expect(() => guard.value).toThrow(TypeError);
});
