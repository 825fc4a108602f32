import { applyPatches, current, produce, produceWithPatches } from "@borrowkit/cow/immer";

/** Uses the built entry point as a consumer would, on every runtime. */
export function smoke(equal: (actual: unknown, expected: unknown) => void): void {
  const base = { list: [1], due: new Date(0), rest: {} };
  const [next, , undo] = produceWithPatches(base, (draft) => {
    draft.list.push(2);
    draft.due.setTime(5);
    equal(current(draft).rest === base.rest, true);
  });
  equal([next.list, next.due.getTime(), base.due.getTime()], [[1, 2], 5, 0]);
  equal([Object.isFrozen(next.list), applyPatches(next, undo).list], [true, [1]]);
  equal(produce((draft: number[], n: number) => void draft.push(n))([], 1), [1]);
}
