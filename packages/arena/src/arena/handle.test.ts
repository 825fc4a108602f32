import { expect, test, vi } from "vitest";
import { Arena } from "../index.ts";
import { Order } from "./order.ts";

// Four slots of three generations each, so that a test can use them all up.
vi.mock("./handle.ts", () => ({ slotCount: 4, maxHandle: 15 }));

test.each(["remove", "clear"] as const)("%s retires a slot after its last generation", (method) => {
  const arena = new Arena<number>();
  const issued = Array.from({ length: 12 }, (_, value) => {
    const handle = arena.insert(value);
    expect([...arena]).toEqual([[handle, value]]);
    arena[method](handle);
    return handle;
  });
  expect(issued).toEqual([4, 8, 12, 5, 9, 13, 6, 10, 14, 7, 11, 15]);
  expect(() => arena.insert(0)).toThrow(RangeError);
});

test("a restored arena keeps its retired slots retired", () => {
  const arena = new Arena<number>();
  for (let i = 0; i < 4; i++) arena.remove(arena.insert(i));
  expect(arena.snapshot()).toEqual({ version: 1, slots: 2, entries: [], free: [9], retired: [0] });
  const restored = Arena.restore(arena.snapshot());
  expect([0, 1, 2].map((value) => restored.insert(value))).toEqual([9, 6, 7]);
  expect(() => restored.insert(3)).toThrow("all 4 slots are taken");
  expect(() => Arena.restore({ ...arena.snapshot(), slots: 5, retired: [0, 2, 3, 4] })).toThrow(
    "snapshot.slots must be at most 4, got 5",
  );
});

test("a full arena refuses an item and stays usable", () => {
  const arena = new Arena<number>();
  const [first] = [0, 1, 2, 3].map((value) => arena.insert(value));
  expect(() => arena.insert(4)).toThrow(new RangeError("Arena.insert: all 4 slots are taken"));
  arena.remove(first);
  arena.insert(5);
  expect([...arena.values()]).toEqual([1, 2, 3, 5]);
});

test("a full arena's order list outgrows its slots by a quarter at most", () => {
  const append = vi.spyOn(Order.prototype, "append");
  const arena = new Arena<number>();
  const handles = [0, 1, 2, 3].map((value) => arena.insert(value));
  for (const handle of handles) arena.insert(arena.remove(handle) as number);
  expect(append.mock.contexts[0].handles).toHaveLength(5);
  append.mockRestore();
  expect([...arena.values()]).toEqual([0, 1, 2, 3]);
});

test("the real limits keep a slot within a 32-bit mask and every handle exact", async () => {
  const { slotCount, maxHandle } =
    await vi.importActual<typeof import("./handle.ts")>("./handle.ts");
  expect([slotCount, maxHandle]).toEqual([2 ** 26, 2 ** 53 - 1]);
  expect(maxHandle & (slotCount - 1)).toBe(slotCount - 1);
});
