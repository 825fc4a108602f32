import { Arena, type Handle, Interner, Table } from "@borrowkit/arena";

/** Uses the built entry point as a consumer would, on every runtime. */
export function smoke(equal: (actual: unknown, expected: unknown) => void): void {
  const arena = new Arena<string>();
  const stale: Handle<string> = arena.insert("a");
  arena.remove(stale);
  const live: Handle<string> = arena.insert("b");
  equal([arena.has(stale), arena.get(live), [...arena]], [false, "b", [[live, "b"]]]);
  equal(Arena.restore<string>(JSON.parse(JSON.stringify(arena.snapshot()))).get(live), "b");

  const table = new Table({ x: Float64Array, id: BigInt64Array }, { capacity: 1 });
  table.push({ x: 0.5, id: 1n });
  table.push({ x: 1.5, id: -2n });
  const id: bigint | undefined = table.get(1)?.id;
  equal(id, -2n);
  equal(
    [...table].map((row) => row.x),
    [0.5, 1.5],
  );
  const x = table.column("x");
  const moved: Float64Array = structuredClone(x, { transfer: [x.buffer] });
  equal([...moved], [0.5, 1.5]);

  const names = new Interner();
  const ids: number[] = ["b", "a", "b"].map((text) => names.intern(text));
  equal(ids.sort(names.compare), [1, 0, 0]);
  equal(Interner.restore(names.snapshot()).lookup("a"), 1);
}
