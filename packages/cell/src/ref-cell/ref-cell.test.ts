import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { BorrowError, RefCell } from "../index.ts";

const boom = new Error("boom");
const explode = () => {
  throw boom;
};

function expectFree(cell: RefCell<unknown>) {
  // The guard is left open, so that `afterWrite` does not run again.
  expect(cell.tryBorrowMut()).toBeDefined();
}

test("readers nest, and a callback that re-enters a write is caught", () => {
  const cell = new RefCell([1]);
  expect(cell.read((a) => cell.read((b) => a === b))).toBe(true);
  expect(() => cell.read(() => cell.write((list) => list.push(2)))).toThrow(
    new BorrowError(
      "RefCell.write: value is already borrowed for reading; pass { debug: true } to see where",
    ),
  );
  expect(() => cell.write(() => cell.read(() => 0))).toThrow("already borrowed for writing");
  expect(cell.replace([])).toEqual([1]);
});

describe.each(["read", "write"] as const)("%s", (method) => {
  test("releases when fn throws or rejects", async () => {
    const cell = new RefCell(0);
    expect(() => cell[method](explode)).toThrow(boom);
    await expect(cell[method](async () => explode())).rejects.toBe(boom);
    expectFree(cell);
  });

  const thenable = (then: unknown, base: object = {}) =>
    Object.assign(base, { ["then" as string]: then });

  test.each([
    ["a promise", (gate) => gate.then((value) => value)],
    ["a promise of another realm", runInNewContext("async (gate) => await gate")],
    ["a bare thenable", (gate) => thenable((resolve) => void gate.then(resolve))],
    ["a callable thenable", (gate) => thenable(gate.then.bind(gate), () => {})],
  ])("holds the borrow until %s settles", async (_, wait) => {
    const cell = new RefCell(0);
    let open = (_: string) => {};
    const gate = new Promise((resolve) => {
      open = resolve;
    });
    const pending = cell[method](() => wait(gate));
    await new Promise((resolve) => setTimeout(resolve));
    expect(() => cell.write(async () => {})).toThrow(BorrowError);
    open("done");
    expect(pending).toBeInstanceOf(Promise);
    expect(await pending).toBe("done");
    expectFree(cell);
  });

  test("releases once for a thenable that calls back again and again", async () => {
    const cell = new RefCell(0);
    const unruly = thenable((resolve, reject) => [resolve(1), resolve(2), reject(boom)]);
    expect(await cell[method](() => unruly)).toBe(1);
    expectFree(cell);
  });

  test("releases when then, or its getter, throws", async () => {
    const cell = new RefCell(0);
    await expect(cell[method](() => thenable(explode))).rejects.toBe(boom);
    expect(() => cell[method](() => new Proxy({}, { get: explode }))).toThrow(boom);
    expectFree(cell);
  });

  test("returns anything else as it is", () => {
    for (const result of [null, undefined, 0, thenable("later")]) {
      expect(new RefCell(0)[method](() => result)).toBe(result);
    }
  });

  test("refuses what is no function, without borrowing", () => {
    const afterWrite = vi.fn();
    const cell = new RefCell(0, { afterWrite });
    expect(() => cell[method]("fn" as never)).toThrow(
      new TypeError(`RefCell.${method}: fn must be a function, got "fn"`),
    );
    expect(afterWrite).not.toHaveBeenCalled();
    expectFree(cell);
  });
});

describe("afterWrite", () => {
  test("runs after a failed write too, and before anyone else can borrow", async () => {
    const seen: unknown[] = [];
    const cell = new RefCell([0], { afterWrite: ([n]) => void seen.push(n, cell.tryBorrow()) });
    const failing = cell.write(async (list) => {
      await null;
      list[0] = 1;
      explode();
    });
    expect(seen).toEqual([]);
    await expect(failing).rejects.toBe(boom);
    expect(seen).toEqual([1, undefined]);
  });

  test("its error reaches the writer, and the borrow still ends", async () => {
    const afterWrite = vi.fn(explode);
    const cell = new RefCell(0, { afterWrite });
    expect(() => cell.write(() => {})).toThrow(boom);
    await expect(cell.write(async () => {})).rejects.toBe(boom);
    const guard = cell.borrowMut();
    expect(guard.release).toThrow(boom);
    guard.release();
    expect(afterWrite).toHaveBeenCalledTimes(3);
    expectFree(cell);
  });

  test("when fn throws as well, neither error is lost", async () => {
    const cell = new RefCell(0, { afterWrite: explode });
    const first = new Error("first");
    const both = expect.objectContaining({ name: "AggregateError", errors: [first, boom] });
    const failing = () => {
      throw first;
    };
    expect(() => cell.write(failing)).toThrow(both);
    await expect(cell.write(async () => failing())).rejects.toEqual(both);
    expectFree(cell);
  });

  test("when it throws in replace, the old value stays", () => {
    const cell = new RefCell("old", { afterWrite: explode });
    expect(() => cell.replace("new")).toThrow(boom);
    expect(cell.read((value) => value)).toBe("old");
  });

  test("must be synchronous", () => {
    const cell = new RefCell(0, { afterWrite: async () => {} });
    expect(() => cell.write(() => {})).toThrow(
      new TypeError("RefCell: afterWrite must be synchronous, got a promise"),
    );
    expectFree(cell);
  });
});

test("debug mode names the oldest borrow that is still held", () => {
  const cell = new RefCell(0, { debug: true });
  const firstReader = () => cell.borrow();
  const secondReader = () => cell.borrow();
  const guards = [firstReader(), secondReader()];
  expect(() => cell.borrowMut()).toThrow(/reading; that borrow began\n +at .*firstReader/s);
  guards[0].release();
  expect(() => cell.borrowMut()).toThrow(/secondReader/);
  expect(() => cell.borrowMut()).not.toThrow(/firstReader/);
});

test.each([
  [null, "options must be an object, got null"],
  [() => {}, "options must be an object, got function"],
  [{ afterWrite: [] }, "afterWrite must be a function, got array"],
  [{ debug: 1n }, "debug must be a boolean, got 1n"],
])("refuses the options %o", (options, message) => {
  expect(() => new RefCell(0, options)).toThrow(new TypeError(`RefCell: ${message}`));
});
