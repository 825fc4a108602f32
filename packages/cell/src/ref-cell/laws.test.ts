import fc from "fast-check";
import { expect, test } from "vitest";
import { BorrowError, own, RefCell } from "../index.ts";

test("a cell behaves as a list of open borrows with many readers or one writer", async () => {
  const readers = ["borrow", "tryBorrow", "read"];
  const writers = ["borrowMut", "tryBorrowMut", "write", "replace"];
  const step = fc.tuple(fc.constantFrom(...readers, ...writers, "end", "end", "end"), fc.nat());
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { maxLength: 40, size: "max" }),
      fc.boolean(),
      async (steps, debug) => {
        const written: number[] = [];
        const cell = new RefCell({ n: 0 }, { debug, afterWrite: ({ n }) => void written.push(n) });
        const model = { n: 0, written: [] as number[] };
        const borrows: { writing: boolean; open: boolean; end(): unknown }[] = [];

        for (const [name, n] of steps) {
          const writing = writers.includes(name);
          if (name === "end") {
            // Any of the last few, so that some are ended twice.
            const borrow = borrows.at(-1 - (n % 3));
            await borrow?.end();
            if (borrow?.open && borrow.writing) model.written.push(model.n);
            if (borrow) borrow.open = false;
          } else if (borrows.some((other) => other.open && (writing || other.writing))) {
            if (name.startsWith("try")) expect(cell[name]()).toBeUndefined();
            else expect(() => cell[name](() => {})).toThrow(BorrowError);
          } else if (name === "replace") {
            expect(cell.replace({ n })).toEqual({ n: model.n });
            model.n = n;
            model.written.push(n);
          } else {
            const { value, end } = begin(cell, name);
            expect(value.n).toBe(model.n);
            if (writing) value.n = model.n = n;
            borrows.push({ writing, open: true, end });
          }
          expect(written).toEqual(model.written);
        }
      },
    ),
  );
});

/** Opens a borrow through a guard or through a pending callback. */
function begin(cell: RefCell<{ n: number }>, name: string) {
  if (name !== "read" && name !== "write") {
    const { value, release } = cell[name]();
    return { value, end: release };
  }
  let value = { n: Number.NaN };
  let settle = () => {};
  const done = cell[name]((lent) => {
    value = lent;
    return new Promise<void>((resolve) => {
      settle = resolve;
    });
  });
  const end = () => {
    settle();
    return done;
  };
  return { value, end };
}

test("only the latest owner works, and none after take", () => {
  const step = fc.tuple(fc.constantFrom("value", "move", "into", "take"), fc.nat());
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const owners = [own(0)];
      const model = { owner: 0, value: 0 };
      for (const [name, n] of steps) {
        const index = n % owners.length;
        const use = () =>
          name === "value" ? owners[index].value : owners[index][name]((x) => x + 1);
        if (index !== model.owner)
          expect(use).toThrow(new TypeError(`Owned.${name}: value was moved`));
        else if (name === "value" || name === "take") {
          expect(use()).toBe(model.value);
          if (name === "take") model.owner = -1;
        } else {
          model.owner = owners.push(use()) - 1;
          if (name === "into") model.value++;
        }
      }
    }),
  );
});
