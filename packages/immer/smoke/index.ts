import produce, {
  applyPatches,
  current,
  enableMapSet,
  enablePatches,
  Immer,
  produceWithPatches,
} from "@borrowkit/immer";

/** Uses the built entry point as a consumer would, on every runtime. */
export function smoke(equal: (actual: unknown, expected: unknown) => void): void {
  enablePatches();
  enableMapSet();
  const base = { tabs: [{ on: true }, { on: false }], tags: new Set(["a"]), rest: {} };
  const [next, , undo] = produceWithPatches(base, (draft) => {
    const tab = { on: true };
    draft.tabs.splice(1, 1);
    draft.tabs.push(tab);
    for (const each of draft.tabs) if (each !== tab) each.on = false;
    draft.tags.add("b");
    equal(current(draft).rest === base.rest, true);
  });
  equal(
    [next.tabs, Array.from(next.tags)],
    [
      [{ on: false }, { on: true }],
      ["a", "b"],
    ],
  );
  equal([Object.isFrozen(next.tabs), applyPatches(next, undo).tabs], [true, base.tabs]);
  equal(produce((draft: number[], n: number) => void draft.push(n))([], 1), [1]);
  equal(Object.isFrozen(new Immer({ autoFreeze: false }).produce([1], () => [2])), false);
}
