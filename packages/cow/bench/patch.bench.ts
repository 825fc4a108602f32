import { type Contender, type Job, type Work, work } from "@borrowkit/tooling/bench";
import { type Item, makeState, type State } from "./state.ts";

type Recipe = (draft: State) => void;

/** A new state, and a way to apply the patch and the undo that were made with it. */
interface Patched {
  next: State;
  replay(): [redone: State, undone: State];
}

function contenders(recipe: Recipe): Contender<State>[] {
  return [
    {
      name: "edit and diff",
      role: "ours",
      async load(): Promise<Job<State>> {
        const { edit } = await import("@borrowkit/cow");
        const { applyPatch, diff } = await import("@borrowkit/cow/patch");
        return {
          run(base): Patched {
            const next = edit(base, recipe);
            const [redo, undo] = [diff(base, next), diff(next, base)];
            return { next, replay: () => [applyPatch(base, redo), applyPatch(next, undo)] };
          },
        };
      },
    },
    {
      name: "Immer",
      role: "peer",
      package: "immer",
      async load(): Promise<Job<State>> {
        const immer = await import("immer");
        const { applyPatches, produceWithPatches } = immer;
        immer.setAutoFreeze(false);
        immer.enablePatches();
        return {
          run(base): Patched {
            const [next, redo, undo] = produceWithPatches(base, recipe);
            return { next, replay: () => [applyPatches(base, redo), applyPatches(next, undo)] };
          },
        };
      },
    },
    {
      name: "Mutative",
      role: "peer",
      package: "mutative",
      async load(): Promise<Job<State>> {
        const { apply, create } = await import("mutative");
        return {
          run(base): Patched {
            const [next, redo, undo] = create(base, recipe, { enablePatches: true });
            return { next, replay: () => [apply(base, redo), apply(next, undo)] };
          },
        };
      },
    },
  ];
}

function patches(change: string, recipe: Recipe, note?: string): Work {
  return work({
    title: `patches: ${change}`,
    method: "Edits a state of 5,000 items, and makes the patch and its undo.",
    ...(note && { note }),
    input: () => makeState(5000),
    otherInputs: () => [makeState(3), makeState(100)],
    answer: ({ next, replay }: Patched) => JSON.stringify([next, replay()]),
    contenders: contenders(recipe),
  });
}

function middle({ items }: State): Item {
  return items[items.length >> 1] as Item;
}

export default [
  patches("remove the first item", (draft) => void draft.items.shift()),
  patches(
    "change one field",
    (draft) => void middle(draft).count++,
    "A diff scans the array for the change, which the peers note as it is made.",
  ),
  patches(
    "change every item",
    (draft) => {
      for (const item of draft.items) item.done = true;
    },
    "Each changed item is compared twice after the edit, once for each direction.",
  ),
];
